using MathNet.Numerics.Distributions;

namespace Millwright.Analysis;

/// <summary>Draws the factor by which a logged rate may be out.</summary>
/// <param name="random">The generator.</param>
/// <param name="pooled">
/// How many like activities the draws are summed over. Doubt about a few jobs leans toward more and longer stops, as it should for
/// one activity. Summed over many, the scatter cancels and the lean does not, so they share one activity's lean between them.
/// </param>
internal sealed class RateUncertainty(Random random, double pooled)
{
    /// <summary>One job says little, but a solver must not be handed a repair of years for it.</summary>
    private const double Most = 50;

    public Random Random => random;

    /// <summary>The true rate over the logged one, where the log holds the evidence of so many exponential spells.</summary>
    public double OfCount(double count) => Factor(Math.Max(1, count), 1 - (1 / pooled));

    /// <summary>The same for failures counted over a set time, under Jeffreys' prior.</summary>
    public double OfFailures(int count) => Factor(count, 0.5 / pooled);

    private double Factor(double count, double added) => count > 1e12 ? 1 : Math.Clamp(Gamma.Sample(random, count + added, count), 1 / Most, Most);
}
