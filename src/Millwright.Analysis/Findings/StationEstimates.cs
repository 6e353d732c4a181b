using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>The rates, laws and trend of one station, pooled over its machines.</summary>
/// <param name="Name">The station, or with no plant the asset.</param>
/// <param name="Assets">Its machines.</param>
/// <param name="RunningHours">The hours that they ran, in all.</param>
/// <param name="Activities">One for each corrective and each planned category in its log.</param>
/// <param name="Trend">Of all its failures; null where they are too few.</param>
public sealed record StationEstimates(
    string Name, IReadOnlyList<string> Assets, double RunningHours, IReadOnlyList<ActivityEstimates> Activities, TrendFinding? Trend);

/// <summary>One category at one station.</summary>
/// <param name="Category">The failure mode or task.</param>
/// <param name="Kind">Corrective or planned.</param>
/// <param name="Life">Running hours to a failure; for a task, between one and the next.</param>
/// <param name="Duration">Hours of a stop; null where none has a known length.</param>
/// <param name="Renewals">For a failure mode, what each of the station's tasks does to it.</param>
public sealed record ActivityEstimates(
    string Category, JobKind Kind, LawEstimate Life, LawEstimate? Duration, IReadOnlyList<RenewalFinding> Renewals)
{
    public IReadOnlyList<string> RenewedBy => [.. Renewals.Where(r => r.Verdict == RenewalVerdict.Renews).Select(r => r.Task)];
}

/// <summary>A rate and the law chosen for some hours.</summary>
public sealed record LawEstimate
{
    /// <summary>The failures, or the jobs, behind the rate.</summary>
    public required int Count { get; init; }

    /// <summary>The spells that were cut short.</summary>
    public int Censored { get; init; }

    /// <summary>The exponential rate an hour, with its exact chi-square interval.</summary>
    public required Estimate Rate { get; init; }

    /// <summary>The law that feeds the models; null where there is nothing to estimate it from.</summary>
    public required Law? Law { get; init; }

    /// <summary>The mean of <see cref="Law"/>.</summary>
    public Estimate MeanHours { get; init; }

    /// <summary>The longest spell in the logs, ended or not: beyond it the law is a guess.</summary>
    public double LongestHours { get; init; }

    /// <summary>Why this law, in a short sentence.</summary>
    public string Reason { get; init; } = "";

    /// <summary>The goodness-of-fit test's p-value; null where it was not run. Under 0.05 the law does not fit.</summary>
    public double? FitPValue { get; init; }

    /// <summary>Every law that was tried.</summary>
    public IReadOnlyList<CandidateLaw> Candidates { get; init; } = [];

    /// <summary>The Kaplan-Meier curve, thinned to what a plot needs; empty where the spells are too few.</summary>
    public IReadOnlyList<(double Hours, double ShareEnded)> Observed { get; init; } = [];
}

/// <summary>A law that was tried: its fit, or why it was <paramref name="Declined"/>.</summary>
public sealed record CandidateLaw(
    string Name, IReadOnlyList<(string Name, Estimate Estimate)> Parameters, double? LogLikelihood, double? Aicc, string? Declined);

public enum RenewalVerdict
{
    CannotTell,
    Renews,
    DoesNotRenew,
}

/// <summary>Whether a task renews a failure mode.</summary>
/// <param name="Task">The planned category.</param>
/// <param name="Verdict">The finding.</param>
/// <param name="Declared">True where the pipeline file says so, and the logs were not asked.</param>
/// <param name="AiccGain">By how much "it renews" beats "it does not"; null where they could not be compared.</param>
/// <param name="Text">The finding as a sentence.</param>
public sealed record RenewalFinding(string Task, RenewalVerdict Verdict, bool Declared, double? AiccGain, string Text)
{
    /// <summary>True where the failures are enough to rule out material wear on the hours since this task, declared or not.</summary>
    public bool WearRuledOut { get; init; }

    /// <summary>True where fifteen failures or more give no sign of wear on the hours since this task, though they may not rule it out.</summary>
    public bool ShowsNoWear { get; init; }
}

public enum TrendDirection
{
    Steady,
    Worsening,
    Improving,
}

/// <summary>Whether failures come faster or slower as time goes on.</summary>
/// <param name="Direction">Steady unless the trend stands after the control of false discoveries.</param>
/// <param name="Laplace">The Laplace statistic.</param>
/// <param name="PValue">Its two-sided p-value, allowing for failures that come in bursts.</param>
/// <param name="Shape">The power law's shape: above 1 the rate rises.</param>
/// <param name="Cumulative">Failures a machine against running hours, seen and by the power law, thinned for a plot.</param>
public sealed record TrendFinding(
    TrendDirection Direction, double Laplace, double PValue, Estimate Shape, IReadOnlyList<(double Hours, double Seen, double Fitted)> Cumulative);
