using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>What is believed of a failure mode before its log is read. It matters only where the failures are few.</summary>
internal static class WearPrior
{
    /// <summary>The chance that age does not matter at all.</summary>
    public const double Memoryless = 0.35;

    /// <summary>The chance that a wearing part is renewed by none of the tasks about which nothing is declared.</summary>
    public const double Unrenewed = 1 / 3.0;

    /// <summary>The rest of the chance, by bands of Weibull shape, each spread evenly over its logarithm.</summary>
    private static readonly (double From, double To, double Chance)[] Bands =
        [(0.05, 0.5, 0.01), (0.5, 0.8, 0.10), (0.8, 1.25, 0.03), (1.25, 5, 0.50), (5, 50, 0.01)];

    /// <summary>The shapes that are weighed where the failures are too few for a fit, evenly spaced in their logarithm.</summary>
    public static IReadOnlyList<double> Shapes { get; } = [.. Enumerable.Range(0, 23).Select(i => 0.5 * Math.Pow(10, (i + 0.5) / 23))];

    /// <summary>The density at a Weibull shape, in its logarithm. The outer bands' densities hold beyond them.</summary>
    public static double Density(double shape)
    {
        var (from, to, chance) = Bands.FirstOrDefault(band => shape < band.To, Bands[^1]);
        return chance / Math.Log(to / from);
    }

    /// <summary>The weight of a family among those that may feed the model.</summary>
    public static double Weight(LawFamily family) => family == LawFamily.Weibull ? 2 : 1;
}
