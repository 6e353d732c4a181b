namespace Millwright.Reports.Pdf;

internal enum ColumnKind
{
    Words,
    Figures,
    Bars,
}

/// <summary>A table's column; <paramref name="Unit"/> stands in small print under its title.</summary>
internal sealed record Column(string Title, ColumnKind Kind, string Unit = "")
{
    public static Column Words(string title) => new(title, ColumnKind.Words);

    public static Column Figures(string title, string unit = "") => new(title, ColumnKind.Figures, unit);

    public static Column Bars(string title = "") => new(title, ColumnKind.Bars);

    public static Column Of(PrintedMeasure measure) => Figures(measure.Name, measure.IsShare ? "" : measure.Unit);

    /// <summary>The column, or none.</summary>
    public Column? If(bool wanted) => wanted ? this : null;
}
