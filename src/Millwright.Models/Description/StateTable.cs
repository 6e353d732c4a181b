using System.Collections.ObjectModel;
using Millwright.Core;

namespace Millwright.Models;

/// <summary>A model as the literature writes one: states, the activities of one crew, and transitions.</summary>
public sealed record StateTable : Model
{
    /// <summary>The states; the first is the start.</summary>
    public IReadOnlyList<TableState> States { get; init; } = [];

    /// <summary>The law of each activity's hours.</summary>
    public IReadOnlyDictionary<string, Law> Activities { get; init; } = ReadOnlyDictionary<string, Law>.Empty;

    /// <summary>The ways between the states.</summary>
    public IReadOnlyList<Transition> Transitions { get; init; } = [];

    /// <summary>This table with one more state.</summary>
    public StateTable WithState(string name, StateStatus status, string? activity = null, double? output = null) =>
        this with { States = [.. States, new TableState(name, status) { Activity = activity, Output = output }] };

    /// <summary>This table with one more activity, or with a new law for one that it has.</summary>
    public StateTable WithActivity(string name, Law hours) =>
        this with { Activities = new OrderedDictionary<string, Law>(Activities) { [name] = hours } };

    /// <summary>This table with one more exponential transition.</summary>
    public StateTable WithRate(string from, string to, double perHour) =>
        this with { Transitions = [.. Transitions, new Transition(from, to) { Rate = perHour }] };

    /// <summary>This table with one more state that the activity of <paramref name="from"/> leads to when it ends.</summary>
    public StateTable WithEnding(string from, string to, double probability = 1) =>
        this with { Transitions = [.. Transitions, new Transition(from, to) { Probability = probability }] };

    /// <inheritdoc/>
    public override IReadOnlyList<string> ActivityNames() => [.. Activities.Keys];
}

/// <summary>A state of a table.</summary>
public sealed record TableState(string Name, StateStatus Status)
{
    /// <summary>What the crew is at; null when it is idle.</summary>
    public string? Activity { get; init; }

    /// <summary>The share of full output; null for 1 when up, and else 0.</summary>
    public double? Output { get; init; }
}

/// <summary>
/// A way from one state to another. One with a <see cref="Rate"/> is exponential, and leaves the clock running where both
/// states have the same activity. One without is taken when the activity of <paramref name="From"/> ends.
/// </summary>
public sealed record Transition(string From, string To)
{
    /// <summary>Times an hour; 0 for never.</summary>
    public double? Rate { get; init; }

    /// <summary>The chance that the activity's end leads this way; null for 1.</summary>
    public double? Probability { get; init; }
}
