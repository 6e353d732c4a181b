using ClosedXML.Excel;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>A sheet of a user's workbook.</summary>
internal sealed record SavedSheet(string File, string Name, SavedRows Rows)
{
    public Place PlaceOf(int row, int column) => new(File, Name, row, XLHelper.GetColumnLetterFromNumber(column));

    public SavedCell? At(int row, int? column) => column is { } known ? Rows.GetValueOrDefault(row)?.GetValueOrDefault(known) : null;

    /// <summary>A diagnostic about one cell; <paramref name="cause"/> follows "Cell D7".</summary>
    public Diagnostic About(int row, int column, string code, Severity severity, string cause, string remedy) =>
        new(code, severity, $"Cell {Area.At(row, column)} {cause}", remedy, PlaceOf(row, column)) { Value = At(row, column)?.Text };
}

/// <summary>The cells that are not blank, by row and then by column, both counted from 1.</summary>
internal sealed class SavedRows : SortedDictionary<int, SortedDictionary<int, SavedCell>>;
