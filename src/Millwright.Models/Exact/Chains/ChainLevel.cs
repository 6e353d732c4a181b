using System.Runtime.CompilerServices;

namespace Millwright.Models;

/// <summary>
/// A chain, and below it ever smaller ones whose states are groups of its own (multilevel aggregation, after Horton and Leutenegger).
/// Sweeps settle the probabilities within a group, and the smaller chain those between groups, however slow the flows between
/// them are. Nothing is subtracted.
/// </summary>
internal sealed class ChainLevel
{
    /// <summary>No probability is let fall below this, so that none underflows.</summary>
    public const double Floor = 1e-280;

    /// <summary>No share is let rise above this, so that none overflows before they are scaled to sum to 1.</summary>
    private const double Ceiling = 1e100;

    // A chain of so few states is solved directly, and has no level below it.
    private const int MostEliminated = 40;

    // Stands in for an exit rate that has underflowed.
    private const double SlowestExitRate = 1e-200;

    // A free state is a good enough partner if it sends a quarter of the strongest inflow.
    private const int WeakestPartnerDivisor = 4;

    private readonly SparseMatrix _incoming;
    private readonly double[] _stayHours;
    private Grouping? _below;

    /// <param name="incoming">By row: the rates into that state.</param>
    public ChainLevel(SparseMatrix incoming)
    {
        _incoming = incoming;
        _stayHours = new double[incoming.Rows];
        FindStays();
    }

    /// <summary>One Gauss-Seidel sweep: each state gets the probability that balances its inflow.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Sweep(double[] shares, int first = 0)
    {
        var (starts, sources, rates) = _incoming;
        for (var state = first; state < shares.Length; state++)
        {
            var from = sources[starts[state]..starts[state + 1]];
            var rate = rates.Slice(starts[state], from.Length);
            var inflow = 0.0;

            // Four at a time, so that the additions need not wait for each other.
            var i = from.Length;
            for (; i >= 4; i -= 4)
            {
                var f = from.Slice(i - 4, 4);
                var r = rate.Slice(i - 4, 4);
                inflow += (shares[f[0]] * r[0]) + (shares[f[1]] * r[1]) + ((shares[f[2]] * r[2]) + (shares[f[3]] * r[3]));
            }

            while (--i >= 0)
            {
                inflow += shares[from[i]] * rate[i];
            }

            var share = inflow * _stayHours[state];
            if (share < Floor)
            {
                share = Floor;
            }
            else if (share > Ceiling)
            {
                share = Ceiling;
            }

            shares[state] = share;
        }
    }

    /// <summary>Has the next cycle choose its groups anew, by the flows as they then stand.</summary>
    public void Regroup() => _below = null;

    /// <summary>Improves the shares on all levels. Every second level is visited twice, which makes up for the groups' crudeness.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Cycle(double[] shares, bool twice = false)
    {
        if (shares.Length <= MostEliminated)
        {
            new BandedGth(_incoming.Transposed()).Solve().CopyTo(shares, 0);
            return;
        }

        Sweep(shares);
        _below ??= Group(shares);
        Restrict(shares, _below);
        for (var visit = twice ? 2 : 1; visit > 0; visit--)
        {
            _below.Level.Cycle(_below.Shares, !twice);
        }

        for (var state = 0; state < shares.Length; state++)
        {
            var group = _below.GroupOf[state];
            shares[state] = Math.Max(Floor, shares[state] / _below.Totals[group] * _below.Shares[group]);
        }

        Sweep(shares);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindStays()
    {
        var (_, sources, rates) = _incoming;
        Array.Clear(_stayHours);
        for (var i = 0; i < sources.Length; i++)
        {
            _stayHours[sources[i]] += rates[i];
        }

        foreach (ref var stay in _stayHours.AsSpan())
        {
            stay = 1 / Math.Max(stay, SlowestExitRate);
        }
    }

    /// <summary>Gives the smaller chain its rates: those out of a group are its states', weighted by their present shares.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Restrict(double[] shares, Grouping grouping)
    {
        var (level, groupOf, entryOf, totals, groupShares) = grouping;
        Array.Clear(totals);
        for (var state = 0; state < shares.Length; state++)
        {
            totals[groupOf[state]] += shares[state];
        }

        var (_, sources, rates) = _incoming;
        var (_, groups, _) = level._incoming;
        var groupRates = level._incoming.AllValues;
        groupRates.Clear();
        for (var i = 0; i < sources.Length; i++)
        {
            if (entryOf[i] >= 0)
            {
                groupRates[entryOf[i]] += shares[sources[i]] * rates[i];
            }
        }

        for (var i = 0; i < groupRates.Length; i++)
        {
            groupRates[i] /= totals[groups[i]];
        }

        level.FindStays();
        totals.CopyTo(groupShares, 0);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private Grouping Group(double[] shares)
    {
        var (groupOf, members) = Pair(shares);
        var (starts, sources, _) = _incoming;
        var smaller = new SparseMatrix();
        var entryOf = new int[sources.Length];
        var lastEntry = new int[members.Rows];
        Array.Fill(lastEntry, -1);
        for (var group = 0; group < members.Rows; group++)
        {
            var rowStart = smaller.Entries;
            foreach (var state in members.Columns(group))
            {
                for (var i = starts[state]; i < starts[state + 1]; i++)
                {
                    var from = groupOf[sources[i]];
                    if (from != group && lastEntry[from] < rowStart)
                    {
                        lastEntry[from] = smaller.Entries;
                        smaller.Add(from, 0);
                    }

                    entryOf[i] = from == group ? -1 : lastEntry[from];
                }
            }

            smaller.EndRow();
        }

        return new Grouping(new ChainLevel(smaller), groupOf, entryOf, new double[members.Rows], new double[members.Rows]);
    }

    /// <summary>
    /// Pairs each state with a free one from which much of its inflow comes. Failing that, it joins the group of its strongest source.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private (int[] GroupOf, SparseMatrix Members) Pair(double[] shares)
    {
        var (starts, sources, rates) = _incoming;
        var groupOf = new int[shares.Length];
        Array.Fill(groupOf, -1);
        var groups = 0;
        for (var state = 0; state < shares.Length; state++)
        {
            if (groupOf[state] >= 0)
            {
                continue;
            }

            (double Flow, int State) strongest = (-1, state);
            (double Flow, int State) strongestFree = (-1, state);
            for (var i = starts[state]; i < starts[state + 1]; i++)
            {
                var source = sources[i];
                var flow = shares[source] * rates[i];
                if (flow > strongest.Flow)
                {
                    strongest = (flow, source);
                }

                if (flow > strongestFree.Flow && groupOf[source] < 0)
                {
                    strongestFree = (flow, source);
                }
            }

            if (strongestFree.Flow >= strongest.Flow / WeakestPartnerDivisor)
            {
                groupOf[strongestFree.State] = groups;
                groupOf[state] = groups;
                groups++;
            }
            else
            {
                groupOf[state] = groupOf[strongest.State];
            }
        }

        var belongs = new SparseMatrix(shares.Length);
        foreach (var group in groupOf)
        {
            belongs.Add(group, 1);
            belongs.EndRow();
        }

        return (groupOf, belongs.Transposed(groups));
    }

    /// <summary>
    /// The smaller chain; each state's group, and each rate's entry, in it; and the groups' shares before and after its
    /// cycle.
    /// </summary>
    private sealed record Grouping(ChainLevel Level, int[] GroupOf, int[] EntryOf, double[] Totals, double[] Shares);
}
