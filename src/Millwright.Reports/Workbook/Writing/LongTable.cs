using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>
/// A table that takes the rest of its sheet, with filters and a frozen header. ClosedXML holds only its header and
/// one empty row that carries the styles: <see cref="RowStream"/> writes the rows.
/// </summary>
/// <param name="FirstRow">The sheet's row of the table's first.</param>
/// <param name="Rows">How many it has.</param>
/// <param name="Cell">The value in a row and a column, both counted from 0.</param>
internal sealed record LongTable(int FirstRow, int Rows, Func<int, int, XLCellValue> Cell)
{
    /// <summary>The most rows that a sheet shows.</summary>
    public const int MostRows = 50_000;

    private const double WidestText = 56;
    private const double WidestPage = 260;

    // A spreadsheet measures every row that has wrapped text when it opens the file, which is slow in a long sheet.
    private const int MostWrappedRows = 5_000;

    /// <summary>For a table that is too long to show whole, a note that says so, and where the rest is.</summary>
    public static string[] NoteOfTheFirst(int rows, string? restIn) => rows <= MostRows
        ? []
        : [$"These are the first {Numbers.Count(MostRows)} of {Numbers.Count(rows)} rows.{(restIn is null ? "" : $" {restIn} has them all.")}"];

    /// <summary>Writes the notes, if any, and then the table, as far as <see cref="MostRows"/>.</summary>
    /// <returns>The rows, without the header.</returns>
    public static Area Write<T>(Sheet sheet, IReadOnlyList<T> rows, IReadOnlyList<Column<T>> columns, int frozenColumns, params IEnumerable<string> notes)
    {
        rows = rows.Count > MostRows ? [.. rows.Take(MostRows)] : rows;
        var needed = columns.Select(column => Width(rows, column)).ToList();
        sheet.Widths([.. needed.Select(width => Math.Min(width, WidestText))]);
        var all = sheet.Cells.Columns(1, columns.Count).Select(column => column.Width).ToArray();
        sheet.Widths([.. all.TakeWhile((_, i) => all[..i].Sum() < 110)]);
        foreach (var note in notes)
        {
            sheet.Paragraph(note, Look.Caution);
        }

        var body = sheet.Table<T>([], columns) with { Rows = rows.Count };
        var header = body with { Top = body.Top - 1, Rows = 1 };

        // The filter buttons take the foot of the header.
        sheet.Cells.Row(header.Top).Height += Look.Line;
        for (var i = 0; i < columns.Count; i++)
        {
            var style = sheet.Cells.Cell(body.Top, i + 1).Style;
            Look.Body(style);
            Look.Align(style, columns[i].Format, first: i == 0);
            style.NumberFormat.SetFormat(columns[i].Format).Alignment.SetWrapText(needed[i] > WidestText && rows.Count <= MostWrappedRows);
            if (columns[i].IsInput)
            {
                Look.Input(style);
            }
        }

        (header with { Rows = rows.Count + 1 }).Range.SetAutoFilter();
        sheet.Cells.SheetView.Freeze(header.Top, frozenColumns);
        sheet.Cells.PageSetup.SetRowsToRepeatAtTop(header.Top, header.Top);
        sheet.Cells.PageSetup.PageOrientation = all.Sum() > 110 ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        if (all.Sum() > WidestPage)
        {
            sheet.Cells.PageSetup.PagesWide = (int)Math.Ceiling(all.Sum() / WidestPage);
            sheet.Cells.PageSetup.PageOrder = XLPageOrderValues.OverThenDown;
            sheet.Cells.PageSetup.SetColumnsToRepeatAtLeft(1, Math.Max(1, frozenColumns));
        }

        sheet.Streamed = new(body.Top, rows.Count, (row, column) => columns[column].Of(rows[row]).Value);
        return body;
    }

    /// <summary>The width that shows every cell whole, and the header in two lines.</summary>
    private static double Width<T>(IReadOnlyList<T> rows, Column<T> column)
    {
        var (longest, largest) = ("", 0.0);
        var textWidth = 0.0;
        foreach (var row in rows)
        {
            var value = column.Of(row).Value;
            if (value.IsText && value.GetText() is var text && (text.Length > longest.Length || rows.Count <= MostWrappedRows))
            {
                (longest, textWidth) = (text, Math.Max(textWidth, CellText.Width(text)));
            }
            else if (value.IsNumber)
            {
                largest = Math.Max(largest, Math.Abs(value.GetNumber()));
            }
        }

        var figureWidth = column.Format switch
        {
            Formats.Text => 0,
            Formats.Day or Formats.Time or Formats.Month => column.Format.Length,
            _ => Math.Max(7, largest.ToString("N0").Length + column.Format[(column.Format.LastIndexOf('.') + 1)..].Length),
        };
        var header = column.Header.Value.GetText();
        var headerWidth = Math.Max(header.Split(' ').Max(CellText.Width), Math.Min(CellText.Width(header), (CellText.Width(header) / 2) + 2));
        return Math.Ceiling(Math.Max(Math.Max(textWidth + 1, figureWidth), headerWidth * 1.1) + 2);
    }
}
