using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>A station's estimates, and the doubt about them.</summary>
public sealed class StationFit
{
    private readonly IReadOnlyList<ActivityFit> _activities;

    // Few of a plant's stations are ever drawn from, so the log is sorted anew for those and not kept for all.
    private readonly Lazy<Dictionary<string, LifePosterior>> _posteriors;

    internal StationFit(StationHistory history, IReadOnlyList<ActivityFit> activities, TrendFinding? trend)
    {
        _activities = activities;
        var hours = history.Machines.Sum(m => m.RunningHours);
        Estimates = new(history.Name, [.. history.Machines.Select(m => m.Asset)], hours, [.. activities.Select(a => a.Estimates)], trend);
        _posteriors = new(() =>
        {
            var log = new StationLog(history);
            return log.Modes.Index().ToDictionary(m => m.Item, m => new LifePosterior(new(log, m.Index), activities[m.Index].Hypotheses));
        });
    }

    public StationEstimates Estimates { get; }

    /// <summary>One plausible truth for each activity that has a life law. Safe on several threads, each with its own generator.</summary>
    /// <param name="random">The generator.</param>
    /// <param name="pooled">How many like activities the plant's lost hours are a sum of.</param>
    public IReadOnlyList<ActivityDraw> Draw(Random random, double pooled = 1)
    {
        var uncertainty = new RateUncertainty(random, pooled);
        var draws = new List<ActivityDraw>(_activities.Count);
        foreach (var (estimates, _, duration, _) in _activities)
        {
            if (estimates.Life.Law is { } logged)
            {
                var (life, renewedBy) = estimates.Kind == JobKind.Planned
                    ? (Interval(logged, estimates.Life.Count, uncertainty), [])
                    : _posteriors.Value[estimates.Category].Draw(uncertainty);
                draws.Add(new(estimates.Category, life, duration?.Draw(uncertainty), renewedBy));
            }
        }

        return draws;
    }

    // A fixed interval is known. One that varies has a mean that so many jobs tell only so well.
    private static Law Interval(Law logged, int jobs, RateUncertainty uncertainty) => logged switch
    {
        ExponentialLaw => logged.Stretched(1 / uncertainty.OfFailures(jobs)),
        GammaLaw law => logged.Stretched(1 / uncertainty.OfCount(jobs * law.Shape)),
        _ => logged,
    };
}
