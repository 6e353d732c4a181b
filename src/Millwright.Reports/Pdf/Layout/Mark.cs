using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Something drawn. Positions run right and down from the top left corner.</summary>
internal abstract record Mark;

/// <summary>Text of one font, from a point on its baseline.</summary>
internal sealed record TextMark(ScreenPoint At, string Text, FontFile Font, TextStyle Style) : Mark;

/// <summary>A line through points, or where it is closed a polygon.</summary>
internal sealed record PathMark(IReadOnlyList<ScreenPoint> Points, bool Closed, OxyColor Fill, Stroke Stroke) : Mark;

internal sealed record EllipseMark(OxyRect Box, OxyColor Fill, Stroke Stroke) : Mark;

/// <summary>Marks moved by an offset, and seen only within <paramref name="Clip"/> where there is one.</summary>
internal sealed record GroupMark(ScreenVector Offset, IReadOnlyList<Mark> Marks, OxyRect? Clip = null) : Mark;

/// <summary>An area that leads, when clicked, to a bookmark's place.</summary>
internal sealed record LinkMark(OxyRect Box, Bookmark Target) : Mark;

/// <summary>A pen; the default draws nothing. Dashes are in multiples of the thickness.</summary>
internal readonly record struct Stroke(OxyColor Colour, double Thickness, double[]? Dashes = null)
{
    public static Stroke Hairline { get; } = new(Palette.Rule, 0.5);
}

/// <summary>A heading's place; <paramref name="Page"/> counts from 1.</summary>
internal sealed record Bookmark(string Title, int Level, int Page, double Top);
