using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>Simulates a plant, machine by machine.</summary>
internal sealed class PlantReplication : Replication
{
    // Both in units of the shortest mean of any law. A double then tells an instant from 0 with four digits to spare.
    private const double InstantShare = 1e-7;
    private const double RebaseMultiple = 1e5;

    private readonly PlantFloor floor;
    private readonly EventQueue clock;
    private readonly EventQueue running;
    private readonly SimulatedMachine[] machines;
    private readonly Bottlenecks bottlenecks;
    private readonly Crews crews;
    private readonly bool runsWhileStopped;
    private readonly List<SimulatedActivity> simultaneous;

    /// <summary>Events closer than this are at one instant. It is 0 where no law is fixed, and so no two can be.</summary>
    private readonly double instant;

    /// <summary>When times are reckoned from 0 again, before rounding could blur the shortest of them.</summary>
    private readonly double rebaseHours;

    public PlantReplication(Plant plant, ulong key)
        : base(plant.Stations.Sum(s => s.Failures.Count + s.Maintenance.Count))
    {
        floor = new PlantFloor(plant, key);
        clock = floor.ClockHours;
        running = floor.RunningHours;
        machines = floor.Machines;
        bottlenecks = new Bottlenecks(floor.Stations);
        crews = new Crews(plant, floor, Totals, bottlenecks);
        runsWhileStopped = plant.WhileStopped == WhileStopped.Running;
        simultaneous = new List<SimulatedActivity>(machines.Sum(machine => machine.Activities.Length));
        var laws = new TimeScales(plant).Laws;
        var shortest = laws.Select(law => law.Mean).DefaultIfEmpty(1).Min();
        instant = laws.Exists(law => law is FixedLaw) ? InstantShare * shortest : 0;
        rebaseHours = RebaseMultiple * shortest;
    }

    public override bool Advance(double hours, long eventLimit, bool untilFailure = false)
    {
        var ranOut = false;
        while (Events < eventLimit && !(untilFailure && HasFailed))
        {
            var isAgeing = Status == StateStatus.Up || runsWhileStopped;
            var untilClock = clock.UntilFirst;
            var untilRunning = isAgeing ? running.UntilFirst : double.PositiveInfinity;
            var step = double.MinNative(double.MinNative(untilClock, untilRunning), bottlenecks.UntilOutOfStock);
            if (step > hours || double.IsPositiveInfinity(step))
            {
                Pass(double.IsFinite(hours) ? hours : 0, isAgeing);
                ranOut = true;
                break;
            }

            Pass(step, isAgeing);
            hours -= step;
            if (clock.Now > rebaseHours)
            {
                Rebase();
            }

            var busyBefore = crews.Busy;
            if (instant > 0)
            {
                FireTogether(isAgeing);
            }
            else if (step == untilClock)
            {
                FireByClock();
            }
            else if (step == untilRunning)
            {
                var machine = machines[running.FirstSlot];
                Arise(machine.Activities[machine.Next]);
            }

            crews.Dispatch();
            Totals.Visits += Math.Max(0, crews.Busy - busyBefore);
            Events++;
            Review();
        }

        crews.CountHours(clock.Now);
        return ranOut;
    }

    protected override void Renew()
    {
        // A restart draws every clock anew, which costs about half an event each.
        Events += 1 + (simultaneous.Capacity / 2);
        clock.Clear();
        running.Clear();
        crews.Renew();
        bottlenecks.Renew();
        foreach (var station in floor.Stations)
        {
            station.Renew();
        }

        foreach (var activity in floor.Calendar)
        {
            clock.Set(activity.CalendarSlot, activity.Interval.Next());
        }

        Review();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Review() => Enter(bottlenecks.Review(), crews.Busy == 0, bottlenecks.Output);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(double hours, bool isAgeing)
    {
        Count(hours);
        clock.Now += hours;
        running.Now += isAgeing ? hours : 0;
        if (bottlenecks.UntilOutOfStock < double.PositiveInfinity)
        {
            bottlenecks.DrawStock(hours, instant);
        }
    }

    private void FireByClock()
    {
        var slot = clock.FirstSlot;
        if (slot < machines.Length)
        {
            crews.Finish(machines[slot]);
        }
        else
        {
            Arise(floor.Calendar[slot - machines.Length]);
        }
    }

    /// <summary>A machine fails, or a task falls due.</summary>
    private void Arise(SimulatedActivity activity)
    {
        if (activity.IsRepair)
        {
            crews.Open(activity);
            return;
        }

        if (activity.CalendarSlot >= 0)
        {
            clock.Set(activity.CalendarSlot, clock.Now + activity.Interval.Next());
        }

        if (activity.Skips && crews.AreAllBusy)
        {
            activity.Machine.RestartClock(activity);
        }
        else if (!activity.IsOpen)
        {
            crews.Open(activity);
        }

        if (activity.Machine.Runs)
        {
            activity.Machine.Schedule();
        }
    }

    /// <summary>All that happens at this instant: jobs end, then machines fail, then tasks fall due.</summary>
    private void FireTogether(bool isAgeing)
    {
        simultaneous.Clear();
        while (isAgeing && running.UntilFirst <= instant)
        {
            var machine = machines[running.FirstSlot];
            running.Cancel(machine.Slot);
            foreach (var activity in machine.Activities)
            {
                if (activity.Due - running.Now <= instant)
                {
                    InsertInTurn(activity);
                }
            }
        }

        while (clock.UntilFirst <= instant)
        {
            var slot = clock.FirstSlot;
            if (slot < machines.Length)
            {
                crews.Finish(machines[slot]);
            }
            else
            {
                clock.Cancel(slot);
                InsertInTurn(floor.Calendar[slot - machines.Length]);
            }
        }

        foreach (var activity in simultaneous)
        {
            if (!activity.IsRepair)
            {
                crews.Dispatch();
            }

            // The other clocks of a machine that has just failed stand at 0 until it runs again.
            if (activity.CalendarSlot >= 0 || activity.Machine.StoppedFor is not { IsRepair: true })
            {
                Arise(activity);
            }
        }
    }

    private void InsertInTurn(SimulatedActivity activity)
    {
        var place = simultaneous.Count;
        while (place > 0 && GoesFirst(activity, simultaneous[place - 1]))
        {
            place--;
        }

        simultaneous.Insert(place, activity);
        static bool GoesFirst(SimulatedActivity a, SimulatedActivity b) => a.Turn != b.Turn ? a.Turn < b.Turn : a.Priority > b.Priority;
    }

    private void Rebase()
    {
        crews.CountHours(0);
        foreach (var machine in machines)
        {
            machine.Rebase();
        }

        clock.Rebase();
        running.Rebase();
    }
}
