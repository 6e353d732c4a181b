using System.Globalization;

namespace Millwright.Logs;

/// <summary>Makes a log's grids of an xlsx workbook's sheets. A cell that holds an error is taken as empty.</summary>
internal static class XlsxGrids
{
    /// <summary>The most digits that Excel shows of a number.</summary>
    private const int ShownDigits = 15;

    public static List<Grid> Of(XlsxWorkbook workbook) => [.. workbook.Sheets().Select(sheet => GridOf(sheet, workbook))];

    private static Grid GridOf(XlsxSheetReader sheet, XlsxWorkbook workbook)
    {
        var grid = new Grid(sheet.Name);
        var (row, added) = (0, 0);
        var (unsaved, zeros) = (new UnsavedFormulas(), new UnsavedFormulas());
        var isAnyCalculated = !workbook.IsUncalculated;
        while (sheet.Read())
        {
            if (sheet.Row != row)
            {
                grid.EndRow(row);
                (row, added) = (sheet.Row, 0);
            }

            var (value, formula) = sheet.Content;
            if (formula is not null && string.IsNullOrEmpty(value) && sheet.Type != "str")
            {
                unsaved.Add(row, sheet.Column, formula);
            }
            else if (formula is not null && !isAnyCalculated)
            {
                // Some programs save a 0 for every formula, and leave the calculating to Excel.
                isAnyCalculated = value != "0";
                zeros.Add(row, sheet.Column, formula);
            }

            if (value is { Length: > 0 } && sheet.Type != "e")
            {
                for (; added < Math.Min(sheet.Column, Limits.Columns); added++)
                {
                    grid.Add("");
                }

                Add(grid, value, sheet, workbook);
                added++;
            }
        }

        grid.EndRow(row);
        unsaved.NoteIn(grid);
        if (!isAnyCalculated)
        {
            zeros.NoteIn(grid);
        }

        foreach (var merge in sheet.Merges)
        {
            grid.MergeDown(merge.FirstRow, merge.LastRow, merge.FirstColumn - 1);
        }

        return grid;
    }

    private static void Add(Grid grid, string value, XlsxSheetReader sheet, XlsxWorkbook workbook)
    {
        if (sheet.Type is null or "n" && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number))
        {
            AddNumber(grid, value, number, workbook.StyleAt(sheet.StyleIndex), workbook.DayZero);
        }
        else if (sheet.Type == "d" && value is [_, _, _, _, '-', ..]
            && DateTime.TryParse(value.TrimEnd('Z'), CultureInfo.InvariantCulture, out var time))
        {
            grid.AddTime(time);
        }
        else
        {
            grid.Add(sheet.Type switch
            {
                "s" => workbook.SharedString(value),
                "b" => value == "0" ? "FALSE" : "TRUE",
                _ => value,
            });
        }
    }

    private static void AddNumber(Grid grid, string written, double number, NumberStyle style, DateTime dayZero)
    {
        var isWrittenPlainly = written.Length <= ShownDigits
            && !written.AsSpan().ContainsAny('E', 'e')
            && !written.EndsWith(".0", StringComparison.Ordinal);
        if (isWrittenPlainly && TypedCells.IsPlain(number, style))
        {
            grid.Add(written, CellKind.Number);
        }
        else
        {
            grid.AddStyled(number, style, dayZero);
        }
    }
}
