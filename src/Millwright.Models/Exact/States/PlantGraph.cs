using MathNet.Numerics;

namespace Millwright.Models;

/// <summary>Derives a plant's states, breadth first from all new, and finds on the way whether the exact method applies.</summary>
internal sealed class PlantGraph
{
    /// <summary>A bound on memory where the states are few enough, but each has thousands of jobs or arcs.</summary>
    private const int MostStored = 60_000_000;

    private const long IntegersInArc = 6;

    private readonly NumberedPlant _layout;
    private readonly PlantState _state;
    private readonly PlantClocks _clocks;
    private readonly StateKeys _keys;
    private readonly StateGraph _graph;

    private PlantGraph(Plant plant)
    {
        _layout = new NumberedPlant(plant);
        _state = new PlantState(_layout);
        _clocks = new PlantClocks(_layout);
        _keys = new StateKeys(_layout);
        _graph = new StateGraph(_layout.Names, NameOf);
    }

    private long StoredIntegers => _keys.Size + (IntegersInArc * _graph.ArcCount);

    /// <summary>The graph; or null, with the <paramref name="obstacle"/> as a clause.</summary>
    public static StateGraph? Of(Plant plant, int stateLimit, out string? obstacle)
    {
        string TooMany() => FormattableString.Invariant($"the model has more than {stateLimit:N0} states");
        if (FewestStates(plant) > stateLimit)
        {
            obstacle = TooMany();
            return null;
        }

        var explorer = new PlantGraph(plant);
        explorer._keys.NumberOf(explorer._state);
        obstacle = null;
        for (var number = 0; number < explorer._keys.Count && obstacle is null; number++)
        {
            obstacle = explorer.Expand(number);
            obstacle ??= explorer._keys.Count > stateLimit ? TooMany() : null;
            obstacle ??= explorer.StoredIntegers > MostStored ? "its states would fill too much memory" : null;
        }

        return obstacle is null ? explorer._graph : null;
    }

    /// <summary>A lower bound that costs nothing: the ways for machines to have failed, in any order, before failing stops.</summary>
    private static double FewestStates(Plant plant) => plant.Stations.Aggregate(1.0, (product, station) =>
    {
        var failed = station.Count - (plant.WhileStopped == WhileStopped.Running ? 0 : station.Need);
        var modes = station.Failures.Count(mode => Memoryless.RateOf(mode.Life) is not null);
        return product * SpecialFunctions.Binomial(failed + modes, modes);
    });

    private string? Expand(int number)
    {
        _state.Load(_keys[number]);
        var status = _state.Status();
        var output = status == StateStatus.Up ? _state.Output() : 0;
        var running = _clocks.Of(_state, status);
        RunningClock? general = null;
        foreach (var clock in running.Where(clock => Memoryless.RateOf(clock.Law) is null))
        {
            if (general is not null || clock.Multiple > 1)
            {
                var (first, second) = (_clocks.Describe(general ?? clock), _clocks.Describe(clock));
                return first == second
                    ? $"{first} is not exponential, and runs on several machines at once"
                    : $"{first} and {second} run at once, and neither is exponential";
            }

            general = clock;
        }

        foreach (var clock in running)
        {
            if (!AddArc(number, clock, general) && general is { } paused)
            {
                return $"{_clocks.Describe(paused)} is not exponential, and can be paused";
            }

            if (clock.Cause is Cause.Cools or Cause.Finishes)
            {
                _graph.AddWork(clock.Activity, clock.Multiple);
            }
        }

        _graph.EndState(new GraphState(status, output, general?.Law));
        return null;
    }

    /// <summary>Adds what follows when a clock runs out; false where that would pause the general one.</summary>
    private bool AddArc(int number, RunningClock clock, RunningClock? general)
    {
        _state.Load(_keys[number]);
        var rate = Memoryless.RateOf(clock.Law);
        if (rate is not null && clock.Cause == Cause.FallsDue && _state.Drops(clock))
        {
            return true;
        }

        var busyBefore = _state.BusyCrews;
        _state.Followed = (general?.Station ?? -1, general?.Machine ?? 0);
        _state.Fire(clock);
        var fate = rate is not null && general is { } other ? _clocks.FateOf(other, _state) : PlantClocks.Fate.Cancelled;
        var visits = Math.Max(0, _state.BusyCrews - busyBefore);
        var keeps = fate == PlantClocks.Fate.RunsOn;
        var weight = rate * clock.Multiple ?? 1;
        _graph.AddArc(new Arc(weight, _keys.NumberOf(_state), clock.Activity, visits, clock.Cause, EndsClock: rate is null, keeps));
        return fate != PlantClocks.Fate.Paused;
    }

    private string NameOf(int number)
    {
        _state.Load(_keys[number]);
        var parts = _state.Jobs.ToArray().Select(job => $"{_layout.Names[job.Activity]} {Doing(job)}")
            .Concat(_state.StationsOutOfStock.Select(station => $"{_layout.Stations[station].Name} out of stock"));
        var runs = new List<(string Part, int Count)>();
        foreach (var part in parts)
        {
            if (runs.Count > 0 && runs[^1].Part == part)
            {
                runs[^1] = (part, runs[^1].Count + 1);
            }
            else
            {
                runs.Add((part, 1));
            }
        }

        return runs.Count == 0
            ? "all working"
            : string.Join(", ", runs.Select(run => run.Count == 1 ? run.Part : FormattableString.Invariant($"{run.Count} × {run.Part}")));
    }

    private string Doing(PendingJob job) => job switch
    {
        { InHand: true, Phase: Phase.Cooling } => "cooling",
        { InHand: true } => _layout.Activities[job.Activity].Task is null ? "in repair" : "in hand",
        { Phase: Phase.Due } when job.Machine >= _state.Working(_state.StationOf(job)) => "due on a stopped machine",
        { Phase: Phase.Due } => job.Machine >= _state.Running(_state.StationOf(job)) ? "due on a spare" : "due",
        _ => _layout.Activities[job.Activity].Task is null ? "waiting" : "interrupted",
    };
}
