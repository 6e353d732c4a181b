using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Asks whether a station's failure rate is moving.</summary>
internal static class TrendCheck
{
    private const int LeastFailures = 5;
    private const int PlotPoints = 60;
    private const int PlotSpans = 20;

    /// <summary>The trend as it would stand if upheld, and its test; null where the failures are too few.</summary>
    public static (TrendFinding Finding, AssumptionTest Test)? Of(StationHistory station, int index, bool plotted)
    {
        List<FailureHistory> machines = [.. station.Machines.Where(m => m.RunningHours > 0).Select(m => new FailureHistory(
            m.RunningHours, [.. m.Jobs.Where(j => j.Kind == JobKind.Corrective).Select(j => j.AtRunningHours)]))];
        var count = machines.Sum(m => m.FailureHours.Count);
        if (count < LeastFailures || LaplaceTest.Of(machines) is not { } test)
        {
            return null;
        }

        var law = PowerLawFit.Of(machines);
        var direction = test.Statistic > 0 ? TrendDirection.Worsening : TrendDirection.Improving;
        var early = machines.Sum(m => m.FailureHours.Count(at => at < m.Hours / 2));
        var shape = law?.Shape.Estimate ?? Estimate.Unknown;
        var points = plotted && law is not null ? Cumulative(machines, law) : [];
        var finding = new TrendFinding(direction, test.Statistic, test.PValue, shape, points)
        {
            EarlyFailures = early,
            LateFailures = count - early,
        };
        return (finding, new AssumptionTest(index, test.PValue, Warning: null));
    }

    /// <summary>A warning for each of the first few stations whose trend stands. The last counts the rest.</summary>
    public static IReadOnlyList<FindingWarning.RateIsMoving> Warnings(IEnumerable<StationEstimates> stations)
    {
        List<FindingWarning.RateIsMoving> warnings = [];
        foreach (var station in stations)
        {
            if (station.Trend is { Direction: not TrendDirection.Steady } trend)
            {
                warnings.Add(new(station.Name, trend));
            }
        }

        var shown = warnings.Take(AssumptionTest.MostShown).ToList();
        if (warnings.Count > shown.Count)
        {
            shown[^1] = shown[^1] with { MoreLikeIt = warnings.Count - shown.Count };
        }

        return shown;
    }

    /// <summary>Nelson's mean cumulative function: each failure adds one over the number of machines still observed.</summary>
    private static List<(double, double, double)> Cumulative(List<FailureHistory> machines, PowerLawFit law)
    {
        double[] ends = [.. machines.Select(m => m.Hours).Order()];
        double[] failures = [.. machines.SelectMany(m => m.FailureHours).Order()];
        double Fitted(double hours) => Math.Pow(hours / law.Scale.Estimate.Value ?? 0, law.Shape.Estimate.Value ?? 1);

        List<(double Hours, double, double)> points = [(0, 0, 0)];
        var (seen, ended, stride, widest) = (0.0, 0, 1 + (failures.Length / PlotPoints), ends[^1] / PlotSpans);

        // Points across a long silence let the fitted line bend there.
        void Bridge(double to)
        {
            for (var at = points[^1].Hours + widest; at < to - (widest / 2); at += widest)
            {
                points.Add((at, seen, Fitted(at)));
            }
        }

        foreach (var (index, hours) in failures.Index())
        {
            Bridge(hours);
            while (ended < ends.Length - 1 && ends[ended] < hours)
            {
                ended++;
            }

            seen += 1.0 / (ends.Length - ended);
            if ((index + 1) % stride == 0)
            {
                points.Add((hours, seen, Fitted(hours)));
            }
        }

        Bridge(ends[^1]);
        return [.. points, (ends[^1], seen, Fitted(ends[^1]))];
    }
}
