using MathNet.Numerics;

namespace Millwright.Statistics;

/// <summary>Whether failures come faster or slower as the hours go on.</summary>
/// <param name="Statistic">Standard normal for failures at random; above 0 they come faster.</param>
/// <param name="Dispersion">The variance of a count of these failures over its mean, and at least 1: above 1 they come in bursts.</param>
public sealed record LaplaceTest(double Statistic, double Dispersion)
{
    /// <summary>
    /// A sample seldom holds its share of the long lulls between bursts, and taking out the trend hides more of them. Counting
    /// the excess half as much again brings the test back to its level on generated bursts.
    /// </summary>
    private const double ExcessInflation = 1.5;

    /// <summary>
    /// The most mean gaps that a silence at either end counts for. A longer one is the trend itself, and no lull between bursts.
    /// </summary>
    private const double LongestEnd = 10;

    // Failures bunched at one end would give a power of 0 or infinity.
    private const double LeastPower = 0.05;
    private const double MostPower = 20;
    private const double LeastDivisor = 1e-9;

    /// <summary>
    /// The two-sided p-value, with the statistic divided by the root of the dispersion so that bursts are not taken for a trend.
    /// </summary>
    public double PValue => SpecialFunctions.Erfc(Math.Abs(Statistic) / Math.Sqrt(2 * Dispersion));

    /// <summary>The test over several machines, each of which may have a rate of its own. Null where there is no failure.</summary>
    public static LaplaceTest? Of(IReadOnlyList<FailureHistory> machines)
    {
        var failing = machines.Where(m => m.Hours > 0 && m.FailureHours.Count > 0).ToList();
        var (excess, variance, shares, count) = (0.0, 0.0, 0.0, 0);
        foreach (var (hours, failures) in failing)
        {
            var sum = failures.Sum();
            excess += sum - (failures.Count * hours / 2);
            variance += failures.Count * hours * hours / 12;
            shares += sum / hours;
            count += failures.Count;
        }

        if (count == 0)
        {
            return null;
        }

        // The gaps are measured on the clock of the power law that has the same mean hour, or a trend would pass for bursts.
        var power = Math.Clamp(shares / Math.Max(LeastDivisor, count - shares), LeastPower, MostPower);
        var scatter = failing.Sum(m => Scatter(m, power)) / count;
        return new(excess / Math.Sqrt(variance), 1 + (ExcessInflation * Math.Max(0, scatter - 1)));
    }

    /// <summary>The squared departures of the gaps from their mean, scaled so that failures at random give 1 each.</summary>
    private static double Scatter(FailureHistory machine, double power)
    {
        var (gaps, last, squares) = (machine.FailureHours.Count + 1, 0.0, 0.0);
        for (var i = 0; i < gaps; i++)
        {
            var at = i < gaps - 1 ? Math.Pow(Math.Max(0, machine.FailureHours[i]) / machine.Hours, power) : 1;
            var isAtEnd = i == 0 || i == gaps - 1;
            var departure = Math.Min((at - last) * gaps, isAtEnd ? LongestEnd : gaps) - 1;
            squares += departure * departure;
            last = at;
        }

        return squares * (gaps + 1) / gaps;
    }
}
