using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>The policies of one plant, or of one asset on its own, side by side.</summary>
public sealed record Study
{
    public required string Name { get; init; }

    /// <summary><c>As logged</c> first, then in the order given.</summary>
    public required IReadOnlyList<PolicyResult> Policies { get; init; }

    /// <summary>The prices as logged; null where there are none, and the policies are ranked by availability.</summary>
    public Economics? Economics { get; init; }

    /// <summary>Empty where the pipeline file names none.</summary>
    public string Currency { get; init; } = "";

    /// <summary>The calendar's working hours in a year, less the logged operational share.</summary>
    public required double HoursAYear { get; init; }

    /// <summary>The parameter sets behind the intervals and the chances.</summary>
    public required int Draws { get; init; }

    public required Advice Advice { get; init; }

    public IReadOnlyList<IntervalCurve> Curves { get; init; } = [];

    /// <summary>What pays most, the largest gain first.</summary>
    public IReadOnlyList<Lever> Levers { get; init; } = [];

    /// <summary>The as-logged model's figures beside the log's own.</summary>
    public IReadOnlyList<MeasureCheck> Checks { get; init; } = [];

    /// <summary>What the as-logged model takes for granted.</summary>
    public IReadOnlyList<Assumption> Assumptions { get; init; } = [];

    /// <summary>Null where the model is too large to draw.</summary>
    public StateDiagram? Diagram { get; init; }

    /// <summary>What the diagram leaves out to stay small. The figures come from the whole model.</summary>
    public IReadOnlyList<Simplification> DiagramNotes { get; init; } = [];

    /// <summary>The as-logged model with exponential laws: one chain, or one for each station that fits where the whole does not.</summary>
    public IReadOnlyList<RateChain> WhatIf { get; init; } = [];

    /// <summary>What the chains leave out.</summary>
    public IReadOnlyList<Simplification> WhatIfNotes { get; init; } = [];
}

/// <summary>
/// One policy, solved. A gain is over <c>As logged</c>, in money a year, or in up hours a year where there are no prices.
/// </summary>
public sealed record PolicyResult
{
    public required string Name { get; init; }

    public PolicyDescription Description { get; init; } = new([]);

    /// <summary>The patched model at the fitted laws, with the policy's own prices.</summary>
    public required Plant Plant { get; init; }

    /// <summary>1 for the best at the fitted laws. Policies that tie share a rank.</summary>
    public required int Rank { get; init; }

    public required double ChanceBest { get; init; }

    /// <summary>The share of the draws in which it beats <c>As logged</c>.</summary>
    public double ChanceBetter { get; init; }

    public required SolveMethod Method { get; init; }

    /// <summary>The mean hours between PMs, by activity; a task that is off is absent.</summary>
    public required IReadOnlyDictionary<string, double> Intervals { get; init; }

    /// <summary>Every measure of the model, and <c>repairs</c>: corrective jobs an hour. Intervals carry the doubt in the fits.</summary>
    public required IReadOnlyDictionary<string, Estimate> Measures { get; init; }

    public required Estimate GainAYear { get; init; }

    /// <summary>Its changes of PM that the logs cannot vouch for.</summary>
    public IReadOnlyList<Doubt> Doubts { get; init; } = [];

    /// <summary>A policy that is not supported is shown and ranked, and never advised.</summary>
    public bool Supported => Doubts.Count == 0;

    /// <summary>What to bear in mind beside its figures.</summary>
    public IReadOnlyList<Caution> Cautions { get; init; } = [];
}

/// <summary>How the plant does as one task's interval varies.</summary>
/// <param name="Activity">The task, as <c>station.task</c>.</param>
/// <param name="Points">By rising interval.</param>
/// <param name="Without">The plant with the task off; its hours are infinite.</param>
/// <param name="TodayHours">The logged mean interval; null for a task that the logs do not hold.</param>
/// <param name="BestHours">Null where no interval pays.</param>
/// <param name="LongestLifeHours">The longest life in the logs of what the task renews: beyond it the curve is a guess.</param>
/// <param name="Economics">The prices that the points' profit was worked out at.</param>
public sealed record IntervalCurve(
    string Activity,
    IReadOnlyList<CurvePoint> Points,
    CurvePoint Without,
    double? TodayHours,
    double? BestHours,
    double? LongestLifeHours,
    Economics? Economics);

/// <summary>The measures at one interval, at the fitted laws.</summary>
public sealed record CurvePoint(double Hours, IReadOnlyDictionary<string, Estimate> Measures);

/// <summary>
/// The gain a year, in the unit of <see cref="PolicyResult.GainAYear"/>, from 10% fewer failures and from 10% faster repairs.
/// </summary>
public sealed record Lever(string Station, string Category, Estimate FewerFailures, Estimate FasterRepairs);

/// <summary>One measure (<c>availability</c>, <c>mtbf</c>, <c>repairs</c>, <c>busy</c>), as logged and as modelled.</summary>
public sealed record MeasureCheck(string Measure, double? Logged, Estimate Modelled);

public sealed record StationCheck(string Station, IReadOnlyList<MeasureCheck> Checks);

/// <summary>A further model of the pipeline file, solved on the laws from the logs.</summary>
public sealed record ListedModel(Model Model, Solution Solution, StateDiagram? Diagram);
