using MathNet.Numerics;
using MathNet.Numerics.RootFinding;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Prediction intervals for a total to come, which carry both its own chance and the doubt about the rate behind it.</summary>
internal static class Forecast
{
    /// <summary>
    /// A count, by the negative binomial law: a Poisson count under Jeffreys' prior, widened where the past came in bursts.
    /// </summary>
    /// <param name="mean">The count at the past rates.</param>
    /// <param name="ratio">The hours to come over the hours past.</param>
    /// <param name="inflation">The variance over that of failures at random; at least 1.</param>
    public static Estimate Count(double mean, double ratio, double inflation)
    {
        var chance = 1 / (inflation * (1 + ratio));
        var size = (mean + (ratio / 2)) * chance / (1 - chance);
        double Point(double probability)
        {
            var (below, above) = (-1.0, Math.Ceiling(10 * (mean + 2 + (1 / chance))));
            while (above - below > 1)
            {
                var middle = Math.Floor((below + above) / 2);
                (below, above) = SpecialFunctions.BetaRegularized(size, middle + 1, chance) < probability
                    ? (middle, above)
                    : (below, middle);
            }

            return above;
        }

        return Estimate.Of(mean, Math.Min(mean, Point(0.025)), Math.Max(mean, Point(0.975)));
    }

    /// <summary>A sum of hours. Past and future sums are taken as gamma, so that their ratio has Fisher's F law.</summary>
    /// <param name="mean">The hours at the past rates.</param>
    /// <param name="spare">
    /// Half a typical stop, scaled as the mean is, so that a past with no stop does not promise a future with none.
    /// </param>
    /// <param name="variance">Of the outcome less the prediction.</param>
    /// <param name="ratio">The hours to come over the hours past.</param>
    public static Estimate Hours(double mean, double spare, double variance, double ratio)
    {
        var centre = mean + spare;
        var past = Math.Clamp(centre * centre * (1 + ratio) / (variance * ratio), 1, 1e6);
        double Share(double logRatio) => SpecialFunctions.BetaRegularized(past * ratio, past, 1 / (1 + Math.Exp(-logRatio)));
        double Factor(double probability) =>
            Brent.TryFindRoot(log => Share(log) - probability, -25, 25, 1e-6, 200, out var root) ? Math.Exp(root) / ratio : 0;

        return Estimate.Of(mean, mean * Math.Min(1, Factor(0.025)), centre * Math.Max(1, Factor(0.975)));
    }

    /// <summary>
    /// How much more the parts of the past scatter than failures at random would, and at least 1. What there is of it rests on
    /// few parts, so it grows toward the width of Student's t on their number.
    /// </summary>
    public static double Inflation(IEnumerable<double> parts, double variance)
    {
        const double student = 2.262 * 2.262 / (1.96 * 1.96);
        var scatter = Moments.Of(parts).Scatter * StationTotals.Parts / (StationTotals.Parts - 1);
        return variance > 0 ? 1 + (student * Math.Max(0, (scatter / variance) - 1)) : 1;
    }
}
