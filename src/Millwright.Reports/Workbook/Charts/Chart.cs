namespace Millwright.Reports.Workbook;

/// <summary>A native chart over a workbook's cells, which follows them when they change.</summary>
/// <param name="Kind">Its form.</param>
/// <param name="Title">A cell's text, or fixed words.</param>
/// <param name="Format">The number format of the figures at the bars' ends; null for none.</param>
/// <param name="Series">What it shows.</param>
internal sealed record Chart(ChartKind Kind, ChartText Title, string? Format, params IReadOnlyList<Series> Series)
{
    /// <summary>The title of a curve's horizontal axis.</summary>
    public string? Across { get; init; }

    /// <summary>Whether a curve's horizontal axis is logarithmic.</summary>
    public bool Logarithmic { get; init; }

    /// <summary>The axis of values.</summary>
    public ValueAxis Axis { get; init; } = new();
}

/// <summary>An axis of values. What is null is left to the spreadsheet.</summary>
internal sealed record ValueAxis(double? Least = null, double? Most = null, double? Step = null, string Format = Formats.General)
{
    /// <summary>For bars that start at 0 and carry their figures, and so need no axis.</summary>
    public static ValueAxis FromZero { get; } = new(Least: 0) { IsHidden = true };

    public bool IsHidden { get; init; }
}

internal enum ChartKind
{
    /// <summary>Horizontal bars, each with its figure.</summary>
    Bars,

    /// <summary>Upright bars, stacked, one for each month.</summary>
    Months,

    /// <summary>Lines over a numeric axis.</summary>
    Curves,
}

/// <summary>Values, and the labels or positions that they stand at.</summary>
internal sealed record Series(string Name, Area X, Area Y, string Colour = Look.Blue, CurveStyle Style = CurveStyle.Line);

/// <summary>How a curve is drawn.</summary>
internal enum CurveStyle
{
    Line,
    Dashed,
    Dotted,
    Point,
}

/// <summary>Fixed words, or those of a cell.</summary>
internal sealed record ChartText(string? Words, Area? Cell)
{
    public static implicit operator ChartText(string words) => new(words, null);

    public static implicit operator ChartText(Area cell) => new(null, cell);
}
