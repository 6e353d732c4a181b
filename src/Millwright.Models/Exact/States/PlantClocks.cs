using Millwright.Core;

namespace Millwright.Models;

/// <summary>Which clocks run in a state of a plant, and what a change of state does to one.</summary>
internal sealed class PlantClocks(NumberedPlant layout)
{
    private readonly List<RunningClock> _running = [];

    /// <summary>By machine: whether a task waits for it.</summary>
    private readonly bool[] _hasDue = new bool[layout.FirstMachine[^1]];

    public enum Fate
    {
        RunsOn,
        Cancelled,
        Paused,
    }

    /// <summary>The clocks of a state in its standard order, like ones counted together. The list is reused by the next call.</summary>
    public List<RunningClock> Of(PlantState state, StateStatus status)
    {
        _running.Clear();
        MarkDue(state, true);
        for (var station = 0; station < layout.Stations.Length; station++)
        {
            AddArisings(state, station, Ages(status) ? state.Running(station) : 0);
            if (status == StateStatus.Up && state.IsOnStock(station))
            {
                _running.Add(new RunningClock(
                    Cause.StockRunsOut, station, layout.FirstActivity[station], 0, 1, new FixedLaw(layout.Stations[station].BufferHours)));
            }
        }

        AddJobs(state);
        MarkDue(state, false);
        return _running;
    }

    /// <summary>What has become of a clock, whose machine the state has followed, now that another has run out.</summary>
    public Fate FateOf(RunningClock clock, PlantState state)
    {
        var machine = state.Followed.Machine;
        var runs = clock.Cause switch
        {
            Cause.StockRunsOut => state.IsShort(clock.Station) && state.Status() == StateStatus.Up,
            Cause.Cools or Cause.Finishes => state.Jobs[state.Find(clock.Activity, machine)].InHand,
            _ => layout.Activities[clock.Activity].ByCalendar || (machine < state.Running(clock.Station) && Ages(state.Status())),
        };
        if (runs)
        {
            return Fate.RunsOn;
        }

        return WillRestart(clock, state) ? Fate.Cancelled : Fate.Paused;
    }

    /// <summary>The clock in words, for saying why the exact method does not apply.</summary>
    public string Describe(RunningClock clock) => clock.Cause switch
    {
        Cause.StockRunsOut => $"the buffer of {layout.Stations[clock.Station].Name}",
        Cause.Fails => $"the {clock.Law.Name} life of {layout.Names[clock.Activity]}",
        Cause.FallsDue => $"the {clock.Law.Name} interval of {layout.Names[clock.Activity]}",
        Cause.Cools => $"the {clock.Law.Name} cooling of {layout.Names[clock.Activity]}",
        _ when layout.Activities[clock.Activity].Task is null => $"the {clock.Law.Name} repair of {layout.Names[clock.Activity]}",
        _ => $"the {clock.Law.Name} duration of {layout.Names[clock.Activity]}",
    };

    private bool Ages(StateStatus status) => status == StateStatus.Up || layout.Plant.WhileStopped == WhileStopped.Running;

    /// <summary>Whether a clock that has stopped is sure to be new before it runs again, so that its reading does not matter.</summary>
    private bool WillRestart(RunningClock clock, PlantState state)
    {
        if (clock.Cause is not (Cause.Fails or Cause.FallsDue))
        {
            return clock.Cause == Cause.StockRunsOut && !state.IsShort(clock.Station);
        }

        var own = layout.Activities[clock.Activity];
        foreach (var job in state.Jobs)
        {
            if (job.Phase != Phase.Due && (state.StationOf(job), job.Machine) == state.Followed)
            {
                var stopping = layout.Activities[job.Activity];
                return stopping.Renews(own) || (own.Task is { Clock: PmClock.Age } && own.Renews(stopping));
            }
        }

        return false;
    }

    private void AddArisings(PlantState state, int station, int ageing)
    {
        // Running machines with no task waiting are all alike, and stand after those with one.
        var distinct = 0;
        while (distinct < state.Running(station) && _hasDue[layout.FirstMachine[station] + distinct])
        {
            distinct++;
        }

        for (var a = layout.FirstActivity[station]; a < layout.FirstActivity[station + 1]; a++)
        {
            var activity = layout.Activities[a];
            var machines = activity.ByCalendar ? layout.Stations[station].Count : ageing;
            for (int machine = 0, alike; machine < machines; machine += alike)
            {
                alike = machine == distinct ? Math.Max(1, state.Running(station) - distinct) : 1;
                if (activity.ByCalendar || machine >= distinct || state.Find(a, machine) < 0)
                {
                    var cause = activity.Task is null ? Cause.Fails : Cause.FallsDue;
                    _running.Add(new RunningClock(cause, station, a, machine, alike, activity.Arises));
                }
            }
        }
    }

    private void AddJobs(PlantState state)
    {
        PendingJob? last = null;
        foreach (var job in state.Jobs)
        {
            var activity = layout.Activities[job.Activity];

            // Like jobs in hand share one clock, unless a task waits for one of their machines and so sets it apart.
            var canShare = job.InHand && !_hasDue[layout.FirstMachine[activity.Station] + job.Machine];
            if (canShare && last is { } before && (before.Activity, before.Phase) == (job.Activity, job.Phase))
            {
                _running[^1] = _running[^1] with { Multiple = _running[^1].Multiple + 1 };
            }
            else if (job.InHand)
            {
                var (cause, law) = job.Phase == Phase.Cooling && activity.Task?.Cooling is { } cooling
                    ? (Cause.Cools, cooling)
                    : (Cause.Finishes, activity.Takes);
                _running.Add(new RunningClock(cause, activity.Station, job.Activity, job.Machine, 1, law));
            }

            last = canShare ? job : null;
        }
    }

    private void MarkDue(PlantState state, bool mark)
    {
        foreach (var job in state.Jobs)
        {
            if (job.Phase == Phase.Due)
            {
                _hasDue[layout.FirstMachine[state.StationOf(job)] + job.Machine] = mark;
            }
        }
    }
}
