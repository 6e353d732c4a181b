namespace Millwright.Statistics;

/// <summary>One repairable machine, watched from hour 0.</summary>
/// <param name="Hours">When the watch ended.</param>
/// <param name="FailureHours">When it failed, rising, from 0 to <paramref name="Hours"/>.</param>
public sealed record FailureHistory(double Hours, IReadOnlyList<double> FailureHours);
