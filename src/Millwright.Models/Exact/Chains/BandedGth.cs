namespace Millwright.Models;

/// <summary>
/// The elimination of Grassmann, Taksar and Heyman, which never subtracts and so loses no digits on stiff chains.
/// Only the band round the diagonal is kept: a long, thin chain costs no more than its length.
/// </summary>
internal sealed class BandedGth
{
    // Stands in for an exit rate that has underflowed, so that nothing is divided by 0.
    private const double Tiny = 1e-300;

    // A state may outweigh those before it by this much before they are scaled down.
    private const double LargestShare = 1e50;

    private readonly SparseMatrix _rates;

    // How far the band reaches below and above the diagonal.
    private readonly int _below;
    private readonly int _above;

    public BandedGth(SparseMatrix rates)
    {
        _rates = rates;
        for (var row = 0; row < rates.Rows; row++)
        {
            var (first, last) = (row, row);
            foreach (var column in rates.Columns(row))
            {
                first = Math.Min(first, column);
                last = Math.Max(last, column);
            }

            _below = Math.Max(_below, row - first);
            _above = Math.Max(_above, last - row);
        }
    }

    /// <summary>The most multiplications that <see cref="Solve"/> takes.</summary>
    public double Work => _rates.Rows * Math.Min((_below + 1.0) * (_above + 1), _rates.Rows / 3.0 * _rates.Rows);

    /// <summary>The numbers that it stores.</summary>
    public double Cells => (double)_rates.Rows * Width;

    private int Width => Math.Min(_rates.Rows, _below + _above + 1);

    /// <summary>The distribution of an irreducible chain.</summary>
    public double[] Solve()
    {
        var cells = new double[_rates.Rows * Width];
        for (var row = 0; row < _rates.Rows; row++)
        {
            for (var i = 0; i < _rates.Columns(row).Length; i++)
            {
                cells[At(row, _rates.Columns(row)[i])] += _rates.Values(row)[i];
            }
        }

        var leaving = new double[_rates.Rows];
        for (var last = _rates.Rows - 1; last > 0; last--)
        {
            var first = Math.Max(0, last - _below);
            var exits = cells.AsSpan(At(last, first), last - first);
            leaving[last] = Math.Max(Vectors.Sum(exits), Tiny);
            Vectors.Scale(exits, 1 / leaving[last]);
            for (var row = Math.Max(0, last - _above); row < last; row++)
            {
                if (cells[At(row, last)] is > 0 and var rate)
                {
                    Vectors.AddScaled(cells.AsSpan(At(row, first), exits.Length), rate, exits);
                }
            }
        }

        return Substitute(cells, leaving);
    }

    private double[] Substitute(double[] cells, double[] leaving)
    {
        var shares = new double[_rates.Rows];
        shares[0] = 1;
        for (var state = 1; state < shares.Length; state++)
        {
            var inflow = 0.0;
            for (var row = Math.Max(0, state - _above); row < state; row++)
            {
                inflow += shares[row] * cells[At(row, state)];
            }

            // The start may be rarer than the commonest state by more than a double can hold.
            if (inflow > leaving[state] * LargestShare)
            {
                Vectors.Scale(shares.AsSpan(0, state), leaving[state] / inflow);
                inflow = leaving[state];
            }

            shares[state] = inflow / leaving[state];
        }

        Vectors.Scale(shares, 1 / Vectors.Sum(shares));
        return shares;
    }

    private int At(int row, int column) => (row * Width) + column - Math.Max(0, row - _below);
}
