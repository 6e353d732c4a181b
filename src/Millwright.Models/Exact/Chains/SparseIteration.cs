using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>
/// Gauss-Seidel sweeps over a large chain, with GMRES to remove what they are slow to. Residuals and corrections are all
/// relative to each state's own probability, so that rare states come out as right as common ones.
/// </summary>
internal sealed class SparseIteration
{
    /// <summary>The relative imbalance of each state's flows at which the iteration ends: a little above rounding.</summary>
    private const double Balanced = 2e-14;

    /// <summary>Probabilities below this are too near underflow to be held to a relative error.</summary>
    private const double Negligible = 1e-280;

    private const int SweepsAtATime = 6;

    private readonly SparseMatrix incoming;
    private readonly double[] stayHours;
    private long sweeps;

    public SparseIteration(SparseMatrix rates, SparseMatrix incoming)
    {
        this.incoming = incoming;
        stayHours = new double[rates.Rows];
        for (var state = 0; state < stayHours.Length; state++)
        {
            stayHours[state] = 1 / Vectors.Sum(rates.Values(state));
        }
    }

    /// <summary>The distribution; null where it has not converged within about <paramref name="work"/> multiplications.</summary>
    public double[]? Solve(double work)
    {
        var shares = new double[stayHours.Length];
        var residual = new double[shares.Length];
        var gmres = new Gmres(shares.Length);
        Seed(shares);
        var previous = double.PositiveInfinity;
        while (sweeps * (incoming.Entries + (10.0 * shares.Length)) < work)
        {
            for (var i = 1; i < SweepsAtATime; i++)
            {
                Sweep(shares);
            }

            Vectors.Scale(shares, 1 / Vectors.Sum(shares));
            var imbalance = Residual(shares, residual);
            if (imbalance <= Balanced || double.IsNaN(imbalance))
            {
                return double.IsNaN(imbalance) ? null : shares;
            }

            if (imbalance > previous / 30)
            {
                Correct(shares, gmres.Solve((change, result) => Respond(shares, change, result), residual, Balanced / 20 / imbalance));
            }

            previous = imbalance;
        }

        return null;
    }

    private static void Correct(double[] shares, double[] changes)
    {
        for (var state = 0; state < shares.Length; state++)
        {
            shares[state] *= Math.Max(1 + changes[state], 0.01);
        }
    }

    /// <summary>A first guess of the right order of size: each state gets what flows to it from those before it.</summary>
    private void Seed(double[] shares)
    {
        shares[0] = 1;
        Sweep(shares, first: 1);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Sweep(double[] shares, int first = 0)
    {
        sweeps++;
        var (starts, sources, rates) = incoming;
        for (var state = first; state < shares.Length; state++)
        {
            var from = sources[starts[state]..starts[state + 1]];
            var rate = rates.Slice(starts[state], from.Length);
            double even = 0, odd = 0;
            var i = 0;
            for (; i < from.Length - 1; i += 2)
            {
                even += shares[from[i]] * rate[i];
                odd += shares[from[i + 1]] * rate[i + 1];
            }

            shares[state] = (even + odd + (i < from.Length ? shares[from[i]] * rate[i] : 0)) * stayHours[state];
        }
    }

    /// <summary>The relative change that a sweep would make to each state, and the largest of them.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double Residual(double[] shares, double[] residual)
    {
        shares.CopyTo(residual, 0);
        Sweep(residual);
        var largest = 0.0;
        for (var state = 0; state < shares.Length; state++)
        {
            residual[state] = (residual[state] - shares[state]) / (shares[state] + Negligible);
            largest = Math.Max(largest, Math.Abs(residual[state]));
        }

        return largest;
    }

    /// <summary>By how much a relative change to the shares would lessen the residual.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Respond(double[] shares, double[] change, double[] result)
    {
        for (var state = 0; state < shares.Length; state++)
        {
            result[state] = shares[state] * change[state];
        }

        Sweep(result);
        for (var state = 0; state < shares.Length; state++)
        {
            result[state] = change[state] - (result[state] / (shares[state] + Negligible));
        }
    }
}
