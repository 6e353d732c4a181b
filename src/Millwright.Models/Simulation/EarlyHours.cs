using Millwright.Core;

namespace Millwright.Models;

/// <summary>Reliability and availability at given hours, from many runs that each start all new.</summary>
internal static class EarlyHours
{
    // A fixed number of random streams, so that the result does not depend on the number of cores.
    private const int Lanes = 8;

    // With fewer runs than this a chance is unknown.
    private const int FewestRuns = 100;

    // These runs get a quarter of the budget of events.
    private const int BudgetDivisor = 4;

    // A run that has begun may go to twice its lane's budget and this many events more, so that long runs are not dropped.
    private const int SpareEvents = 1000;

    public static Solution AddTo(Solution solution, Model model, SolveOptions options)
    {
        double[] times = [.. options.AtHours.Distinct().Order()];

        // Enough for an interval no wider than a tenth of the precision either way, whatever the chance.
        var runsEach = Math.Ceiling(Math.Pow(10 / options.Precision, 2) / Lanes);
        var lanes = new Lane[Lanes];
        var eventsEach = options.EventBudget / BudgetDivisor / Lanes;
        Parallel.For(0, Lanes, lane =>
            lanes[lane] = Run(Replication.Of(model, options.Seed, "early hours", lane), times, runsEach, eventsEach));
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
        var runs = 0L;
        var unfailed = new long[times.Length];
        var up = new long[times.Length];
        var hardLimit = (2 * eventLimit) + SpareEvents;
        for (; runs < wanted && run.Events < eventLimit; runs++)
        {
            run.Restart();
            for (var t = 0; t < times.Length; t++)
            {
                var previous = t == 0 ? 0 : times[t - 1];
                if (!run.Advance(times[t] - previous, hardLimit))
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
