using MathNet.Numerics;

namespace Millwright.Statistics;

/// <summary>Whether failures come faster or slower as the hours go on.</summary>
/// <param name="Statistic">Standard normal for failures at random; above 0 they come faster.</param>
/// <param name="Dispersion">The variance of the hours between failures over their squared mean, and at least 1: above 1 they come in bursts.</param>
public sealed record LaplaceTest(double Statistic, double Dispersion)
{
    /// <summary>The two-sided p-value, with the statistic divided by the root of the dispersion so that bursts are not taken for a trend.</summary>
    public double PValue => SpecialFunctions.Erfc(Math.Abs(Statistic) / Math.Sqrt(2 * Dispersion));

    /// <summary>The test over several machines, each of which may have a rate of its own. Null where there is no failure.</summary>
    public static LaplaceTest? Of(IReadOnlyList<FailureHistory> machines)
    {
        var (excess, variance, squares, pairs) = (0.0, 0.0, 0.0, 0);
        foreach (var (hours, failures) in machines.Where(m => m.Hours > 0))
        {
            for (var i = 0; i < failures.Count; i++)
            {
                excess += failures[i] - (hours / 2);
                variance += hours * hours / 12;
                if (i >= 2)
                {
                    // Differences of successive gaps measure the scatter without taking in a slow drift.
                    var change = (failures[i] - (2 * failures[i - 1]) + failures[i - 2]) * failures.Count / hours;
                    (squares, pairs) = (squares + (change * change / 2), pairs + 1);
                }
            }
        }

        return variance > 0 ? new(excess / Math.Sqrt(variance), Math.Max(1, squares / Math.Max(1, pairs))) : null;
    }
}
