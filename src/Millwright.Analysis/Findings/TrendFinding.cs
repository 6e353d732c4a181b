using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Whether failures come faster or slower as time goes on.</summary>
/// <param name="Direction">Steady unless the trend stands after the control of false discoveries.</param>
/// <param name="Laplace">The Laplace statistic.</param>
/// <param name="PValue">Its two-sided p-value, allowing for failures that come in bursts.</param>
/// <param name="Shape">The power law's shape: above 1 the rate rises.</param>
/// <param name="Cumulative">Failures a machine against running hours, seen and by the power law, thinned for a plot.</param>
public sealed record TrendFinding(
    TrendDirection Direction,
    double Laplace,
    double PValue,
    Estimate Shape,
    IReadOnlyList<(double Hours, double Seen, double Fitted)> Cumulative)
{
    /// <summary>The failures in the first half of the running hours.</summary>
    public int EarlyFailures { get; init; }

    /// <summary>Those in the second half.</summary>
    public int LateFailures { get; init; }

    /// <summary>True where one half has under a tenth of the failures, as when a machine is installed or retired during the log.</summary>
    public bool MayHaveJoinedOrLeft => Math.Min(EarlyFailures, LateFailures) * 10 < EarlyFailures + LateFailures;
}

public enum TrendDirection
{
    Steady,
    Worsening,
    Improving,
}
