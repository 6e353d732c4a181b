using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>The simulated crews and their queue. The jobs in hand are those whose ends stand on the event queue of clock hours.</summary>
internal sealed class Crews(Plant plant, PlantFloor floor, ReplicationTotals totals, Bottlenecks bottlenecks)
{
    private readonly int _crews = plant.Crews;
    private readonly bool _preempts = plant.Queue == QueueRule.Preemptive;
    private readonly EventQueue _clock = floor.ClockHours;
    private readonly SimulatedMachine[] _machines = floor.Machines;

    /// <summary>In the order in which they would be taken.</summary>
    private readonly List<SimulatedActivity> _waiting = new(floor.Machines.Sum(machine => machine.Activities.Length));
    private long _arrivals;

    public int Busy { get; private set; }

    public bool AreAllBusy => Busy == _crews;

    public void Renew()
    {
        _waiting.Clear();
        Busy = 0;
    }

    /// <summary>Opens a job. A failure stops its machine now; a task, when it begins.</summary>
    public void Open(SimulatedActivity activity)
    {
        activity.IsOpen = true;
        activity.Due = double.PositiveInfinity;
        activity.Arrival = _arrivals++;
        activity.HoursLeft = activity.DrawWork();
        if (activity.IsRepair)
        {
            activity.Machine.Station.FailedMachines++;
            Stop(activity);
        }

        if (Busy < _crews && _waiting.Count == 0 && CanStart(activity))
        {
            Start(activity);
        }
        else
        {
            Enqueue(activity);
        }
    }

    /// <summary>Ends the job in hand on a machine, and gives the machine back.</summary>
    public void Finish(SimulatedMachine machine)
    {
        if (machine.StoppedFor is not { } activity)
        {
            return;
        }

        Release(activity);
        totals.Jobs[activity.Number]++;
        machine.Station.FailedMachines -= activity.IsRepair ? 1 : 0;
        activity.IsOpen = false;
        machine.StoppedFor = null;
        machine.RestartClock(activity);
        foreach (var other in activity.Restarts)
        {
            machine.RestartClock(other);
        }

        machine.Station.Return(machine);
    }

    /// <summary>Gives waiting jobs to free crews and, where the queue allows it, to crews at lesser work.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Dispatch()
    {
        if (_waiting.Count > 0 && (Busy < _crews || _preempts))
        {
            TakeFromQueue();
        }
    }

    /// <summary>
    /// Counts the hours worked so far on the jobs in hand, which are from now on reckoned from <paramref name="present"/>.
    /// </summary>
    public void CountHours(double present)
    {
        foreach (var machine in _machines)
        {
            if (JobInHand(machine) is { } activity)
            {
                totals.BusyHours[activity.Number] += _clock.Now - activity.CountedTo;
                activity.CountedTo = present;
            }
        }
    }

    private static bool CanStart(SimulatedActivity activity) =>
        activity.Machine.StoppedFor is null || activity.Machine.StoppedFor == activity;

    private SimulatedActivity? JobInHand(SimulatedMachine machine) =>
        double.IsFinite(_clock.TimeOf(machine.Slot)) ? machine.StoppedFor : null;

    private void TakeFromQueue()
    {
        for (var i = 0; i < _waiting.Count && (Busy < _crews || _preempts); i++)
        {
            var activity = _waiting[i];
            if (CanStart(activity))
            {
                // An interrupted job is of lower priority, and so joins the queue behind this place.
                if (Busy == _crews && !InterruptFor(activity))
                {
                    return;
                }

                _waiting.RemoveAt(i--);
                Start(activity);
            }
        }
    }

    private bool InterruptFor(SimulatedActivity urgent)
    {
        SimulatedActivity? least = null;
        foreach (var machine in _machines)
        {
            if (JobInHand(machine) is { } activity && activity.Priority < urgent.Priority && (least is null || least.GoesBefore(activity)))
            {
                least = activity;
            }
        }

        if (least is not null)
        {
            least.HoursLeft = _clock.TimeOf(least.Machine.Slot) - _clock.Now;
            Release(least);
            Enqueue(least);
        }

        return least is not null;
    }

    private void Enqueue(SimulatedActivity activity)
    {
        var place = _waiting.Count;
        while (place > 0 && activity.GoesBefore(_waiting[place - 1]))
        {
            place--;
        }

        _waiting.Insert(place, activity);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Start(SimulatedActivity activity)
    {
        if (activity.Machine.StoppedFor is null)
        {
            Stop(activity);
        }

        Busy++;
        activity.CountedTo = _clock.Now;
        _clock.Set(activity.Machine.Slot, _clock.Now + activity.HoursLeft);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Release(SimulatedActivity activity)
    {
        Busy--;
        totals.BusyHours[activity.Number] += _clock.Now - activity.CountedTo;
        _clock.Cancel(activity.Machine.Slot);
    }

    private void Stop(SimulatedActivity activity)
    {
        var machine = activity.Machine;
        machine.StoppedFor = activity;
        machine.Station.Withdraw(machine);
        bottlenecks.Add(machine.Station);
    }
}
