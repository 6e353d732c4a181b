using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>
/// Solves a large chain: by plain sweeps while they gain quickly, and then by multilevel cycles. The residual is always the
/// largest change of a state relative to its own probability, so that rare states come out as right as common ones.
/// </summary>
internal static class SparseIteration
{
    /// <summary>The residual at which sweeps end: a little above rounding, so that it hides no slow drift.</summary>
    private const double SweepTolerance = 2e-14;

    /// <summary>The same for cycles, which have no slow drifts.</summary>
    private const double CycleTolerance = 1e-12;

    /// <summary>Probabilities below this are too near the floor to be held to a relative error.</summary>
    private const double Negligible = 1e30 * ChainLevel.Floor;

    private const int SweepsAtATime = 8;
    private const int MostRoundsOfSweeps = 30;
    private const int MostCycles = 1000;
    private const int CyclesBetweenGroupings = 60;

    // For the limit on work: a cycle costs about twenty sweeps, and in a sweep a state costs about ten rates.
    private const int SweepsInCycle = 20;
    private const double RatesInState = 10;

    /// <summary>The distribution; null where it has not converged within about <paramref name="work"/> multiplications.</summary>
    public static double[]? Solve(SparseMatrix incoming, double work)
    {
        var chain = new ChainLevel(incoming);
        var shares = new double[incoming.Rows];

        // A first guess of the right order of size: each state gets what flows to it from those before it.
        shares[0] = 1;
        chain.Sweep(shares, first: 1);
        var cycleWork = SweepsInCycle * (incoming.Entries + (RatesInState * incoming.Rows));
        var cycles = (int)Math.Min(MostCycles, work / cycleWork);
        return Sweep(chain, shares) || Cycle(chain, shares, cycles) ? shares : null;
    }

    private static bool Sweep(ChainLevel chain, double[] shares)
    {
        var step = new double[shares.Length];
        var previous = double.PositiveInfinity;
        for (var round = 0; round < MostRoundsOfSweeps; round++)
        {
            for (var i = 1; i < SweepsAtATime; i++)
            {
                chain.Sweep(shares);
            }

            var residual = Step(() => chain.Sweep(shares), shares, step);
            var hasSlowed = round > 2 && residual > previous / 2;
            if (residual <= SweepTolerance || hasSlowed)
            {
                return residual <= SweepTolerance;
            }

            previous = residual;
        }

        return false;
    }

    private static bool Cycle(ChainLevel chain, double[] shares, int cycles)
    {
        var step = new double[shares.Length];
        var extrapolator = new Extrapolator();
        for (int cycle = 0, sinceGrouping = 0; cycle < cycles; cycle++)
        {
            var residual = Step(() => chain.Cycle(shares), shares, step);
            if (residual <= CycleTolerance || double.IsNaN(residual))
            {
                return residual <= CycleTolerance;
            }

            // Groups that were chosen by flows still far from right may be poor ones.
            if (residual > 1 || ++sinceGrouping == CyclesBetweenGroupings)
            {
                chain.Regroup();
                (extrapolator, sinceGrouping) = (new Extrapolator(), 0);
            }
            else
            {
                extrapolator.Improve(step, shares);
            }
        }

        return false;
    }

    /// <summary>
    /// Makes a change to the shares, and gives the residual. Each <paramref name="step"/> is near the logarithm of its
    /// factor.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double Step(Action change, double[] shares, double[] step)
    {
        Vectors.Scale(shares, 1 / Vectors.Sum(shares));
        shares.CopyTo(step, 0);
        change();
        var scale = 1 / Vectors.Sum(shares);
        var largest = 0.0;
        for (var state = 0; state < shares.Length; state++)
        {
            var before = step[state];
            var after = Math.Max(ChainLevel.Floor, shares[state] * scale);
            shares[state] = after;
            step[state] = 2 * (after - before) / (after + before + Negligible);
            largest = Math.Max(largest, Math.Abs(step[state]));
        }

        return largest;
    }
}
