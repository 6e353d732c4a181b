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

    private readonly SparseMatrix rates;

    // How far the band reaches below and above the diagonal.
    private readonly int below;
    private readonly int above;

    public BandedGth(SparseMatrix rates)
    {
        this.rates = rates;
        for (var row = 0; row < rates.Rows; row++)
        {
            var (first, last) = (row, row);
            foreach (var column in rates.Columns(row))
            {
                first = Math.Min(first, column);
                last = Math.Max(last, column);
            }

            below = Math.Max(below, row - first);
            above = Math.Max(above, last - row);
        }
    }

    /// <summary>The most multiplications that <see cref="Solve"/> takes.</summary>
    public double Work => rates.Rows * Math.Min((below + 1.0) * (above + 1), rates.Rows / 3.0 * rates.Rows);

    /// <summary>The numbers that it stores.</summary>
    public double Cells => (double)rates.Rows * Width;

    private int Width => Math.Min(rates.Rows, below + above + 1);

    /// <summary>The distribution of an irreducible chain.</summary>
    public double[] Solve()
    {
        var cells = new double[rates.Rows * Width];
        for (var row = 0; row < rates.Rows; row++)
        {
            for (var i = 0; i < rates.Columns(row).Length; i++)
            {
                cells[At(row, rates.Columns(row)[i])] += rates.Values(row)[i];
            }
        }

        var leaving = new double[rates.Rows];
        for (var last = rates.Rows - 1; last > 0; last--)
        {
            var first = Math.Max(0, last - below);
            var exits = cells.AsSpan(At(last, first), last - first);
            leaving[last] = Math.Max(Vectors.Sum(exits), Tiny);
            Vectors.Scale(exits, 1 / leaving[last]);
            for (var row = Math.Max(0, last - above); row < last; row++)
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
        var shares = new double[rates.Rows];
        shares[0] = 1;
        for (var state = 1; state < shares.Length; state++)
        {
            var inflow = 0.0;
            for (var row = Math.Max(0, state - above); row < state; row++)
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

    private int At(int row, int column) => (row * Width) + column - Math.Max(0, row - below);
}
