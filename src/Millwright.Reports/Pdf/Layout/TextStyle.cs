using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>How text is set. Sizes, like every length in the PDF, are in points.</summary>
internal sealed record TextStyle(double Size, OxyColor Colour, bool Bold = false, double Leading = 1.38)
{
    /// <summary>The height of the built-in font's capitals, in ems.</summary>
    private const double CapHeight = 0.73;

    public static TextStyle Title { get; } = new(23, Palette.Ink, true, 1.2);

    public static TextStyle Section { get; } = new(16, Palette.Accent, true, 1.25);

    public static TextStyle Topic { get; } = new(11, Palette.Ink, true);

    public static TextStyle Body { get; } = new(9.2, Palette.Ink, Leading: 1.45);

    public static TextStyle Cell { get; } = new(8.2, Palette.Ink, Leading: 1.32);

    public static TextStyle Note { get; } = new(7.8, Palette.Muted);

    public static TextStyle Small { get; } = new(7, Palette.Muted, Leading: 1.3);

    public double LineHeight => Size * Leading;

    /// <summary>From the top of a line to its baseline, such that capitals and digits stand in the line's middle.</summary>
    public double Ascent => (LineHeight / 2) + (CapHeight / 2 * Size);

    public TextStyle Strong => this with { Bold = true };

    public TextStyle In(OxyColor colour) => this with { Colour = colour };
}
