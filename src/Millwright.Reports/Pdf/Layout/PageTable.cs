using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>A ruled table. Words wrap, figures stand right and on their decimal points, and the header repeats on each page.</summary>
internal sealed record PageTable(IReadOnlyList<Column> Columns, IReadOnlyList<IReadOnlyList<TableCell>> Rows) : PageBlock
{
    private const double Padding = 3.2;

    /// <summary>Rows that are no taller than this together are never split.</summary>
    private const double ShortTable = 175;

    /// <summary>The fewest rows of a split table on its first page, and on its last.</summary>
    private const int FewestRowsAtAnEnd = 3;

    public int MostLines { get; init; } = 12;

    /// <summary>True where each row has its own unit, so that lining up decimal points would only make the columns ragged.</summary>
    public bool UnitsByRow { get; init; }

    /// <summary>Small print that stays with the last row.</summary>
    public string Note { get; init; } = "";

    /// <summary>A table of some items, from each column with its cell for an item. A null column is left out.</summary>
    public static PageTable Of<T>(IEnumerable<T> items, params (Column? Column, Func<T, TableCell> Cell)[] columns)
    {
        var shown = columns.Where(column => column.Column is not null).ToList();
        var rows = items.Select(item => shown.ConvertAll(column => column.Cell(item)));
        return new([.. shown.Select(column => column.Column).OfType<Column>()], [.. rows]);
    }

    /// <summary>Figures of some items that are printed alike, as a column's cells.</summary>
    public static Func<T, TableCell> Alike<T>(IReadOnlyList<T> items, Func<T, Estimate> figure, Func<Estimate, int?, Rounded> print)
    {
        var estimates = items.Select(figure).ToList();
        var printed = Rounded.Alike(estimates, print);
        return item => printed[estimates.IndexOf(figure(item))];
    }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var grid = TableGrid.Fit(type, this, width);
        var header = Header(type, grid, width);
        var note = (Paragraph.Note(Note) with { Gap = 4 }).Lay(type, width);
        var laid = Rows.Select(row => Row(type, grid, row, width)).ToList();
        var isShort = laid.Sum(row => row.Height) <= ShortTable;
        bool KeepsWithNext(int row)
        {
            if (row == Rows.Count - 1)
            {
                return note.Count > 0;
            }

            return isShort || row + 1 < FewestRowsAtAnEnd || row >= Rows.Count - FewestRowsAtAnEnd;
        }

        var rows = laid.Select((row, i) => row with { Header = header, KeepWithNext = KeepsWithNext(i) });
        return [header with { Gap = 8, KeepWithNext = true }, .. rows, .. note];
    }

    private Slice Header(Typesetter type, TableGrid grid, double width)
    {
        var canvas = new Canvas(type);
        var titles = Columns.Select((column, i) => type.Wrap(column.Title, grid.Title, grid.Widths[i], mostLines: 4)).ToList();
        var units = Columns.Select((column, i) => type.Wrap(column.Unit, grid.Under, grid.Widths[i], mostLines: 3)).ToList();
        var titleHeight = titles.Max(lines => lines.Count) * grid.Title.LineHeight;
        var height = titleHeight + (units.Max(lines => lines.Count) * grid.Under.LineHeight) + Padding;
        foreach (var (i, column) in Columns.Index())
        {
            var (x, align) = column.Kind == ColumnKind.Figures
                ? (grid.Right(i), HorizontalAlignment.Right)
                : (grid.Lefts[i], HorizontalAlignment.Left);
            canvas.Lines(x, titleHeight - (titles[i].Count * grid.Title.LineHeight), titles[i], grid.Title, align);
            canvas.Lines(x, titleHeight, units[i], grid.Under, align);
        }

        canvas.Line(0, height, width, height, new(Palette.Muted, 0.7));
        return canvas.ToSlice(height);
    }

    private Slice Row(Typesetter type, TableGrid grid, IReadOnlyList<TableCell> row, double width)
    {
        var canvas = new Canvas(type);
        var bottom = Padding + grid.Text.LineHeight;
        foreach (var (i, cell) in row.Index())
        {
            var style = grid.StyleOf(cell);
            if (cell.Bar is { } bar)
            {
                grid.Bars.Draw(canvas, bar, new(grid.Lefts[i], Padding + 1, grid.Widths[i], style.LineHeight - 2));
            }
            else if (Columns[i].Kind == ColumnKind.Figures)
            {
                canvas.Text(grid.Right(i) - grid.Inset(i, cell), Padding, cell.Text, style, HorizontalAlignment.Right);
                canvas.Text(grid.Right(i), Padding + style.LineHeight, cell.Under, grid.Under, HorizontalAlignment.Right);
                var smallPrintHeight = cell.Under.Length > 0 ? grid.Under.LineHeight : 0;
                bottom = Math.Max(bottom, Padding + style.LineHeight + smallPrintHeight);
            }
            else
            {
                var lines = cell.Items.SelectMany(item => type.Wrap(item, style, grid.Widths[i], MostLines));
                var textBottom = canvas.Lines(grid.Lefts[i], Padding, lines, style);
                var smallPrint = type.Wrap(cell.Under, grid.Under, grid.Widths[i], MostLines);
                bottom = Math.Max(bottom, canvas.Lines(grid.Lefts[i], textBottom, smallPrint, grid.Under));
            }
        }

        canvas.Line(0, bottom + Padding, width, bottom + Padding, Stroke.Hairline);
        return canvas.ToSlice(bottom + Padding);
    }
}
