using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>A finding that is also given as a warning. The caller of <see cref="Analyser"/> puts it into words.</summary>
public abstract record FindingWarning(string Code, Place Place)
{
    /// <summary>A station's failure rate is rising or falling.</summary>
    public sealed record RateIsMoving(string Station, TrendFinding Trend) : FindingWarning("MW612", default(Place))
    {
        /// <summary>The further stations with a trend, which get no warning of their own.</summary>
        public int MoreLikeIt { get; init; }
    }

    /// <summary>One of the user's policies is not supported. <paramref name="Asset"/> is as in <see cref="Advice.Asset"/>.</summary>
    public sealed record NotAdvised(string Policy, string? Asset, Doubt Doubt, Place Place)
        : FindingWarning(PolicyCodes.BeyondTheLogs, Place);
}
