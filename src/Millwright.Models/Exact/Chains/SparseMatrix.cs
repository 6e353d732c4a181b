using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Millwright.Models;

/// <summary>Rows of (column, value), built one row after another. A column may stand twice in a row: its values add.</summary>
internal sealed class SparseMatrix(int capacity = 0)
{
    private readonly List<int> _starts = [0];
    private readonly List<int> _columns = new(capacity);
    private readonly List<double> _values = new(capacity);

    public int Rows => _starts.Count - 1;

    public int Entries => _columns.Count;

    public Span<double> AllValues => CollectionsMarshal.AsSpan(_values);

    public void Add(int column, double value)
    {
        _columns.Add(column);
        _values.Add(value);
    }

    public void EndRow() => _starts.Add(_columns.Count);

    public ReadOnlySpan<int> Columns(int row) => CollectionsMarshal.AsSpan(_columns)[_starts[row].._starts[row + 1]];

    public ReadOnlySpan<double> Values(int row) => CollectionsMarshal.AsSpan(_values)[_starts[row].._starts[row + 1]];

    /// <summary>The three arrays themselves, for inner loops.</summary>
    public void Deconstruct(out ReadOnlySpan<int> rowStarts, out ReadOnlySpan<int> allColumns, out ReadOnlySpan<double> allValues)
    {
        rowStarts = CollectionsMarshal.AsSpan(_starts);
        allColumns = CollectionsMarshal.AsSpan(_columns);
        allValues = CollectionsMarshal.AsSpan(_values);
    }

    /// <summary>The transpose; the matrix is square unless its <paramref name="width"/> is given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public SparseMatrix Transposed(int? width = null)
    {
        var result = new SparseMatrix();
        CollectionsMarshal.SetCount(result._columns, Entries);
        CollectionsMarshal.SetCount(result._values, Entries);
        var (from, to, value) = this;
        var next = new int[width ?? Rows];
        foreach (var column in to)
        {
            next[column]++;
        }

        for (var row = 0; row < next.Length; row++)
        {
            result._starts.Add(result._starts[row] + next[row]);
            next[row] = result._starts[row];
        }

        var newColumns = CollectionsMarshal.AsSpan(result._columns);
        var newValues = CollectionsMarshal.AsSpan(result._values);
        for (var row = 0; row < Rows; row++)
        {
            for (var entry = from[row]; entry < from[row + 1]; entry++)
            {
                var place = next[to[entry]]++;
                newColumns[place] = row;
                newValues[place] = value[entry];
            }
        }

        return result;
    }

    /// <summary>Taking entries as links: the rows that can be reached from one, itself first and the farthest last.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public List<int> ReachedFrom(int start)
    {
        var seen = new bool[Rows];
        seen[start] = true;
        List<int> reached = [start];
        for (var i = 0; i < reached.Count; i++)
        {
            foreach (var column in Columns(reached[i]))
            {
                if (!seen[column])
                {
                    seen[column] = true;
                    reached.Add(column);
                }
            }
        }

        return reached;
    }

    /// <summary>A set of rows, reached from <paramref name="start"/>, that all reach each other and no other.</summary>
    public List<int> ClosedClassFrom(int start)
    {
        var backward = Transposed();
        while (true)
        {
            // Each pass leaves the last start behind, so there are no more passes than rows.
            var reached = ReachedFrom(start);
            var returning = backward.ReachedFrom(start).ToHashSet();
            var lost = reached.FindLastIndex(row => !returning.Contains(row));
            if (lost < 0)
            {
                return reached;
            }

            start = reached[lost];
        }
    }
}
