namespace Millwright.Reports.Pdf;

/// <summary>
/// Where a table's columns stand. Figures get the room that they need, words share the rest, and the type shrinks as a last
/// resort.
/// </summary>
internal sealed class TableGrid
{
    private const double Gutter = 10;

    /// <summary>Words after figures need a wider gutter, because the two are aligned towards each other.</summary>
    private const double WideGutterFactor = 1.7;

    private const double NarrowestBar = 70;

    /// <summary>The most spare room for a column of text. With more, the eye would lose its row.</summary>
    private const double MostSpare = 45;

    /// <summary>How many times the spare room of a column of text a column of bars takes.</summary>
    private const double SpareForBars = 8;

    /// <summary>Where room is short, how many times as wide as the others a column of words may grow.</summary>
    private const double GrowthOfWords = 2.5;

    // A column of words is never narrower than a long word. A word beyond the longest is broken.
    private const double LongWord = 62;
    private const double LongestWord = 85;

    // The type shrinks in steps, to half its size at the least.
    private const double ShrinkStep = 0.05;
    private const int MostShrinkSteps = 10;

    private readonly Typesetter _type;
    private readonly PageTable _table;

    /// <summary>For each column, the widest part that follows a figure's whole number.</summary>
    private readonly double[] _fractions;

    private TableGrid(Typesetter type, PageTable table, double width, double scale)
    {
        _type = type;
        _table = table;
        Text = TextStyle.Cell with { Size = TextStyle.Cell.Size * scale };
        Under = TextStyle.Small with { Size = TextStyle.Small.Size * scale };
        Title = Text.Strong with { Size = 7.6 * scale, Colour = Palette.Muted };
        var columns = Enumerable.Range(0, _table.Columns.Count).ToList();
        _fractions = [.. columns.Select(WidestFraction)];
        Bars = new BarScale(_table.Rows.SelectMany(row => row).Select(cell => cell.Bar).OfType<Bar>());
        var needs = columns.Select(i => Needs(i, scale)).ToList();

        var before = columns.Select(i => GutterBefore(i, scale)).ToList();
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

    public static TableGrid Fit(Typesetter type, PageTable table, double width)
    {
        var grid = new TableGrid(type, table, width, 1);
        for (var step = 1; step <= MostShrinkSteps && !grid.Fits; step++)
        {
            grid = new TableGrid(type, table, width, 1 - (ShrinkStep * step));
        }

        return grid;
    }

    public double Right(int column) => Lefts[column] + Widths[column];

    public TextStyle StyleOf(TableCell cell) => cell switch
    {
        { Alert: true } => Text.Strong.In(Palette.Amber),
        { Strong: true } => Text.Strong,
        { Muted: true } => Text.In(Palette.Muted),
        _ => Text,
    };

    /// <summary>How far from the right a figure ends, for its decimal point to stand under the others.</summary>
    public double Inset(int column, TableCell cell) => IsNumber(cell) ? Math.Max(0, _fractions[column] - Fraction(cell)) : 0;

    private static bool IsNumber(TableCell cell) => cell.Text.Any(char.IsAsciiDigit) && !cell.Text.Any(char.IsLetter);

    private IEnumerable<TableCell> CellsOf(int column) => _table.Rows.Select(row => row[column]);

    private double Widest(int column, Func<TableCell, double> widthOf) => CellsOf(column).Select(widthOf).DefaultIfEmpty().Max();

    private double WidestFraction(int column)
    {
        var alignsRight = _table.UnitsByRow || CellsOf(column).Any(cell => cell.Under.Length > 0);
        return alignsRight ? 0 : Widest(column, Fraction);
    }

    private double Fraction(TableCell cell)
    {
        var point = cell.Text.IndexOfAny(['.', '%']);
        return IsNumber(cell) && point >= 0 ? _type.Width(cell.Text[point..], Text) : 0;
    }

    private double GutterBefore(int column, double scale)
    {
        if (column == 0)
        {
            return 0;
        }

        var isWordsAfterFigures = (_table.Columns[column - 1].Kind, _table.Columns[column].Kind) is (ColumnKind.Figures, ColumnKind.Words);
        return Gutter * scale * (isWordsAfterFigures ? WideGutterFactor : 1);
    }

    /// <summary>The least width at which a column can be read, and that at which nothing in it wraps.</summary>
    private (double Least, double Wanted) Needs(int i, double scale)
    {
        var column = _table.Columns[i];
        var widestText = Widest(i, cell => _type.Width(cell.Text, StyleOf(cell)) + Inset(i, cell));
        var widestCell = Math.Max(widestText, Widest(i, cell => _type.Width(cell.Under, Under)));
        var widestWord = Widest(i, cell => _type.WidestWord(cell.Text, StyleOf(cell)));
        var leastForCells = column.Kind switch
        {
            ColumnKind.Figures => widestCell,
            ColumnKind.Bars => NarrowestBar * scale,
            _ => Math.Min(widestCell, Math.Clamp(widestWord, LongWord * scale, LongestWord * scale)),
        };
        var widestHeaderWord = Math.Max(_type.WidestWord(column.Title, Title), _type.WidestWord(column.Unit, Under));
        var least = Math.Max(Math.Min(LongWord * scale, widestHeaderWord), leastForCells);

        var header = Math.Max(_type.Width(column.Title, Title), _type.Width(column.Unit, Under));
        var roomy = column.Kind == ColumnKind.Bars ? 1.5 * least : least;
        return (least, Math.Max(roomy, Math.Max(widestCell, header)));
    }

    private double[] Share(List<(double Least, double Wanted)> needs, double room)
    {
        var spare = room - needs.Sum(need => need.Wanted);
        if (spare >= 0)
        {
            var shares = _table.Columns.Select(column => column.Kind == ColumnKind.Bars ? SpareForBars : 1).ToList();
            var each = Math.Min(spare / shares.Sum(), MostSpare);
            return [.. needs.Select((need, i) => need.Wanted + (each * shares[i]))];
        }

        // Every column grows from its least towards what it wants, up to one common limit, which bisection finds.
        var slowness = _table.Columns.Select(column => column.Kind == ColumnKind.Words ? 1 : GrowthOfWords).ToList();
        double[] At(double limit) => [.. needs.Select((need, i) => Math.Clamp(limit / slowness[i], need.Least, need.Wanted))];
        var (low, high) = (0.0, 3 * room);
        while (high - low > 0.01)
        {
            var middle = (low + high) / 2;
            (low, high) = At(middle).Sum() > room ? (low, middle) : (middle, high);
        }

        return At(low);
    }
}
