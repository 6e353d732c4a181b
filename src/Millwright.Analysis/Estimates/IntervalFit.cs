using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>
/// Describes the running hours between a task's jobs. The plant chose them, so this is a summary of the log and no inference.
/// </summary>
internal static class IntervalFit
{
    /// <summary>Intervals whose standard deviation is under this share of their mean count as fixed.</summary>
    private const double Regular = 0.1;

    /// <summary>The mean interval is used as it is where it gives the logged count of jobs to within this share.</summary>
    private const double Slack = 0.05;

    public static LawEstimate Of(StationLog station, int task)
    {
        var (count, intervals, ends) = (station.TaskCounts[task], new List<double>(), new List<double>());
        foreach (var span in station.Spans)
        {
            double[] at = [.. span.Pms.Where(p => p.Task == task).Select(p => p.Hours)];
            var dated = at.Zip(at.Skip(1)).Where(pair => !span.Undated.Meets(pair.First, pair.Second));
            intervals.AddRange(dated.Select(pair => pair.Second - pair.First).Where(hours => hours > StationLog.Instant));
            ends.AddRange(at.Length == 0 ? [span.Hours] : [at[0], span.Hours - at[^1]]);
        }

        var rate = Rates.Exact(count, station.RunningHours);
        var estimate = new LawEstimate
        {
            Count = count,
            Censored = ends.Count,
            Rate = rate,
            Law = rate.Value is { } known ? new ExponentialLaw(known) : null,
            MeanHours = rate.Inverse(),
            LongestHours = intervals.Concat(ends).DefaultIfEmpty().Max(),
            Reason = rate.Value is null
                ? "There are no running hours to estimate it from."
                : "Exponential: too few jobs to show an interval.",
        };
        if (intervals.Count < 2)
        {
            return estimate;
        }

        // A long run with no job, before the task was brought in or after it lapsed, is an interval too.
        var whole = Moments.Of(intervals);
        var all = whole + Moments.Of(ends.Where(hours => hours > 1.5 * whole.Mean));
        var mean = Math.Abs((whole.Mean * count / station.RunningHours) - 1) <= Slack ? whole.Mean : station.RunningHours / count;
        var spread = Math.Sqrt(all.Variation);
        var margin = Math.Exp(2 * spread / Math.Sqrt(all.Count - 1));
        var regular = estimate with { MeanHours = Estimate.Of(mean, mean / margin, mean * margin) };

        if (spread <= Regular)
        {
            return regular with { Law = new FixedLaw(mean), Reason = "Fixed: the logged intervals hardly vary." };
        }

        // For exponential intervals the logarithm of the spread has a standard error of about 1 over the root of their count.
        var standardErrors = Math.Abs(Math.Log(spread)) * Math.Sqrt(all.Count);
        if (standardErrors < 2)
        {
            return estimate with { Reason = "Exponential: the logged intervals show no rhythm." };
        }

        return regular with
        {
            Law = new GammaLaw(Math.Max(0.25, 1 / all.Variation), mean * Math.Min(4, all.Variation)),
            Reason = $"Gamma, with the logged mean and spread: the intervals vary by about {spread:0%}.",
        };
    }
}
