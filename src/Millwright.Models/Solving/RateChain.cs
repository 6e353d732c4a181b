using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// A plant's Markov chain with every law taken as exponential at its mean, and with its rates still named, so that
/// a spreadsheet can solve it. The first state is the start.
/// </summary>
/// <param name="Plant">The plant with exponential laws that the chain describes.</param>
/// <param name="Rates">The rates that the arcs refer to.</param>
/// <param name="States">The states.</param>
/// <param name="Arcs">The transitions; two states may have several.</param>
public sealed record RateChain(Plant Plant, IReadOnlyList<ChainRate> Rates, IReadOnlyList<ChainState> States, IReadOnlyList<ChainArc> Arcs)
{
    /// <summary>
    /// The chain of the plant's exponential twin: each law exponential at its mean, cooling counted into the duration, no buffers,
    /// and every task's clock on running hours. Null where it has more than <paramref name="maxStates"/> states, or the plant is wrong.
    /// </summary>
    public static RateChain? Of(Plant plant, int maxStates = 50)
    {
        ArgumentNullException.ThrowIfNull(plant);
        if (!ModelValidator.Passes(plant))
        {
            return null;
        }

        var twin = Twin(plant);
        if (PlantGraph.Of(twin, maxStates, out _) is not { } graph)
        {
            return null;
        }

        // Two rates for each activity: that at which it arises, and then that at which it is finished.
        List<ChainRate> rates = [];
        foreach (var (activity, name) in new NumberedPlant(twin).Activities.Zip(graph.Activities))
        {
            rates.Add(new ChainRate(name, FinishesJob: false, Memoryless.RateOf(activity.Arises) ?? 0));
            rates.Add(new ChainRate(name, FinishesJob: true, Memoryless.RateOf(activity.Takes) ?? 0));
        }

        var names = graph.Names();
        int BusyCrews(int state) => graph.WorkOf(state).ToArray().Sum(work => work.Crews);
        var states = graph.States.Select((state, i) => new ChainState(names[i], state.Status, state.Output, BusyCrews(i)));
        var arcs =
            from state in Enumerable.Range(0, graph.States.Count)
            from arc in graph.ArcsOf(state).ToArray()
            let rate = (2 * arc.Activity) + (arc.Cause == Cause.Finishes ? 1 : 0)
            group arc.Weight / rates[rate].PerHour by new ChainArc(state, arc.To, rate, 0, arc.Visits) into alike
            select alike.Key with { Multiple = Math.Round(alike.Sum()) };
        return new RateChain(twin, rates, [.. states], [.. arcs]);
    }

    internal static Plant Twin(Plant plant)
    {
        static Law AtMean(Law law, Law? before = null) =>
            law is ExponentialLaw && before is null ? law : new ExponentialLaw(1 / (law.Mean + (before?.Mean ?? 0)));
        static FailureMode Mode(FailureMode mode) => mode with { Life = AtMean(mode.Life), Repair = AtMean(mode.Repair) };
        static MaintenanceTask Task(MaintenanceTask task) => task with
        {
            Every = AtMean(task.Every),
            Duration = AtMean(task.Duration, task.Cooling),
            Cooling = null,
            Clock = PmClock.Running,
        };

        var stations = plant.Stations.Select(s =>
            s with { BufferHours = 0, Failures = [.. s.Failures.Select(Mode)], Maintenance = [.. s.Maintenance.Select(Task)] });
        return plant with { Stations = [.. stations] };
    }
}

/// <summary>The rate at which an activity (<c>station.mode</c> or <c>station.task</c>) arises on one machine, or is finished.</summary>
public sealed record ChainRate(string Activity, bool FinishesJob, double PerHour);

/// <summary>A state, with its share of full output and the crews at work in it.</summary>
public sealed record ChainState(string Name, StateStatus Status, double Output, int BusyCrews);

/// <summary>
/// A transition at <paramref name="Multiple"/> times the rate in position <paramref name="Rate"/>, in which
/// <paramref name="Visits"/> idle crews start work.
/// </summary>
public sealed record ChainArc(int From, int To, int Rate, double Multiple, int Visits);
