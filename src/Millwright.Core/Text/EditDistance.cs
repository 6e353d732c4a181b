namespace Millwright.Core;

/// <summary>How far apart two spellings are, by optimal string alignment.</summary>
public static class EditDistance
{
    // Words fit on the stack. Longer texts take their rows from the heap.
    private const int MostCellsOnStack = 256;

    /// <summary>The fewest letters to insert, drop, change or swap with a neighbour. Case matters.</summary>
    public static int Between(ReadOnlySpan<char> one, ReadOnlySpan<char> other)
    {
        // Cell j of row i is the distance between the first i letters of one and the first j of the other. A swap looks two rows back.
        var width = other.Length + 1;
        var cells = 3 * width <= MostCellsOnStack ? stackalloc int[3 * width] : new int[3 * width];
        Span<int> RowOf(Span<int> all, int i) => all.Slice(i % 3 * width, width);

        for (var j = 0; j < width; j++)
        {
            cells[j] = j;
        }

        for (var i = 1; i <= one.Length; i++)
        {
            var row = RowOf(cells, i);
            var above = RowOf(cells, i - 1);
            row[0] = i;
            for (var j = 1; j < width; j++)
            {
                var insertedOrDropped = Math.Min(row[j - 1], above[j]) + 1;
                var keptOrChanged = above[j - 1] + (one[i - 1] == other[j - 1] ? 0 : 1);
                row[j] = Math.Min(insertedOrDropped, keptOrChanged);

                var isSwap = i > 1 && j > 1 && one[i - 1] == other[j - 2] && one[i - 2] == other[j - 1];
                if (isSwap)
                {
                    row[j] = Math.Min(row[j], RowOf(cells, i - 2)[j - 2] + 1);
                }
            }
        }

        return RowOf(cells, one.Length)[^1];
    }
}
