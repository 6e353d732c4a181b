using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>A table's cell: text, with small print under it; or a bar.</summary>
internal sealed record TableCell(string Text, string Under = "")
{
    public bool Strong { get; init; }

    public bool Muted { get; init; }

    /// <summary>Bold and amber.</summary>
    public bool Alert { get; init; }

    public Bar? Bar { get; init; }

    /// <summary>Its text, as parts that each start a line.</summary>
    public IReadOnlyList<string> Items { get; private init; } = [Text];

    public static TableCell List(IReadOnlyList<string> items) => new(items.MaxBy(item => item.Length) ?? "") { Items = items };

    /// <summary>A measure's name over its unit, to head a row.</summary>
    public static TableCell Of(PrintedMeasure measure) => new(measure.Name, measure.IsShare ? "" : measure.Unit);

    public static implicit operator TableCell(string text) => new(text) { Muted = text == Numbers.Unknown };

    /// <summary>The figure, with its interval under it.</summary>
    public static implicit operator TableCell(Rounded figure) =>
        new(figure.Value, figure.Interval) { Muted = figure.Value == Numbers.Unknown };

    public static implicit operator TableCell(Bar bar) => new("") { Bar = bar };
}

/// <summary>A bar from zero, with a whisker over its interval. The bars of a table share a scale.</summary>
internal sealed record Bar(Estimate Size, bool Strong = true)
{
    /// <summary>A lighter stretch that follows on from it.</summary>
    public double Extension { get; init; }

    public static Bar Of(double size, bool strong = true) => new(new(size, null, null), strong);
}
