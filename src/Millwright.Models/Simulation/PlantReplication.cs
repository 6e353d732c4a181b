using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>Simulates a plant, machine by machine.</summary>
internal sealed class PlantReplication : Replication
{
    // Both in units of the shortest mean of any law. A double then tells an instant from 0 with four digits to spare.
    private const double InstantShare = 1e-7;
    private const double RebaseMultiple = 1e5;

    private readonly PlantFloor _floor;
    private readonly EventQueue _clock;
    private readonly EventQueue _running;
    private readonly SimulatedMachine[] _machines;
    private readonly Bottlenecks _bottlenecks;
    private readonly Crews _crews;
    private readonly bool _runsWhileStopped;
    private readonly List<SimulatedActivity> _simultaneous;

    /// <summary>Events closer than this are at one instant. It is 0 where no law is fixed, and so no two can be.</summary>
    private readonly double _instant;

    /// <summary>When times are reckoned from 0 again, before rounding could blur the shortest of them.</summary>
    private readonly double _rebaseHours;

    public PlantReplication(Plant plant, ulong key)
        : base(plant.Stations.Sum(s => s.Failures.Count + s.Maintenance.Count))
    {
        _floor = new PlantFloor(plant, key);
        _clock = _floor.ClockHours;
        _running = _floor.RunningHours;
        _machines = _floor.Machines;
        _bottlenecks = new Bottlenecks(_floor.Stations);
        _crews = new Crews(plant, _floor, Totals, _bottlenecks);
        _runsWhileStopped = plant.WhileStopped == WhileStopped.Running;
        _simultaneous = new List<SimulatedActivity>(_machines.Sum(machine => machine.Activities.Length));
        var laws = new TimeScales(plant).Laws;
        var shortest = laws.Select(law => law.Mean).DefaultIfEmpty(1).Min();
        _instant = laws.Exists(law => law is FixedLaw) ? InstantShare * shortest : 0;
        _rebaseHours = RebaseMultiple * shortest;
    }

    public override bool Advance(double hours, long eventLimit, bool untilFailure = false)
    {
        var ranOut = false;
        while (Events < eventLimit && !(untilFailure && HasFailed))
        {
            var isAgeing = Status == StateStatus.Up || _runsWhileStopped;
            var untilClock = _clock.UntilFirst;
            var untilRunning = isAgeing ? _running.UntilFirst : double.PositiveInfinity;
            var step = double.MinNative(double.MinNative(untilClock, untilRunning), _bottlenecks.UntilOutOfStock);
            if (step > hours || double.IsPositiveInfinity(step))
            {
                Pass(double.IsFinite(hours) ? hours : 0, isAgeing);
                ranOut = true;
                break;
            }

            Pass(step, isAgeing);
            hours -= step;
            if (_clock.Now > _rebaseHours)
            {
                Rebase();
            }

            var busyBefore = _crews.Busy;
            if (_instant > 0)
            {
                FireTogether(isAgeing);
            }
            else if (step == untilClock)
            {
                FireByClock();
            }
            else if (step == untilRunning)
            {
                var machine = _machines[_running.FirstSlot];
                Arise(machine.Activities[machine.Next]);
            }

            _crews.Dispatch();
            Totals.Visits += Math.Max(0, _crews.Busy - busyBefore);
            Events++;
            Review();
        }

        _crews.CountHours(_clock.Now);
        return ranOut;
    }

    protected override void Renew()
    {
        // A restart draws every clock anew, which costs about half an event each.
        Events += 1 + (_simultaneous.Capacity / 2);
        _clock.Clear();
        _running.Clear();
        _crews.Renew();
        _bottlenecks.Renew();
        foreach (var station in _floor.Stations)
        {
            station.Renew();
        }

        foreach (var activity in _floor.Calendar)
        {
            _clock.Set(activity.CalendarSlot, activity.Interval.Next());
        }

        Review();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Review() => Enter(_bottlenecks.Review(), _crews.Busy == 0, _bottlenecks.Output);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Pass(double hours, bool isAgeing)
    {
        Count(hours);
        _clock.Now += hours;
        _running.Now += isAgeing ? hours : 0;
        if (_bottlenecks.UntilOutOfStock < double.PositiveInfinity)
        {
            _bottlenecks.DrawStock(hours, _instant);
        }
    }

    private void FireByClock()
    {
        var slot = _clock.FirstSlot;
        if (slot < _machines.Length)
        {
            _crews.Finish(_machines[slot]);
        }
        else
        {
            Arise(_floor.Calendar[slot - _machines.Length]);
        }
    }

    /// <summary>A machine fails, or a task falls due.</summary>
    private void Arise(SimulatedActivity activity)
    {
        if (activity.IsRepair)
        {
            _crews.Open(activity);
            return;
        }

        if (activity.CalendarSlot >= 0)
        {
            _clock.Set(activity.CalendarSlot, _clock.Now + activity.Interval.Next());
        }

        if (activity.Skips && _crews.AreAllBusy)
        {
            activity.Machine.RestartClock(activity);
        }
        else if (!activity.IsOpen)
        {
            _crews.Open(activity);
        }

        if (activity.Machine.Runs)
        {
            activity.Machine.Schedule();
        }
    }

    /// <summary>All that happens at this instant: jobs end, then machines fail, then tasks fall due.</summary>
    private void FireTogether(bool isAgeing)
    {
        _simultaneous.Clear();
        while (isAgeing && _running.UntilFirst <= _instant)
        {
            var machine = _machines[_running.FirstSlot];
            _running.Cancel(machine.Slot);
            foreach (var activity in machine.Activities)
            {
                if (activity.Due - _running.Now <= _instant)
                {
                    InsertInTurn(activity);
                }
            }
        }

        while (_clock.UntilFirst <= _instant)
        {
            var slot = _clock.FirstSlot;
            if (slot < _machines.Length)
            {
                _crews.Finish(_machines[slot]);
            }
            else
            {
                _clock.Cancel(slot);
                InsertInTurn(_floor.Calendar[slot - _machines.Length]);
            }
        }

        foreach (var activity in _simultaneous)
        {
            if (!activity.IsRepair)
            {
                _crews.Dispatch();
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
        var place = _simultaneous.Count;
        while (place > 0 && GoesFirst(activity, _simultaneous[place - 1]))
        {
            place--;
        }

        _simultaneous.Insert(place, activity);
        static bool GoesFirst(SimulatedActivity a, SimulatedActivity b) => a.Turn != b.Turn ? a.Turn < b.Turn : a.Priority > b.Priority;
    }

    private void Rebase()
    {
        _crews.CountHours(0);
        foreach (var machine in _machines)
        {
            machine.Rebase();
        }

        _clock.Rebase();
        _running.Rebase();
    }
}
