using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Puts each value of a table in its column: undoes stray separators, and writes out ditto marks.</summary>
internal static class CellRepairs
{
    public static void Apply(Table table)
    {
        if (table.Grid.Separator is { } separator && table.HeaderRow is { } header)
        {
            JoinStrays(table, separator, table.Grid.WidthOf(header));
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
        Enumerable.Range(1, Math.Min(index, 5)).Select(back => table.Rows[index - back])
            .FirstOrDefault(row => !table.Grid[row, column].IsEmpty && table.Grid.Filled(row).Count > 2, table.Rows[index - 1]);

    private static bool IsDitto(ReadOnlySpan<char> text)
    {
        if (text.Length is 0 or > 13 || char.IsAsciiDigit(text[0]) || char.IsAsciiDigit(text[^1]))
        {
            return false;
        }

        // "DO" and "ID" may be codes, but "-do-" and "id." are not.
        var mark = char.IsLetter(text[0]) ? text : text.Trim("- ");
        return mark is "\"" or "\"\"" or "''" or ",," or "〃" or "”" or "“" or "„" or "″" or "//"
            || ((text.Length > 3 || text is "do" or "id." or "dto" or "sda") && WordList.Ditto.Has(text));
    }

    private static void JoinStrays(Table table, char separator, int headerCells)
    {
        var grid = table.Grid;
        var named = table.Headers.FindLastIndex(header => header.Text.Length > 0) + 1;
        int Surplus(int row)
        {
            var width = grid.WidthOf(row);
            var filled = width;
            while (filled > named && grid[row, filled - 1].IsEmpty)
            {
                filled--;
            }

            return Math.Max(filled - named, width - headerCells);
        }

        var wide = table.Rows.FindAll(row => grid.WidthOf(row) > named && Surplus(row) > 0);
        if (wide.Count == 0)
        {
            return;
        }

        var regular = table.Rows.Where(row => Surplus(row) <= 0 && HeaderRow.DateColumn(grid, row) >= 0).Take(50).ToList();
        var holdsFigures = Enumerable.Range(0, named).Select(column => regular.Exists(row => !grid[row, column].IsEmpty)
            ? regular.Count(row => IsFigure(grid[row, column])) * 2 > regular.Count(row => !grid[row, column].IsEmpty)
            : table.Headers[column].Has(Sense.Times | Sense.Cost | Sense.Counter)).ToArray();
        var texts = Enumerable.Range(0, named)
            .Where(column => !holdsFigures[column] && table.Headers[column].Has(Sense.Text | Sense.Failure | Sense.Cause)).ToList();
        var amounts = Enumerable.Range(0, named)
            .Where(column => table.Headers[column].Has(Sense.Duration | Sense.Units | Sense.Cost)).ToList();
        foreach (var row in wide)
        {
            var surplus = Surplus(row);
            int Fit(int joined) => Enumerable.Range(0, named).Count(
                column => grid[row, column > joined ? column + surplus : column] is { IsEmpty: false } cell
                    && IsFigure(cell) == holdsFigures[column]);

            var amount = separator == ',' && surplus == 1
                ? amounts.FindIndex(column => IsDigits(grid[row, column]) && IsDigits(grid[row, column + 1]))
                : -1;
            var column = amount >= 0 && Fit(amounts[amount]) >= texts.Select(Fit).DefaultIfEmpty().Max() ? amounts[amount]
                : texts.Count > 0 ? texts.MaxBy(Fit)
                : -1;
            var spills = Enumerable.Range(named, surplus).Any(extra => !grid[row, extra].IsEmpty);
            if (column >= 0
                && (Fit(column) > Fit(named)
                    || (spills && Fit(column) == Fit(named) && (column == named - 1 || wide.Count * 2 <= table.Rows.Count))))
            {
                grid.Join(row, column, surplus, holdsFigures[column] ? "," : separator == '\t' ? " " : $"{separator} ");
                table.Notes.Add(Stray(table, row, column, $"The extra cells were taken as part of this one: \"{grid[row, column]}\"."));
            }
            else if (spills && wide.Count * 2 <= table.Rows.Count && HeaderRow.DateColumn(grid, row) >= 0)
            {
                table.Notes.Add(Stray(table, row, -1, "The extra cells were not read."));
            }
        }
    }

    private static Diagnostic Stray(Table table, int row, int column, string done) => new(
        Codes.StraySeparator,
        Severity.Warning,
        "the row has more cells than the header.",
        $"{done} Put quotes round a cell that holds the separator.",
        table.PlaceOf(row, column));

    private static bool IsFigure(Cell cell) => !cell.IsEmpty && (char.IsAsciiDigit(cell.Text[0]) || DateText.Read(cell.Text).IsDate);

    private static bool IsDigits(Cell cell) => !cell.IsEmpty && Scanning.Digits(cell.Text, 0).Length == cell.Text.Length;
}
