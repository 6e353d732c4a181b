using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Mends the rows of a text file in which a cell holds the separator without quotes, and so was split.</summary>
internal sealed class StraySeparators(Table table, char separator, int headerCells)
{
    /// <summary>So many sound rows show which columns hold figures.</summary>
    private const int SampleRows = 50;

    private readonly Grid _grid = table.Grid;

    /// <summary>How many columns there are up to the last that has a header.</summary>
    private readonly int _headed = table.Headers.FindLastIndex(header => header.Text.Length > 0) + 1;

    public void Join()
    {
        var wide = table.Rows.FindAll(row => _grid.WidthOf(row) > _headed && Surplus(row) > 0);
        if (wide.Count == 0)
        {
            return;
        }

        var sound = table.Rows.Where(row => Surplus(row) <= 0 && HeaderRow.DateColumn(_grid, row) >= 0).Take(SampleRows).ToList();
        var columns = Enumerable.Range(0, _headed).ToList();
        var holdsFigures = columns.ConvertAll(column => HoldsFigures(column, sound));
        var texts = columns.FindAll(column => !holdsFigures[column] && table.Headers[column].Has(Sense.Text | Sense.Failure | Sense.Cause));
        var amounts = columns.FindAll(column => table.Headers[column].Has(Sense.Duration | Sense.Units | Sense.Cost));
        var areFew = wide.Count * 2 <= table.Rows.Count;
        foreach (var row in wide)
        {
            var surplus = Surplus(row);

            // How many cells are of their column's sort, figure or words, once the surplus is joined to one column.
            int Fit(int joined) => columns.Count(column =>
                _grid[row, column > joined ? column + surplus : column] is { IsEmpty: false } cell
                && IsFigure(cell) == holdsFigures[column]);

            var split = SplitColumn(row, texts, amounts, Fit);
            var spills = Enumerable.Range(_headed, surplus).Any(extra => !_grid[row, extra].IsEmpty);
            var joinsOnTie = spills && (split == _headed - 1 || areFew);
            var fitAsWritten = Fit(_headed);
            if (split >= 0 && (Fit(split) > fitAsWritten || (joinsOnTie && Fit(split) == fitAsWritten)))
            {
                _grid.Join(row, split, surplus, holdsFigures[split] ? "," : BetweenWords);
                Warn(row, split, $"The extra cells were taken as part of this one: \"{_grid[row, split]}\".");
            }
            else if (spills && areFew && HeaderRow.DateColumn(_grid, row) >= 0)
            {
                Warn(row, -1, "The extra cells were not read.");
            }
        }
    }

    private string BetweenWords => separator == '\t' ? " " : $"{separator} ";

    /// <summary>How many cells a row has more than the header.</summary>
    private int Surplus(int row)
    {
        var width = _grid.WidthOf(row);
        var filled = width;
        while (filled > _headed && _grid[row, filled - 1].IsEmpty)
        {
            filled--;
        }

        return Math.Max(filled - _headed, width - headerCells);
    }

    private bool HoldsFigures(int column, List<int> rows)
    {
        var cells = rows.Select(row => _grid[row, column]).Where(cell => !cell.IsEmpty).ToList();
        return cells.Count > 0
            ? cells.Count(IsFigure) * 2 > cells.Count
            : table.Headers[column].Has(Sense.Times | Sense.Cost | Sense.Counter);
    }

    /// <summary>The column that was most likely split: an amount such as 1,5, or else a text; -1 where there is neither.</summary>
    private int SplitColumn(int row, List<int> texts, List<int> amounts, Func<int, int> fit)
    {
        if (separator == ',' && Surplus(row) == 1)
        {
            var amount = amounts.FirstOrDefault(column => IsDigits(_grid[row, column]) && IsDigits(_grid[row, column + 1]), -1);
            if (amount >= 0 && texts.TrueForAll(text => fit(amount) >= fit(text)))
            {
                return amount;
            }
        }

        return texts.Count > 0 ? texts.MaxBy(fit) : -1;
    }

    private void Warn(int row, int column, string done) => table.Notes.Add(new Diagnostic(
        Codes.StraySeparator,
        Severity.Warning,
        "the row has more cells than the header.",
        $"{done} Put quotes round a cell that holds the separator.",
        table.PlaceOf(row, column)));

    private static bool IsFigure(Cell cell) => !cell.IsEmpty && (char.IsAsciiDigit(cell.Text[0]) || DateText.Read(cell.Text).IsDate);

    private static bool IsDigits(Cell cell) => !cell.IsEmpty && Scanning.Digits(cell.Text, 0).Length == cell.Text.Length;
}
