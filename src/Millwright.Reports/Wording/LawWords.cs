using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Laws in print.</summary>
internal static class LawWords
{
    /// <summary>A law's key, such as <c>loglogistic</c>, as a name.</summary>
    public static string Name(string key) => key == "loglogistic" ? "Log-logistic" : Prose.Capital(key);

    /// <summary>Such as "Weibull, shape 2.21, scale 903 h".</summary>
    public static string Describe(Law? law) => law switch
    {
        null => Numbers.Unknown,
        ExponentialLaw => $"Exponential, mean {Numbers.Significant(law.Mean)} h",
        FixedLaw => $"Fixed, {Numbers.Plain(law.Mean, 3)} h",
        _ => $"{Name(law.Name)}, {Parameters(law)}",
    };

    /// <summary>What a law of lives says about ageing.</summary>
    public static string Pattern(Law? life) => life switch
    {
        null => Numbers.Unknown,
        ExponentialLaw => "no wear seen",
        WeibullLaw { Shape: > 1 } or GammaLaw { Shape: > 1 } or FixedLaw or UniformLaw => "wears out",

        // A narrower law has its highest risk well after a repair. A wider one has it so early that it looks like early failure.
        LognormalLaw { Sigma: < 1 } or LoglogisticLaw { Shape: > 1.7 } => "risk peaks, then eases",
        _ => "riskiest soon after a repair",
    };

    private static string Parameters(Law law) =>
        string.Join(", ", law.Parameters.Select(p => $"{p.Name} {Numbers.Significant(p.Value)}{Unit(p.Name)}"));

    private static string Unit(string parameter) => parameter is "scale" or "min" or "max" ? " h" : "";
}
