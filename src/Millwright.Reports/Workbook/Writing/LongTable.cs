using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>
/// A table that takes the rest of its sheet, with filters and a frozen header. ClosedXML holds only its header and
/// one empty row that carries the styles: <see cref="RowStream"/> writes the rows.
/// </summary>
/// <param name="FirstRow">The sheet's row of the table's first.</param>
/// <param name="Rows">How many it has.</param>
/// <param name="Cell">The value in a row and a column, both counted from 0.</param>
/// <param name="Lines">The lines of text that a row is tall.</param>
internal sealed record LongTable(int FirstRow, int Rows, Func<int, int, XLCellValue> Cell, Func<int, int> Lines)
{
    /// <summary>The most rows that a sheet shows.</summary>
    public const int MostRows = 50_000;

    // In digits: the column beyond which text wraps, what a screen or an upright page shows, and what can be read on one page.
    private const double WidestText = 56;
    private const double Screen = 110;
    private const double WidestPage = 260;

    /// <summary>For a table that is too long to show whole, a note that says so, and where the rest is.</summary>
    public static string[] NoteOfTheFirst(int rows, string? restIn)
    {
        if (rows <= MostRows)
        {
            return [];
        }

        var note = $"These are the first {Numbers.Count(MostRows)} of {Numbers.Count(rows)} rows.";
        return [restIn is null ? note : $"{note} {restIn} has them all."];
    }

    /// <summary>Writes the notes, if any, and then the table, as far as <see cref="MostRows"/>.</summary>
    /// <returns>The rows, without the header.</returns>
    public static Area Write<T>(
        SheetWriter sheet, IReadOnlyList<T> rows, IReadOnlyList<SheetColumn<T>> columns, int frozenColumns,
        params IEnumerable<string> notes)
    {
        rows = rows.Count > MostRows ? [.. rows.Take(MostRows)] : rows;
        var needed = columns.Select(column => Width(rows, column)).ToList();
        var widths = needed.Select(width => Math.Min(width, WidestText)).ToArray();

        // A note takes only the columns that are in view.
        var inView = widths.TakeWhile((_, i) => widths[..i].Sum() < Screen);
        sheet.Widths(widths).Widths([.. inView]);
        sheet.SayCaution();
        foreach (var note in notes)
        {
            sheet.Paragraph(note, Look.Caution);
        }

        var body = sheet.Table<T>([], columns) with { Rows = rows.Count };
        var header = body.Header;

        // The filter buttons take the foot of the header.
        sheet.Cells.Row(header.Top).Height += Look.Height(1);
        for (var i = 0; i < columns.Count; i++)
        {
            var style = sheet.Cells.Cell(body.Top, i + 1).Style;
            Look.Body(style);
            Look.Align(style, columns[i].Format, first: i == 0);
            style.NumberFormat.SetFormat(columns[i].Format).Alignment.SetWrapText(needed[i] > WidestText);
            if (columns[i].IsInput)
            {
                Look.Input(style);
            }
        }

        (header with { Rows = rows.Count + 1 }).Range.SetAutoFilter();
        sheet.Cells.SheetView.Freeze(header.Top, frozenColumns);
        Print(sheet.Cells.PageSetup, widths.Sum(), header.Top, frozenColumns);

        var wrapped = columns.Where((_, i) => needed[i] > WidestText).ToList();
        int Lines(int row) => wrapped.Count == 0 ? 1 : wrapped.Max(column => column.Of(rows[row]).Lines(WidestText - Look.IndentWidth));
        sheet.Streamed = new(body.Top, rows.Count, (row, column) => columns[column].Of(rows[row]).Value, Lines);
        return body;
    }

    private static void Print(IXLPageSetup page, double width, int headerRow, int frozenColumns)
    {
        page.SetRowsToRepeatAtTop(headerRow, headerRow);
        page.PageOrientation = width > Screen ? XLPageOrientation.Landscape : XLPageOrientation.Portrait;
        if (width > WidestPage)
        {
            page.PagesWide = (int)Math.Ceiling(width / WidestPage);
            page.PageOrder = XLPageOrderValues.OverThenDown;
            page.SetColumnsToRepeatAtLeft(1, Math.Max(1, frozenColumns));
        }
    }

    /// <summary>The width that shows every cell whole, and the header in two lines.</summary>
    private static double Width<T>(IReadOnlyList<T> rows, SheetColumn<T> column)
    {
        var (textWidth, largest) = (0.0, 0.0);
        foreach (var row in rows)
        {
            var value = column.Of(row).Value;
            if (value.IsText && textWidth < WidestText)
            {
                textWidth = value.GetText().Contains('\n') ? WidestText : Math.Max(textWidth, CellText.Width(value.GetText()));
            }
            else if (value.IsNumber)
            {
                largest = Math.Max(largest, Math.Abs(value.GetNumber()));
            }
        }

        const double Padding = 2;
        var cellWidth = Math.Max(textWidth + 1, FigureWidth(column.Format, largest));
        return Math.Ceiling(Math.Max(cellWidth, HeaderWidth(column.Header.Value.ToString())) + Padding);
    }

    private static int FigureWidth(string format, double largest)
    {
        const int NarrowestFigure = 7;
        var decimals = format[(format.LastIndexOf('.') + 1)..];
        return format switch
        {
            Formats.Text => 0,
            Formats.Day or Formats.Time or Formats.Month => format.Length,
            _ => Math.Max(NarrowestFigure, largest.ToString("N0").Length + decimals.Length),
        };
    }

    private static double HeaderWidth(string header)
    {
        const double BoldFactor = 1.1;
        var inOneLine = CellText.Width(header);
        var inTwoLines = Math.Min(inOneLine, (inOneLine / 2) + 2);
        var widestWord = header.Split(' ').Max(CellText.Width);
        return Math.Max(widestWord, inTwoLines) * BoldFactor;
    }
}
