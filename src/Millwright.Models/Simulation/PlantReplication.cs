using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>Simulates a plant, machine by machine.</summary>
internal sealed class PlantReplication : Replication
{
    private readonly PlantFloor floor;
    private readonly Agenda clock;
    private readonly Agenda running;
    private readonly Machine[] machines;
    private readonly Watchlist watchlist;
    private readonly Crews crews;
    private readonly bool runsWhileStopped;
    private readonly List<Duty> together;

    /// <summary>Events closer than this are at one instant. It is 0 where no law is fixed, and so no two can be.</summary>
    private readonly double instant;

    /// <summary>When times are reckoned from 0 again, before rounding could blur the shortest of them.</summary>
    private readonly double rebaseHours;

    public PlantReplication(Plant plant, ulong key)
        : base(plant.Stations.Sum(s => s.Failures.Count + s.Maintenance.Count))
    {
        floor = new PlantFloor(plant, key);
        (clock, running, machines) = (floor.ClockHours, floor.RunningHours, floor.Machines);
        watchlist = new Watchlist(floor.Banks);
        crews = new Crews(plant, floor, Tally, watchlist);
        runsWhileStopped = plant.WhileStopped == WhileStopped.Running;
        together = new List<Duty>(machines.Sum(machine => machine.Duties.Length));
        var laws = new TimeScales(plant).Laws;
        var shortest = laws.Select(law => law.Mean).DefaultIfEmpty(1).Min();
        instant = laws.Exists(law => law is FixedLaw) ? 1e-7 * shortest : 0;
        rebaseHours = 1e5 * shortest;
    }

    public override bool Advance(double hours, long eventLimit, bool untilFailure = false)
    {
        var ranOut = false;
        while (Events < eventLimit && !(untilFailure && HasFailed))
        {
            var ages = Status == StateStatus.Up || runsWhileStopped;
            var (untilClock, untilRunning) = (clock.UntilFirst, ages ? running.UntilFirst : double.PositiveInfinity);
            var step = double.MinNative(double.MinNative(untilClock, untilRunning), watchlist.UntilOutOfStock);
            if (step > hours || double.IsPositiveInfinity(step))
            {
                Pass(double.IsFinite(hours) ? hours : 0, ages);
                ranOut = true;
                break;
            }

            Pass(step, ages);
            hours -= step;
            if (clock.Now > rebaseHours)
            {
                Rebase();
            }

            var busyBefore = crews.Busy;
            if (instant > 0)
            {
                FireTogether(ages);
            }
            else if (step == untilClock)
            {
                FireByClock();
            }
            else if (step == untilRunning)
            {
                var machine = machines[running.FirstSlot];
                Arise(machine.Duties[machine.Next]);
            }

            crews.Dispatch();
            Tally.Visits += Math.Max(0, crews.Busy - busyBefore);
            Events++;
            Review();
        }

        crews.CountHours(clock.Now);
        return ranOut;
    }

    protected override void Renew()
    {
        Events += 1 + (together.Capacity / 2);
        clock.Clear();
        running.Clear();
        crews.Renew();
        watchlist.Renew();
        foreach (var bank in floor.Banks)
        {
            bank.Renew();
        }

        foreach (var duty in floor.Calendar)
        {
            clock.Set(duty.CalendarSlot, duty.Interval.Next());
        }

        Review();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Review() => Enter(watchlist.Review(), crews.Busy == 0, watchlist.Output);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(double hours, bool ages)
    {
        Count(hours);
        clock.Now += hours;
        running.Now += ages ? hours : 0;
        if (watchlist.UntilOutOfStock < double.PositiveInfinity)
        {
            watchlist.DrawStock(hours, instant);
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
    private void Arise(Duty duty)
    {
        if (duty.IsRepair)
        {
            crews.Open(duty);
            return;
        }

        if (duty.CalendarSlot >= 0)
        {
            clock.Set(duty.CalendarSlot, clock.Now + duty.Interval.Next());
        }

        if (duty.Skips && crews.AreAllBusy)
        {
            duty.Machine.Wind(duty);
        }
        else if (!duty.IsOpen)
        {
            crews.Open(duty);
        }

        if (duty.Machine.Runs)
        {
            duty.Machine.Schedule();
        }
    }

    /// <summary>All that happens at this instant: jobs end, then machines fail, then tasks fall due.</summary>
    private void FireTogether(bool ages)
    {
        together.Clear();
        while (ages && running.UntilFirst <= instant)
        {
            var machine = machines[running.FirstSlot];
            running.Cancel(machine.Slot);
            foreach (var duty in machine.Duties)
            {
                if (duty.Due - running.Now <= instant)
                {
                    TakeTurn(duty);
                }
            }
        }

        while (clock.UntilFirst <= instant)
        {
            if (clock.FirstSlot is var slot && slot < machines.Length)
            {
                crews.Finish(machines[slot]);
            }
            else
            {
                clock.Cancel(slot);
                TakeTurn(floor.Calendar[slot - machines.Length]);
            }
        }

        foreach (var duty in together)
        {
            if (!duty.IsRepair)
            {
                crews.Dispatch();
            }

            // The other clocks of a machine that has just failed stand at 0 until it runs again.
            if (duty.CalendarSlot >= 0 || duty.Machine.StoppedFor is not { IsRepair: true })
            {
                Arise(duty);
            }
        }
    }

    private void TakeTurn(Duty duty)
    {
        var place = together.Count;
        while (place > 0 && GoesFirst(duty, together[place - 1]))
        {
            place--;
        }

        together.Insert(place, duty);
        static bool GoesFirst(Duty a, Duty b) => a.Turn != b.Turn ? a.Turn < b.Turn : a.Priority > b.Priority;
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
