using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Estimates every station's rates, laws, renewals and trend.</summary>
public static class Estimator
{
    /// <summary>The first so many stations get the points of their plots.</summary>
    private const int Plotted = 25;

    /// <summary>The share of the trends found that may be false.</summary>
    private const double FalseTrends = 0.05;

    /// <summary>The same for misfits and unlike machines, which are worth a warning only when plain.</summary>
    private const double FalseAlarms = 0.005;

    /// <summary>One fit for each station, in the order given, which should be the worst first.</summary>
    public static Outcome<IReadOnlyList<StationFit>> Estimate(IReadOnlyList<StationHistory> stations)
    {
        var found = new StationTests[stations.Count];
        Parallel.For(0, stations.Count, i =>
        {
            var plotted = i < Plotted;
            var activities = Activities(new StationLog(stations[i]), plotted);
            found[i] = new StationTests(activities, TrendCheck.Of(stations[i], i, plotted), PoolingCheck.Of(stations[i], i));
        });

        var trends = AssumptionTest.Upheld([.. found.Select(f => f.Trend?.Test).OfType<AssumptionTest>()], FalseTrends);
        var unlike = AssumptionTest.Upheld([.. found.Select(f => f.Pooling).OfType<AssumptionTest>()], FalseAlarms);
        var misfits =
            AssumptionTest.Upheld([.. found.SelectMany((f, i) => MisfitCheck.Of(stations[i].Name, i, f.Activities))], FalseAlarms);

        var moving = trends.Select(t => t.Station).ToHashSet();
        TrendFinding? Trend(int i) => found[i].Trend is (var trend, _)
            ? trend with { Direction = moving.Contains(i) ? trend.Direction : TrendDirection.Steady }
            : null;
        return Outcome.Success<IReadOnlyList<StationFit>>(
            [.. stations.Select((station, i) => new StationFit(station, found[i].Activities, Trend(i)))],
            [.. AssumptionTest.Few(unlike), .. AssumptionTest.Few(misfits)]);
    }

    /// <summary>The failure modes, in the log's order of them, and then the tasks.</summary>
    private static List<ActivityFit> Activities(StationLog log, bool plotted)
    {
        ActivityFit Mode(string name, int index)
        {
            var mode = new ModeLog(log, index);
            var search = new RenewalSearch(mode);
            List<TaskSet> hypotheses = [.. search.Tried.Select(h => h.Tasks)];
            var (life, duration) = (LifeFit.Of(mode, search.Chosen, plotted), DurationFit.Of(log.Durations[name], plotted));
            var renewals = new RenewalJudge(mode, search).Findings();
            return new(new(name, JobKind.Corrective, life.Estimate, duration?.Tested.Estimate, renewals), life.Test, duration, hypotheses);
        }

        ActivityFit Task(string name, int index)
        {
            var duration = DurationFit.Of(log.Durations[name], plotted);
            return new(new(name, JobKind.Planned, IntervalFit.Of(log, index), duration?.Tested.Estimate, []), null, duration, []);
        }

        return [.. log.Modes.Select(Mode), .. log.Tasks.Select(Task)];
    }

    /// <summary>One station's fits and tests, before the tests of all stations are weighed together.</summary>
    private sealed record StationTests(
        IReadOnlyList<ActivityFit> Activities, (TrendFinding Finding, AssumptionTest Test)? Trend, AssumptionTest? Pooling);
}
