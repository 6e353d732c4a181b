using System.Numerics;
using System.Runtime.InteropServices;
using Millwright.Models;

namespace Millwright.Benchmarks;

/// <summary>
/// Sixteen parts that fail and are repaired: 65,536 states. Each state's chance has a closed form, which both sides must meet.
/// </summary>
internal sealed class SteadyStateRow(Bench bench)
{
    private const int Parts = 16;
    private const int States = 1 << Parts;
    private const double Tolerance = 1e-9;

    public IEnumerable<Comparison> Measure()
    {
        yield return Measure("a crew each", _ => 1);
        yield return Measure("one crew shared", failed => failed);
    }

    private static double FailureRate(int part) => 0.001 * Math.Pow(20, part / (Parts - 1.0));

    private static double RepairRate(int part) => 0.05 * Math.Pow(20, part * 7 % Parts / (Parts - 1.0));

    /// <summary>The chain is reversible, so a state's weight is the product of failure ÷ repair rates along any path to it.</summary>
    private static double[] ClosedForm(Func<int, double> slowing)
    {
        var weights = new double[States];
        weights[0] = 1;
        for (var state = 1; state < States; state++)
        {
            var part = BitOperations.TrailingZeroCount(state);
            weights[state] = weights[state ^ (1 << part)] * FailureRate(part) * slowing(int.PopCount(state)) / RepairRate(part);
        }

        var sum = weights.Sum();
        return Array.ConvertAll(weights, weight => weight / sum);
    }

    /// <param name="crews">The chain's name.</param>
    /// <param name="slowing">How many times slower each repair is, by the number of failed parts.</param>
    private Comparison Measure(string crews, Func<int, double> slowing)
    {
        var rates = new SparseMatrix();
        List<double> moves = [];
        for (var state = 0; state < States; state++)
        {
            for (var part = 0; part < Parts; part++)
            {
                var next = state ^ (1 << part);
                var rate = next > state ? FailureRate(part) : RepairRate(part) / slowing(int.PopCount(state));
                rates.Add(next, rate);
                moves.AddRange([state, next, rate]);
            }

            rates.EndRow();
        }

        var (seconds, ours) = Bench.Time(() => Stationary.Of(rates) ?? []);
        var theirSeconds = bench.Run(Bench.Peer("steady.py", bench.Write("rates", [.. moves]), bench.PathOf("chances"), Bench.Repeats)).Numbers[0];

        var exact = ClosedForm(slowing);
        Bench.Agree("Our states against the closed form", ours, exact, Tolerance);
        Bench.Agree(
            "scipy's against it", MemoryMarshal.Cast<byte, double>(File.ReadAllBytes(bench.PathOf("chances"))).ToArray(), exact, Tolerance);
        return new Comparison($"65,536 states, {crews}", "scipy, damped Jacobi", seconds, theirSeconds, "s", 1);
    }
}
