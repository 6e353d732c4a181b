using Millwright.Core;

namespace Millwright.Models;

/// <summary>
/// The weights of uniformisation: how many ticks of a Poisson process fall within the hours of a law. Tails are summed from
/// their far end, never found as 1 less the rest.
/// </summary>
internal sealed class TickCounts
{
    private const double Underflow = 1e-270;

    // A term so small beside the tail's sum changes none of its digits.
    private const double NegligibleShare = 1e-20;

    /// <summary>From here on, four terms of Stirling's series are right to the last digit.</summary>
    private const int StirlingFrom = 32;

    private double _chanceBeyond;
    private double _ticksBeyond;

    private TickCounts(int length)
    {
        Chance = new double[length];
        ChanceOfMore = new double[length];
        Hours = new double[length];
        LaterHours = new double[length];
    }

    /// <summary>By k: the chance of just k ticks.</summary>
    public double[] Chance { get; }

    /// <summary>By k: the chance of more.</summary>
    public double[] ChanceOfMore { get; }

    /// <summary>By k: the mean hours for which just k have fallen.</summary>
    public double[] Hours { get; }

    /// <summary>By k: the mean hours for which more have.</summary>
    public double[] LaterHours { get; }

    /// <summary>The weights below <paramref name="length"/>, which is at least 64; null where the law cannot be integrated.</summary>
    public static TickCounts? Of(Law law, double rate, int length)
    {
        // By then the count of ticks is past the length, by twelve standard deviations and more.
        var settled = (length + (12 * Math.Sqrt(length)) + 60) / rate;

        // A panel spans about four standard deviations of the count.
        double WidestPanel(double hours) => Math.Min(1.5, 2 * Math.Log(1 + (2 / Math.Sqrt(rate * hours))));
        if (LawQuadrature.Of(law, rate, settled, WidestPanel) is not { } nodes)
        {
            return null;
        }

        var counts = new TickCounts(length);
        foreach (var (hours, weight) in nodes)
        {
            counts.AddPoisson(rate * hours, weight);
        }

        var (more, later) = (counts._chanceBeyond, counts._ticksBeyond / rate);
        for (var k = length - 1; k >= 0; k--)
        {
            counts.ChanceOfMore[k] = more;
            counts.Hours[k] = more / rate;
            counts.LaterHours[k] = later;
            later += more / rate;
            more += counts.Chance[k];
        }

        return counts;
    }

    /// <summary>The chance of k, for a k of at least <see cref="StirlingFrom"/>, with no large terms that cancel.</summary>
    private static double Poisson(double k, double mean)
    {
        var excess = (mean - k) / k;
        var ratio = 1 + excess;
        var logRatio = ratio == 1 ? excess : Math.Log(ratio) * (excess / (ratio - 1));
        var square = 1 / (k * k);
        var stirling = ((1.0 / 12) - (square * ((1.0 / 360) - (square * ((1.0 / 1260) - (square / 1680)))))) / k;
        return Math.Exp((k * (logRatio - excess)) - stirling) / Math.Sqrt(2 * Math.PI * k);
    }

    private void AddPoisson(double mean, double weight)
    {
        var chance = Chance;
        var from = mean < StirlingFrom ? 0 : (int)Math.Min(mean, chance.Length - 1);
        var peak = weight * (from == 0 ? Math.Exp(-mean) : Poisson(from, mean));
        double within = 0, shortfall = 0, term = peak;
        for (var k = from; k >= 0 && term > Underflow; term *= k / mean, k--)
        {
            chance[k] += term;
            within += term;
            shortfall += term * (chance.Length - k);
        }

        if (mean >= chance.Length)
        {
            _chanceBeyond += weight - within;
            _ticksBeyond += (weight * (mean - chance.Length)) + shortfall;
            return;
        }

        term = peak * mean / (from + 1);
        for (var k = from + 1; term > Underflow && (k < chance.Length || term > NegligibleShare * _chanceBeyond); k++, term *= mean / k)
        {
            if (k < chance.Length)
            {
                chance[k] += term;
            }
            else
            {
                _chanceBeyond += term;
                _ticksBeyond += term * (k - chance.Length);
            }
        }
    }
}
