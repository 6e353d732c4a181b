namespace Millwright.Logs;

/// <summary>Puts each value of a table in its column: undoes stray separators, and writes out ditto marks.</summary>
internal static class CellRepairs
{
    /// <summary>A ditto mark reaches up over no more than so many titles or totals.</summary>
    private const int FurthestAbove = 5;

    /// <summary>The length of "same as above".</summary>
    private const int LongestDitto = 13;

    public static void Apply(Table table)
    {
        if (table.Grid.Separator is { } separator && table.HeaderRow is { } header)
        {
            new StraySeparators(table, separator, table.Grid.WidthOf(header)).Join();
        }

        table.Widen(table.Rows.Count == 0 ? 0 : table.Rows.Max(table.Grid.WidthOf));
        foreach (var i in RowScan.Where(table.Rows.Count, i => i > 0 && NextDitto(table.Grid, table.Rows[i], 0) >= 0))
        {
            for (var column = 0; (column = NextDitto(table.Grid, table.Rows[i], column)) >= 0; column++)
            {
                table.Grid.Repeat(RowAbove(table, i, column), table.Rows[i], column);
            }
        }
    }

    private static int NextDitto(Grid grid, int row, int from)
    {
        for (var (column, width) = (from, grid.WidthOf(row)); column < width; column++)
        {
            if (IsDitto(grid.Text(row, column)))
            {
                return column;
            }
        }

        return -1;
    }

    /// <summary>The nearest row above with a value in this column, passing over a few titles or totals.</summary>
    private static int RowAbove(Table table, int index, int column) =>
        Enumerable.Range(1, Math.Min(index, FurthestAbove))
            .Select(back => table.Rows[index - back])
            .FirstOrDefault(row => !table.Grid[row, column].IsEmpty && table.Grid.Filled(row).Count > 2, table.Rows[index - 1]);

    private static bool IsDitto(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > LongestDitto || char.IsAsciiDigit(text[0]) || char.IsAsciiDigit(text[^1]))
        {
            return false;
        }

        // "DO" and "ID" may be codes, but "-do-" and "id." are not.
        var mark = char.IsLetter(text[0]) ? text : text.Trim("- ");
        return mark is "\"" or "\"\"" or "''" or ",," or "〃" or "”" or "“" or "„" or "″" or "//"
            || ((text.Length > 3 || text is "do" or "id." or "dto" or "sda") && WordList.Ditto.Has(text));
    }
}
