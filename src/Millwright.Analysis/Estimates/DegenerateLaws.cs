using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// Keeps degenerate laws out of the models. Where nearly all lives are equal and a few are far longer, as in a log of dates with
/// failures every day, the likeliest shape is near 0. The law's mean then has nothing to do with the log.
/// </summary>
internal static class DegenerateLaws
{
    /// <summary>A hundred million years: far beyond any plant, and far inside the range that the models take.</summary>
    private const double LongestMeanHours = 1e12;

    private const double ShortestMeanHours = 1 / LongestMeanHours;

    public static bool IsDegenerate(this Law law) => !IsSound(law.Mean);

    /// <summary>The law stretched by a factor; null where that is degenerate.</summary>
    public static Law? StretchedIfSound(this Law law, double factor) => IsSound(law.Mean * factor) ? law.Stretched(factor) : null;

    private static bool IsSound(double meanHours) => meanHours is > ShortestMeanHours and < LongestMeanHours;
}
