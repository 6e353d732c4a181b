using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>Rates of events that come at random over an observed stretch of hours.</summary>
public static class Rates
{
    private const int Tabled = 1024;

    // Filled on demand. Two threads that race write the same number.
    private static readonly double[] LowerPoints = new double[Tabled];
    private static readonly double[] UpperPoints = new double[Tabled];

    /// <summary>
    /// Events an hour, with the exact (chi-square) 95% interval for an observation that ended at a set time.
    /// A count of 0 gives 0 and the one-sided 95% upper bound, whose inverse is the least MTBF that the observation supports.
    /// With no hours the rate is unknown.
    /// </summary>
    public static Estimate Exact(int count, double hours)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(count);
        if (!(hours > 0 && double.IsFinite(hours)))
        {
            return Estimate.Unknown;
        }

        return count == 0
            ? Estimate.Of(0, 0, -Math.Log(0.05) / hours)
            : Estimate.Of(count / hours, GammaPoint(count, upper: false) / hours, GammaPoint(count + 1L, upper: true) / hours);
    }

    /// <summary>The 2.5% or 97.5% point of the gamma law of scale 1.</summary>
    private static double GammaPoint(long shape, bool upper)
    {
        if (shape >= Tabled)
        {
            // The Cornish-Fisher series, which from here on is right to a relative 1e-11.
            var z = upper ? StudentPoint.Normal : -StudentPoint.Normal;
            var (root, square) = (Math.Sqrt(shape), z * z);
            return shape + (z * root) + ((square - 1) / 3) + (z * (square - 7) / (36 * root))
                - (((((3 * square) + 7) * square) - 16) / (810.0 * shape))
                + (z * ((((9 * square) + 256) * square) - 433) / (38880 * root * shape));
        }

        ref var point = ref (upper ? UpperPoints : LowerPoints)[shape];
        if (point == 0)
        {
            point = new GammaLaw(shape, 1).Quantile(upper ? 0.975 : 0.025);
        }

        return point;
    }
}
