namespace Millwright.Models;

/// <summary>The long-run distribution of a Markov chain, with each state right in relative terms, however rare.</summary>
internal static class Stationary
{
    // In multiplications. Elimination always succeeds, so it is used at once where it is quick, and as a last resort where it is slow.
    private const double QuickElimination = 3e7;
    private const double SlowElimination = 4e10;

    // 256 MB of doubles.
    private const double MostCells = 3.2e7;

    /// <param name="rates">From row to column, with no diagonal and no zeros. Every state is reached from the first.</param>
    /// <returns>Null where there is no single long run, or none was found within the limits on work.</returns>
    public static double[]? Of(SparseMatrix rates)
    {
        var incoming = rates.Transposed();
        if (incoming.ReachedFrom(0).Count < rates.Rows)
        {
            return OfClosedClass(rates, incoming);
        }

        var band = new BandedGth(rates);
        if (band.Work <= QuickElimination)
        {
            return band.Solve();
        }

        var canEliminate = band.Work <= SlowElimination && band.Cells <= MostCells;
        var iterationWork = canEliminate ? band.Work / 4 : SlowElimination / 2;
        if (SparseIteration.Solve(incoming, iterationWork) is { } iterated)
        {
            return iterated;
        }

        return canEliminate ? band.Solve() : null;
    }

    private static double[]? OfClosedClass(SparseMatrix rates, SparseMatrix incoming)
    {
        var closed = rates.ClosedClassFrom(0);
        if (incoming.ReachedFrom(closed[0]).Count < rates.Rows)
        {
            return null;
        }

        var position = closed.Index().ToDictionary(state => state.Item, state => state.Index);
        var within = new SparseMatrix();
        foreach (var state in closed)
        {
            for (var i = 0; i < rates.Columns(state).Length; i++)
            {
                within.Add(position[rates.Columns(state)[i]], rates.Values(state)[i]);
            }

            within.EndRow();
        }

        return Of(within) is { } shares
            ? [.. Enumerable.Range(0, rates.Rows).Select(state => position.TryGetValue(state, out var at) ? shares[at] : 0)]
            : null;
    }
}
