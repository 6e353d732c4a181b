using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Counts a sheet's formulas that have no saved value. A program that writes workbooks works none out, as Excel would.</summary>
internal sealed partial class UnsavedFormulas
{
    private const int ColumnsToName = 5;

    /// <summary>A total's formula is short, so no more of any is looked at.</summary>
    private const int LongestTotal = 100;

    private readonly SortedSet<int> _columns = [];
    private (int Row, int Column) _first;
    private int _count;

    public void Add(int row, int column, string formula)
    {
        // A total under its column is no part of any job.
        if (formula.Length <= LongestTotal && TotalOfColumn().IsMatch(formula))
        {
            return;
        }

        if (_count++ == 0)
        {
            _first = (row, column);
        }

        _columns.Add(column);
    }

    public void NoteIn(Grid grid)
    {
        if (_count == 0)
        {
            return;
        }

        var letters = string.Join(", ", _columns.Take(ColumnsToName).Select(Table.Letters));
        var columns = _columns.Count switch
        {
            1 => $"column {letters}",
            <= ColumnsToName => $"columns {letters}",
            _ => $"columns {letters} and others",
        };
        var formulas = _count == 1 ? $"a formula in {columns} has" : $"{_count:N0} formulas in {columns} have";
        grid.Notes.Add(new SheetNote(
            Codes.UnsavedFormulas,
            Severity.Warning,
            $"{formulas} no saved value, because the program that wrote the workbook did not calculate it. "
                + "What they would show is missing.",
            "Open the workbook in Excel or LibreOffice, let it calculate, and save it.",
            _first.Row,
            _first.Column));
    }

    [GeneratedRegex(
        @"^(of:)?=?(SUM|SUBTOTAL|AVERAGE|COUNT|COUNTA|MAX|MIN)\((\d+[,;] ?)?\[?\.?\$?(?<column>[A-Z]+)\$?\d*:\.?\$?\k<column>\$?\d*\]?\)")]
    private static partial Regex TotalOfColumn();
}
