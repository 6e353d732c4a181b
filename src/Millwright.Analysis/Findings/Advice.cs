using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>A recommendation, or the reason why there is none.</summary>
public abstract record Advice
{
    /// <summary>The name of the advised policy; null where the logs cannot tell.</summary>
    public string? Policy { get; init; }

    /// <summary>The asset as a reader is shown it; null unless the run has several assets to tell apart.</summary>
    public string? Asset { get; init; }

    /// <summary>The unit of the gains, and empty where none is named. Null where there are no prices, and gains are up hours.</summary>
    public string? Currency { get; init; }

    /// <summary>A policy that only drops PM, and surely loses by it. It shows that today's PM pays.</summary>
    public PolicyGain? WithoutPm { get; init; }

    /// <summary>Where no change is advised: the failures that are most worth reducing.</summary>
    public BestLever? PaysMost { get; init; }

    /// <summary>The logs cannot feed a model.</summary>
    public sealed record NoModel(NoModelCause Cause) : Advice;

    /// <summary>An open question makes the run provisional.</summary>
    public sealed record Withheld : Advice;

    /// <summary>A supported policy surely beats today's practice.</summary>
    public sealed record Adopt(PolicyGain Best, IReadOnlyList<PolicyChange> Changes) : Advice
    {
        /// <summary>The PMs that it drops.</summary>
        public IReadOnlyList<PlantJob> Dropped { get; init; } = [];

        public bool OnlyDropsPm => Dropped.Count == Changes.Count;

        /// <summary>True where the plant has no PM at all under it.</summary>
        public bool LeavesNoPm { get; init; }

        /// <summary>The supported policies that it does not surely beat.</summary>
        public IReadOnlyList<string> CloseRivals { get; init; } = [];

        /// <summary>The best policy that ranks higher still, but is not supported.</summary>
        public (string Name, Doubt Doubt)? Unproven { get; init; }

        public Caution? Caution { get; init; }
    }

    /// <summary>Today's practice surely beats every policy.</summary>
    public sealed record KeepAsBest(PolicyGain Nearest) : Advice;

    /// <summary>No policy is likely to gain more than <paramref name="MostGainAYear"/>, which is slight.</summary>
    public sealed record KeepAsNearBest(double MostGainAYear) : Advice;

    /// <summary>Neither today's practice nor its rival surely beats the other.</summary>
    public sealed record TooClose(PolicyGain Rival) : Advice;

    /// <summary>Less PM ranks higher, but would reach ages that the logs do not hold.</summary>
    /// <param name="Rival">The policy with less PM.</param>
    /// <param name="Doubt">What the logs lack.</param>
    /// <param name="TrialHours">The interval to try on one machine.</param>
    public sealed record NeedsTrial(PolicyGain Rival, Doubt Doubt, double TrialHours) : Advice
    {
        /// <summary>True where the rival loses in most draws, which allow for wear that the logs have not seen.</summary>
        public bool RivalLikelyLoses => Rival.ChanceBetter < 0.5;
    }

    /// <summary>A change of PM ranks higher, but rests on something that the user can still supply.</summary>
    public sealed record NeedsInput(Doubt Doubt) : Advice;

    /// <summary>PM is logged, and every policy comes to the same as today's practice.</summary>
    public sealed record NothingDiffers : Advice;

    /// <summary>No PM is logged or proposed. <paramref name="Wearing"/> are the failure modes that one might hold off.</summary>
    public sealed record NoPmLogged(IReadOnlyList<PlantJob> Wearing) : Advice;
}

public enum NoModelCause
{
    NoDurations,
    NoStops,
    NoAssets,

    /// <summary>Either the running hours or the lengths of the breakdowns are unknown.</summary>
    NoRunningOrRepairHours,
}

/// <summary>What a policy gains in a year over today's practice, and the share of the draws in which it beats it.</summary>
public sealed record PolicyGain(string Name, Estimate GainAYear, double ChanceBetter);

/// <summary>A failure mode, and the gain a year from 10% fewer of its failures.</summary>
public sealed record BestLever(PlantJob Mode, Estimate GainAYear)
{
    public bool IsUncategorised => Mode.Category == Category.Uncategorised.Name;
}
