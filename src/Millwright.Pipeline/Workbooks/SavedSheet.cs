using Millwright.Core;
using Millwright.Logs;

namespace Millwright.Pipeline;

/// <summary>A sheet of a user's workbook, as the user sees it: a merged cell's value stands in every cell that it covers.</summary>
internal sealed class SavedSheet(string file, string name)
{
    /// <summary>One merge can cover the whole sheet, which is more cells than memory holds.</summary>
    private const int MostMergedCells = 100_000;

    public string File => file;

    public string Name => name;

    /// <summary>The cells that are not blank, by row and then by column, both counted from 1.</summary>
    public SortedDictionary<int, SortedDictionary<int, SavedCell>> Rows { get; } = [];

    public static SavedSheet Of(string file, XlsxSheet stored)
    {
        var sheet = new SavedSheet(file, stored.Name);
        foreach (var (row, column, value) in stored.Cells)
        {
            if (SavedCell.Of(value) is { } cell)
            {
                sheet.Put(row, column, cell);
            }
        }

        var cellsLeft = MostMergedCells;
        foreach (var merge in stored.Merges)
        {
            cellsLeft -= sheet.Spread(merge, cellsLeft);
        }

        return sheet;
    }

    /// <summary>A cell's name, such as D7.</summary>
    public static string Address(int row, int column) => XlsxSheet.ColumnLetters(column) + row;

    public Place PlaceOf(int row, int column) => new(File, Name, row, XlsxSheet.ColumnLetters(column));

    public SavedCell? At(int row, int? column) => column is { } known ? Rows.GetValueOrDefault(row)?.GetValueOrDefault(known) : null;

    /// <summary>The first column in which a row has such a cell.</summary>
    public int? FindColumn(int row, Func<SavedCell, bool> matches) =>
        Rows[row].Where(cell => matches(cell.Value)).Select(cell => (int?)cell.Key).FirstOrDefault();

    /// <summary>A diagnostic about one cell; <paramref name="cause"/> follows "Cell D7".</summary>
    public Diagnostic About(int row, int column, string code, Severity severity, string cause, string remedy) =>
        new(code, severity, $"Cell {Address(row, column)} {cause}", remedy, PlaceOf(row, column)) { Value = At(row, column)?.Text };

    private void Put(int row, int column, SavedCell cell)
    {
        Rows.TryAdd(row, []);
        Rows[row][column] = cell;
    }

    /// <returns>How many cells were filled.</returns>
    private int Spread(XlsxMerge merge, int mostCells)
    {
        if (At(merge.FirstRow, merge.FirstColumn) is not { } cell)
        {
            return 0;
        }

        var columns = Math.Max(1, merge.LastColumn - merge.FirstColumn + 1);
        var rows = merge.LastRow - merge.FirstRow + 1L;
        var count = (int)Math.Clamp(rows * columns, 0, mostCells);
        for (var i = 0; i < count; i++)
        {
            Put(merge.FirstRow + (i / columns), merge.FirstColumn + (i % columns), cell);
        }

        return count;
    }
}
