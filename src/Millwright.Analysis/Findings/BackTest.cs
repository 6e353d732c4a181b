using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What a fit to the log before <paramref name="From"/> predicts for the rest of it, beside what happened.</summary>
public sealed record BackTest(DateOnly From, DateOnly To, BackTestLine Whole, IReadOnlyList<BackTestLine> Stations);

/// <summary>Predictions with 95% prediction intervals. Down hours are unknown where the log has no durations.</summary>
public sealed record BackTestLine(string Name, Estimate PredictedFailures, int Failures, Estimate PredictedDownHours, double? DownHours);
