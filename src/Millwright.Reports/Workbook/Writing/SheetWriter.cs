using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>A worksheet that is written from the top down: titles, paragraphs, short tables and charts.</summary>
internal sealed class SheetWriter(Book book, IXLWorksheet cells)
{
    public const int CurveChartRows = 22;

    private const int MonthChartRows = 15;

    /// <summary>A header that is a formula cannot be measured.</summary>
    private const int FormulaHeaderLines = 3;

    /// <summary>How much wider a header's bold letters are.</summary>
    private const double BoldFactor = 1.08;

    private double[] _widths = [];

    public Book Book => book;

    public IXLWorksheet Cells => cells;

    /// <summary>The next row to be written.</summary>
    public int Row { get; set; } = 1;

    public List<(Chart Chart, Area Where)> Charts { get; } = [];

    /// <summary>The table that takes the rest of the sheet, if any.</summary>
    public LongTable? Streamed { get; set; }

    /// <summary>What must be read before the sheet's figures. It is written under the title, or above a long table.</summary>
    public string? Caution { get; set; }

    public static int BarChartRows(int bars) => 5 + (bars * 3 / 2);

    /// <summary>Sets the columns' widths. Paragraphs and charts take all these columns.</summary>
    public SheetWriter Widths(params double[] digits)
    {
        _widths = digits;
        for (var i = 0; i < digits.Length; i++)
        {
            cells.Column(i + 1).Width = digits[i];
        }

        return this;
    }

    public XLCellValue ValueAt(int row, int column) =>
        Streamed is { } table && row >= table.FirstRow ? table.Cell(row - table.FirstRow, column - 1) : cells.Cell(row, column).Value;

    public void Title(string text)
    {
        Paragraph(text, Look.Title, scale: 1.6);
        SayCaution();
    }

    /// <summary>Writes <see cref="Caution"/> at the cursor, unless it has been written.</summary>
    public void SayCaution()
    {
        if (Caution is { } caution)
        {
            Paragraph(caution, Look.Caution);
            Caution = null;
        }
    }

    /// <summary>A heading, after a blank row.</summary>
    public void Heading(string text)
    {
        Row++;
        Paragraph(text, Look.Heading, scale: 1.3);
    }

    /// <summary>Text across the sheet, in a row that is tall enough: a merged cell does not grow by itself.</summary>
    /// <param name="text">The text.</param>
    /// <param name="look">Its style.</param>
    /// <param name="scale">How many times the usual size that style's letters are.</param>
    public Area Paragraph(Content text, Action<IXLStyle>? look = null, double scale = 1)
    {
        var area = new Area(this, Row++, 1);
        Put(area, text);
        (area with { Columns = _widths.Length }).Range.Merge();
        var style = area.Range.FirstCell().Style;
        style.Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);
        Look.Align(style, Formats.Text, first: true);
        look?.Invoke(style);
        cells.Row(area.Top).Height = Look.Height(text.Lines(_widths.Sum() / scale) * scale);
        return area;
    }

    /// <summary>Writes one cell.</summary>
    public Area Put(Area at, Content content, string? format = null)
    {
        var cell = cells.Cell(at.Top, at.Left);
        if (content.Expression is { } formula)
        {
            cell.FormulaA1 = formula;
        }
        else
        {
            // ClosedXML takes one leading apostrophe for Excel's mark of text, which keeps the cell text when it is edited.
            cell.Value = content.Value.IsText && content.Value.GetText() is ['=' or '+' or '-' or '@' or '\'', ..] text
                ? CellText.Cut("'" + text, CellText.Longest)
                : content.Value;
        }

        // A formula in a cell of text format would turn into text when it is edited.
        if (format is not (null or Formats.Text or Formats.General))
        {
            cell.Style.NumberFormat.Format = format;
        }

        if (content.IsInput)
        {
            Look.Input(cell.Style);
        }

        return at;
    }

    /// <summary>A header and its rows, at the cursor.</summary>
    /// <returns>The rows, without the header.</returns>
    public Area Table<T>(IEnumerable<T> rows, params IReadOnlyList<SheetColumn<T>> columns)
    {
        var header = Line(columns, column => column.Header, isHeader: true);
        foreach (var row in rows)
        {
            Line(columns, column => column.Of(row), isHeader: false);
        }

        return header with { Top = header.Top + 1, Rows = Row - header.Top - 1 };
    }

    /// <summary>Charts at the cursor, two abreast; a single one takes the whole width.</summary>
    public void Draw(params IReadOnlyList<Chart> charts)
    {
        double Imbalance(int columns) => Math.Abs(_widths[..columns].Sum() - _widths[columns..].Sum());
        var half = Enumerable.Range(1, Math.Max(1, _widths.Length - 1)).MinBy(Imbalance);
        foreach (var pair in charts.Chunk(2))
        {
            var rows = pair.Max(chart => chart.Kind switch
            {
                ChartKind.Bars => BarChartRows(chart.Series[0].X.Rows),
                ChartKind.Months => MonthChartRows,
                _ => CurveChartRows,
            });
            Row++;
            Charts.Add((pair[0], new(this, Row, 1, rows, charts.Count == 1 ? _widths.Length : half)));
            Charts.AddRange(pair.Skip(1).Select(chart => (chart, new Area(this, Row, half + 1, rows, _widths.Length - half))));
            Row += rows;
        }
    }

    /// <summary>Makes a cell the one that is selected when the sheet is first shown.</summary>
    public void Select(Area area)
    {
        cells.SelectedRanges.RemoveAll();
        cells.Cell(area.Top, area.Left).SetActive().Select();
    }

    /// <summary>Starts a new printed page at the cursor.</summary>
    public void BreakPage() => cells.PageSetup.AddHorizontalPageBreak(Row - 1);

    /// <summary>The whole of a sheet that has nothing to show: its name, and why.</summary>
    public void SayWhyEmpty(string reason)
    {
        Widths(30, 30, 30).Title(cells.Name);
        Paragraph(reason);
    }

    private static int HeaderLines(Content header, double width) =>
        header.Expression is null ? header.Lines(width / BoldFactor) : FormulaHeaderLines;

    private Area Line<T>(IReadOnlyList<SheetColumn<T>> columns, Func<SheetColumn<T>, Content> contentOf, bool isHeader)
    {
        var (left, lines) = (1, 1);
        foreach (var column in columns)
        {
            var content = contentOf(column);
            var area = Put(new(this, Row, left, 1, column.Span), content, isHeader ? null : column.Format);
            var style = column.Span > 1 ? area.Range.Merge().Style : cells.Cell(Row, left).Style;
            Action<IXLStyle> look = isHeader ? Look.Header : Look.Body;
            look(style);
            Look.Align(style, column.Format, first: left == 1);
            if (content.Value.IsText || column.Format == Formats.Text)
            {
                style.Alignment.SetWrapText();
            }

            var indent = left > 1 && column.Format == Formats.Text ? Look.IndentWidth : 0;
            var width = Enumerable.Range(left, column.Span).Sum(i => cells.Column(i).Width) - indent;
            lines = Math.Max(lines, isHeader ? HeaderLines(content, width) : content.Lines(width));
            left += column.Span;
        }

        cells.Row(Row).Height = Look.Height(lines);
        return new(this, Row++, 1, 1, left - 1);
    }
}
