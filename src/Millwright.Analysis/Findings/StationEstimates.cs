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
