using Millwright.Core;

namespace Millwright.Models;

/// <summary>Reliability and availability at given hours, from many runs that each start all new.</summary>
internal static class EarlyHours
{
    private const int Lanes = 8;
    private const int FewestRuns = 100;

    public static Solution AddTo(Solution solution, Model model, SolveOptions options)
    {
        double[] times = [.. options.AtHours.Distinct().Order()];

        // Enough for an interval no wider than a tenth of the precision either way, whatever the chance.
        var runsEach = Math.Ceiling(Math.Pow(10 / options.Precision, 2) / Lanes);
        var lanes = new Lane[Lanes];
        Parallel.For(0, Lanes, lane =>
            lanes[lane] = Run(Replication.Of(model, options.Seed, "early hours", lane), times, runsEach, options.EventBudget / 4 / Lanes));
        var runs = lanes.Sum(lane => lane.Runs);
        Estimate Chance(int t, Func<Lane, long[]> counts)
        {
            var hits = lanes.Sum(lane => counts(lane)[t]);
            return times[t] == 0 ? Estimate.Exact((double)hits / runs) : ShareOfRuns(hits, runs);
        }

        return solution with
        {
            Events = solution.Events + lanes.Sum(lane => lane.Events),
            Moments =
            [
                .. times.Select((hours, t) =>
                    new Moment(hours, Chance(t, lane => lane.Unfailed), Chance(t, lane => lane.Up), SolveMethod.Simulate)),
            ],
        };
    }

    private static Lane Run(Replication run, double[] times, double wanted, long eventLimit)
    {
        var (runs, unfailed, up) = (0L, new long[times.Length], new long[times.Length]);

        // A run that has begun may overstep the budget, so that the ones with many events are not dropped.
        for (; runs < wanted && run.Events < eventLimit; runs++)
        {
            run.Restart();
            for (var t = 0; t < times.Length; t++)
            {
                if (!run.Advance(times[t] - (t == 0 ? 0 : times[t - 1]), (2 * eventLimit) + 1000))
                {
                    return new Lane(0, run.Events, new long[times.Length], new long[times.Length]);
                }

                unfailed[t] += run.HasFailed ? 0 : 1;
                up[t] += run.Status == StateStatus.Up ? 1 : 0;
            }
        }

        return new Lane(runs, run.Events, unfailed, up);
    }

    /// <summary>A chance that was seen too seldom keeps its interval, but has no value.</summary>
    private static Estimate ShareOfRuns(long hits, long runs)
    {
        if (runs < FewestRuns)
        {
            return Estimate.Unknown;
        }

        var share = Proportion.Wilson(hits, runs);
        return hits < BatchMeasures.FewestEvents ? share with { Value = null } : share;
    }

    /// <summary>A share of the runs, and how many of them had not failed, and were up, at each time.</summary>
    private sealed record Lane(long Runs, long Events, long[] Unfailed, long[] Up);
}
