namespace Millwright.Reports.Pdf;

/// <summary>
/// Where a table's columns stand. Figures get the room that they need, words share the rest, and the type shrinks as a last
/// resort.
/// </summary>
internal sealed class TableGrid
{
    private const double Gutter = 10;
    private const double LeastBar = 70;
    private const double MostAir = 45;
    private const double LongWord = 62;
    private const double LongestWord = 85;

    private readonly Typesetter type;
    private readonly Table table;
    private readonly double[] fractions;

    private TableGrid(Typesetter type, Table table, double width, double scale)
    {
        (this.type, this.table) = (type, table);
        Text = TextStyle.Cell with { Size = TextStyle.Cell.Size * scale };
        Under = TextStyle.Small with { Size = TextStyle.Small.Size * scale };
        Title = Text.Strong with { Size = 7.6 * scale, Colour = Palette.Muted };
        var columns = Enumerable.Range(0, table.Columns.Count).ToList();
        fractions = [.. columns.Select(i =>
            table.UnitsByRow || CellsOf(i).Any(cell => cell.Under.Length > 0) ? 0 : CellsOf(i).Select(Fraction).DefaultIfEmpty().Max())];
        Bars = new BarScale(table.Rows.SelectMany(row => row).Select(cell => cell.Bar).OfType<Bar>());
        var needs = columns.Select(i => Needs(i, scale)).ToList();

        // Words that follow figures need more air, as the two lean towards each other.
        bool Leans(int i) => table.Columns[i].Kind == ColumnKind.Words && table.Columns[i - 1].Kind == ColumnKind.Figures;
        var before = columns.Select(i => i == 0 ? 0 : Gutter * scale * (Leans(i) ? 1.7 : 1)).ToList();
        var gutters = before.Sum();
        Fits = needs.Sum(need => need.Least) + gutters <= width;
        Widths = Share(needs, width - gutters);
        Lefts = [.. columns.Select(i => Widths.Take(i).Sum() + before.Take(i + 1).Sum())];
    }

    public TextStyle Text { get; }

    public TextStyle Under { get; }

    public TextStyle Title { get; }

    public IReadOnlyList<double> Lefts { get; }

    public IReadOnlyList<double> Widths { get; }

    public BarScale Bars { get; }

    private bool Fits { get; }

    public static TableGrid Fit(Typesetter type, Table table, double width) =>
        Enumerable.Range(0, 10).Select(step => new TableGrid(type, table, width, 1 - (0.05 * step))).FirstOrDefault(grid => grid.Fits)
        ?? new TableGrid(type, table, width, 0.5);

    public double Right(int column) => Lefts[column] + Widths[column];

    public TextStyle StyleOf(Cell cell) =>
        cell.Alert ? Text.Strong.In(Palette.Amber) : cell.Strong ? Text.Strong : cell.Muted ? Text.In(Palette.Muted) : Text;

    /// <summary>How far from the right a figure ends, for its decimal point to stand under the others.</summary>
    public double Inset(int column, Cell cell) => IsNumber(cell) ? Math.Max(0, fractions[column] - Fraction(cell)) : 0;

    private static bool IsNumber(Cell cell) => cell.Text.Any(char.IsAsciiDigit) && !cell.Text.Any(char.IsLetter);

    private IEnumerable<Cell> CellsOf(int column) => table.Rows.Select(row => row[column]);

    private double Fraction(Cell cell) => !IsNumber(cell) ? 0
        : type.Width(cell.Text[(cell.Text.IndexOfAny(['.', '%']) is >= 0 and var point ? point : cell.Text.Length)..], Text);

    private (double Least, double Wanted) Needs(int i, double scale)
    {
        var column = table.Columns[i];
        var heading = Math.Min(LongWord * scale, Math.Max(type.WidestWord(column.Title, Title), type.WidestWord(column.Unit, Under)));
        var whole = CellsOf(i)
            .Select(c => Math.Max(type.Width(c.Text, StyleOf(c)) + Inset(i, c), type.Width(c.Under, Under)))
            .DefaultIfEmpty()
            .Max();
        var word = CellsOf(i).Select(c => type.WidestWord(c.Text, StyleOf(c))).DefaultIfEmpty().Max();
        var least = Math.Max(heading, column.Kind switch
        {
            ColumnKind.Figures => whole,
            ColumnKind.Bars => LeastBar * scale,
            _ => Math.Min(whole, Math.Clamp(word, LongWord * scale, LongestWord * scale)),
        });
        var title = Math.Max(type.Width(column.Title, Title), type.Width(column.Unit, Under));
        return (least, Math.Max(Math.Max(least, whole), column.Kind == ColumnKind.Bars ? Math.Max(title, 1.5 * least) : title));
    }

    private double[] Share(List<(double Least, double Wanted)> needs, double room)
    {
        var spare = room - needs.Sum(need => need.Wanted);
        if (spare >= 0)
        {
            // Bars take most of what is spare. Figures are not spread so far that the eye loses its row.
            var takers = table.Columns.Select(c => c.Kind == ColumnKind.Bars ? 8.0 : 1).ToList();
            var each = Math.Min(spare / takers.Sum(), MostAir);
            return [.. needs.Select((need, i) => need.Wanted + (each * takers[i]))];
        }

        // Every column grows from its least towards what it wants, up to one common limit; words grow fastest.
        double[] At(double limit) =>
            [.. needs.Select((need, i) =>
                Math.Clamp(table.Columns[i].Kind == ColumnKind.Words ? limit : limit / 2.5, need.Least, need.Wanted))];
        var (low, high) = (0.0, 3 * room);
        while (high - low > 0.01)
        {
            var middle = (low + high) / 2;
            (low, high) = At(middle).Sum() > room ? (low, middle) : (middle, high);
        }

        return At(low);
    }
}
