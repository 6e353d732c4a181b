using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Predicts the end of a log from the rest of it.</summary>
public static class BackTester
{
    public static BackTest? Run(IReadOnlyList<StationHistory> before, IReadOnlyList<StationHistory> after, DateOnly from, DateOnly to, int seed)
    {
        static int Failures(IEnumerable<StationHistory> stations) => stations.SelectMany(s => s.Machines).Sum(m => m.Jobs.Count(j => j.Kind == JobKind.Corrective));
        static double Hours(IEnumerable<StationHistory> stations) => stations.SelectMany(s => s.Machines).Sum(m => m.RunningHours);
        if (Hours(before) <= 0 || Hours(after) <= 0)
        {
            return null;
        }

        var ratio = Hours(after) / Hours(before);
        var mean = Failures(before) * ratio;
        var margin = 1.96 * Math.Sqrt(mean * (1 + ratio));
        return new(from, to, new("All", Estimate.Of(mean, Math.Max(0, mean - margin), mean + margin), Failures(after), Estimate.Unknown, null), []);
    }
}
