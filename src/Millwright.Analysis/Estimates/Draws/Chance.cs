using MathNet.Numerics.Distributions;

namespace Millwright.Analysis;

/// <summary>Draws the factor by which a logged rate may be out.</summary>
internal static class Chance
{
    /// <summary>One job says little, but a solver must not be handed a repair of years for it.</summary>
    private const double Most = 50;

    /// <summary>The true rate over the logged one, where the log holds the evidence of so many exponential spells.</summary>
    public static double OfCount(Random random, double count) =>
        count > 1e12 ? 1 : Math.Clamp(Gamma.Sample(random, Math.Max(1, count), Math.Max(1, count)), 1 / Most, Most);

    /// <summary>The same for failures counted over a set time, under Jeffreys' prior.</summary>
    public static double OfFailures(Random random, int count) => OfCount(random, count + 0.5) * (count + 0.5) / count;
}
