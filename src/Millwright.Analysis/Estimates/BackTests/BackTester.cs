using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// Predicts the end of a log from the rest of it. Every fitted law reproduces the logged rates and mean stops, so the fitted
/// model's prediction is those rates over the later running hours.
/// </summary>
public static class BackTester
{
    /// <summary>The plant's scatter of repair hours counts as so many of a station's own repairs.</summary>
    private const int BorrowedRepairs = 10;

    /// <summary>
    /// Compares the stations that ran both before and after the cut, matched by name. Null where none did, or where there
    /// was no failure before it to predict from.
    /// </summary>
    public static BackTest? Run(
        IReadOnlyList<StationHistory> before, IReadOnlyList<StationHistory> after, DateOnly from, DateOnly to)
    {
        var later = after.DistinctBy(s => s.Name).ToDictionary(s => s.Name);
        var pairs = before.Where(s => later.ContainsKey(s.Name)).AsParallel().AsOrdered()
            .Select(s => new Pair(s.Name, new(s), new(later[s.Name])))
            .Where(p => p.Before.RunningHours > 0 && p.After.RunningHours > 0).ToList();
        if (pairs.All(p => p.Before.Failures == 0))
        {
            return null;
        }

        var repairs = pairs.Aggregate(default(Moments), (sum, pair) => sum + pair.Before.Repairs);
        return new(from, to, Line("All", pairs, repairs), [.. pairs.AsParallel().AsOrdered().Select(p => Line(p.Name, [p], repairs))]);
    }

    /// <summary>
    /// The prediction for some stations together; <paramref name="plant"/> holds all stations' repairs, for those that had few.
    /// </summary>
    private static BackTestLine Line(string name, List<Pair> pairs, Moments plant)
    {
        IEnumerable<double> Parts(Func<StationTotals, double[]> of) =>
            Enumerable.Range(0, StationTotals.Parts).Select(part => pairs.Sum(p => of(p.Before)[part]));

        var (failures, mean) = (pairs.Sum(p => p.Before.Failures), pairs.Sum(p => p.Before.Failures * p.Ratio));
        var ratio = failures > 0 ? pairs.Sum(p => p.Before.Failures * p.Ratio * p.Ratio) / mean : pairs.Average(p => p.Ratio);
        var bursts = Math.Max(1, pairs.Sum(p => p.Before.Failures * p.Before.Lulls.Variation) / Math.Max(1, failures));
        var count = Forecast.Count(mean, ratio, Math.Max(bursts, Forecast.Inflation(Parts(t => t.FailuresByPart), failures)));
        if (plant.Count == 0)
        {
            return new(name, count, pairs.Sum(p => p.After.Failures), Estimate.Unknown, null);
        }

        // A few repairs seldom hold one of the rare long ones, so their scatter is raised toward the plant's.
        var own = pairs.Aggregate(default(Moments), (sum, pair) => sum + pair.Before.Repairs);
        var typical = (own.Sum + Math.Max(plant.Mean, DurationFit.HalfMinute)) / (own.Count + 1);
        var borrowed = ((own.Count * own.Variation) + (BorrowedRepairs * Math.Max(1, plant.Variation))) / (own.Count + BorrowedRepairs);
        var square = typical * typical * (1 + Math.Max(own.Variation, borrowed));
        var inflation = Math.Max(
            1 + ((bursts - 1) * typical * typical / square), Forecast.Inflation(Parts(t => t.RepairHoursByPart), own.Count * square));
        var variance = (inflation * (own.Count + 0.5) * square * ratio * (1 + ratio))
            + pairs.Sum(p => (p.Before.PmVariance * p.Ratio * (1 + p.Ratio)) + (p.Before.PmEdgeVariance * (1 + (p.Ratio * p.Ratio))));
        var hours = Forecast.Hours(pairs.Sum(p => p.Before.DownHours * p.Ratio), typical * ratio / 2, variance, ratio);
        var mayBeNone = count.Low == 0 && pairs.Sum(p => p.Before.Pms.Count * p.Ratio) < 3;
        return new(
            name, count, pairs.Sum(p => p.After.Failures), mayBeNone ? hours with { Low = 0 } : hours, pairs.Sum(p => p.After.DownHours));
    }

    private sealed record Pair(string Name, StationTotals Before, StationTotals After)
    {
        public double Ratio => After.RunningHours / Before.RunningHours;
    }
}
