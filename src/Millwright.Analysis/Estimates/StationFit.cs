using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>A station's estimates, and the doubt about them.</summary>
public sealed class StationFit
{
    private readonly IReadOnlyList<ActivityFit> activities;

    // Few of a plant's stations are ever drawn from, so the log is sorted anew for those and not kept for all.
    private readonly Lazy<Dictionary<string, LifePosterior>> posteriors;

    internal StationFit(StationHistory history, IReadOnlyList<ActivityFit> activities, TrendFinding? trend)
    {
        this.activities = activities;
        var hours = history.Machines.Sum(m => m.RunningHours);
        Estimates = new(history.Name, [.. history.Machines.Select(m => m.Asset)], hours, [.. activities.Select(a => a.Estimates)], trend);
        posteriors = new(() =>
        {
            var log = new StationLog(history);
            return log.Modes.Index().ToDictionary(m => m.Item, m => new LifePosterior(new(log, m.Index), activities[m.Index].Hypotheses));
        });
    }

    public StationEstimates Estimates { get; }

    /// <summary>One plausible truth for each activity that has a life law. Safe on several threads, each with its own generator.</summary>
    public IReadOnlyList<ActivityDraw> Draw(Random random)
    {
        var draws = new List<ActivityDraw>(activities.Count);
        foreach (var (estimates, _, duration, _) in activities)
        {
            if (estimates.Life.Law is { } logged)
            {
                var (life, renewedBy) = estimates.Kind == JobKind.Planned ? (logged, []) : posteriors.Value[estimates.Category].Draw(random);
                draws.Add(new(estimates.Category, life, duration?.Draw(random), renewedBy));
            }
        }

        return draws;
    }
}
