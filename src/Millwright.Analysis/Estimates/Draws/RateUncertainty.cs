using MathNet.Numerics.Distributions;

namespace Millwright.Analysis;

/// <summary>Draws the factor by which a logged rate may be out.</summary>
/// <param name="random">The generator.</param>
/// <param name="pooled">
/// How many like activities the draws are summed over. With few jobs, the draws are biased toward more and longer stops. That is
/// right for one activity. In a sum of many the scatter cancels but the bias adds up, so each gets only its share of the bias.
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

    private double Factor(double count, double added) =>
        count > 1e12 ? 1 : Math.Clamp(Gamma.Sample(random, count + added, count), 1 / Most, Most);
}
