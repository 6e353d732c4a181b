using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>A station's estimates, and the doubt about them.</summary>
public sealed class StationFit
{
    internal StationFit(StationEstimates estimates) => Estimates = estimates;

    public StationEstimates Estimates { get; }

    /// <summary>One plausible truth for each activity that has a life law. Safe on several threads, each with its own generator.</summary>
    public IReadOnlyList<ActivityDraw> Draw(Random random)
    {
        Law? Near(LawEstimate? estimate) =>
            estimate?.Law?.Stretched(estimate.Count / MathNet.Numerics.Distributions.Gamma.Sample(random, estimate.Count + 1, 1));

        var draws = new List<ActivityDraw>();
        foreach (var activity in Estimates.Activities)
        {
            if ((activity.Kind == JobKind.Planned ? activity.Life.Law : Near(activity.Life)) is { } life)
            {
                draws.Add(new(activity.Category, life, Near(activity.Duration), activity.RenewedBy));
            }
        }

        return draws;
    }
}
