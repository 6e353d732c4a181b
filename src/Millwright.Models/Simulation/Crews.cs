using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>The simulated crews and their queue. The jobs in hand are those whose ends stand on the agenda of clock hours.</summary>
internal sealed class Crews(Plant plant, PlantFloor floor, Tally tally, Watchlist watchlist)
{
    private readonly int crews = plant.Crews;
    private readonly bool preempts = plant.Queue == QueueRule.Preemptive;
    private readonly Agenda clock = floor.ClockHours;
    private readonly Machine[] machines = floor.Machines;

    /// <summary>In the order in which they would be taken.</summary>
    private readonly List<Duty> waiting = new(floor.Machines.Sum(machine => machine.Duties.Length));
    private long arrivals;

    public int Busy { get; private set; }

    public bool AreAllBusy => Busy == crews;

    public void Renew()
    {
        waiting.Clear();
        Busy = 0;
    }

    /// <summary>Opens a job. A failure stops its machine now; a task, when it begins.</summary>
    public void Open(Duty duty)
    {
        duty.IsOpen = true;
        duty.Due = double.PositiveInfinity;
        duty.Arrival = arrivals++;
        duty.HoursLeft = duty.DrawWork();
        if (duty.IsRepair)
        {
            duty.Machine.Bank.FailedMachines++;
            Stop(duty);
        }

        if (Busy < crews && waiting.Count == 0 && CanStart(duty))
        {
            Start(duty);
        }
        else
        {
            Enqueue(duty);
        }
    }

    /// <summary>Ends the job in hand on a machine, and gives the machine back.</summary>
    public void Finish(Machine machine)
    {
        if (machine.StoppedFor is not { } duty)
        {
            return;
        }

        Release(duty);
        tally.Jobs[duty.Activity]++;
        machine.Bank.FailedMachines -= duty.IsRepair ? 1 : 0;
        duty.IsOpen = false;
        machine.StoppedFor = null;
        machine.Wind(duty);
        foreach (var other in duty.Restarts)
        {
            machine.Wind(other);
        }

        machine.Bank.Return(machine);
    }

    /// <summary>Gives waiting jobs to free crews and, where the queue allows it, to crews at lesser work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispatch()
    {
        if (waiting.Count > 0 && (Busy < crews || preempts))
        {
            TakeFromQueue();
        }
    }

    /// <summary>Counts the hours worked so far on the jobs in hand, which are from now on reckoned from <paramref name="present"/>.</summary>
    public void CountHours(double present)
    {
        foreach (var machine in machines)
        {
            if (JobInHand(machine) is { } duty)
            {
                tally.BusyHours[duty.Activity] += clock.Now - duty.CountedTo;
                duty.CountedTo = present;
            }
        }
    }

    private static bool CanStart(Duty duty) => duty.Machine.StoppedFor is null || duty.Machine.StoppedFor == duty;

    private Duty? JobInHand(Machine machine) => double.IsFinite(clock.TimeOf(machine.Slot)) ? machine.StoppedFor : null;

    private void TakeFromQueue()
    {
        for (var i = 0; i < waiting.Count && (Busy < crews || preempts); i++)
        {
            var duty = waiting[i];
            if (CanStart(duty))
            {
                // An interrupted job is of lower priority, and so joins the queue behind this place.
                if (Busy == crews && !InterruptFor(duty))
                {
                    return;
                }

                waiting.RemoveAt(i--);
                Start(duty);
            }
        }
    }

    private bool InterruptFor(Duty urgent)
    {
        Duty? least = null;
        foreach (var machine in machines)
        {
            if (JobInHand(machine) is { } duty && duty.Priority < urgent.Priority && (least is null || least.GoesBefore(duty)))
            {
                least = duty;
            }
        }

        if (least is not null)
        {
            least.HoursLeft = clock.TimeOf(least.Machine.Slot) - clock.Now;
            Release(least);
            Enqueue(least);
        }

        return least is not null;
    }

    private void Enqueue(Duty duty)
    {
        var place = waiting.Count;
        while (place > 0 && duty.GoesBefore(waiting[place - 1]))
        {
            place--;
        }

        waiting.Insert(place, duty);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(Duty duty)
    {
        if (duty.Machine.StoppedFor is null)
        {
            Stop(duty);
        }

        Busy++;
        duty.CountedTo = clock.Now;
        clock.Set(duty.Machine.Slot, clock.Now + duty.HoursLeft);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(Duty duty)
    {
        Busy--;
        tally.BusyHours[duty.Activity] += clock.Now - duty.CountedTo;
        clock.Cancel(duty.Machine.Slot);
    }

    private void Stop(Duty duty)
    {
        var machine = duty.Machine;
        machine.StoppedFor = duty;
        machine.Bank.Withdraw(machine);
        watchlist.Add(machine.Bank);
    }
}
