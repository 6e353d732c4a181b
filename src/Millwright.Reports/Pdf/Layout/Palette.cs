using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>One blue, greys, and an amber for what needs attention. They differ in lightness, so a grey print keeps them apart.</summary>
internal static class Palette
{
    public static OxyColor Ink { get; } = OxyColor.FromRgb(0x1C, 0x25, 0x30);

    public static OxyColor Muted { get; } = OxyColor.FromRgb(0x59, 0x64, 0x70);

    public static OxyColor Rule { get; } = OxyColor.FromRgb(0xD5, 0xDA, 0xE0);

    public static OxyColor Wash { get; } = OxyColor.FromRgb(0xF1, 0xF4, 0xF7);

    public static OxyColor Accent { get; } = OxyColor.FromRgb(0x1F, 0x4E, 0x79);

    public static OxyColor Middle { get; } = OxyColor.FromRgb(0x5B, 0x8B, 0xB8);

    public static OxyColor Soft { get; } = OxyColor.FromRgb(0xB4, 0xC9, 0xDE);

    public static OxyColor Band { get; } = OxyColor.FromRgb(0xDC, 0xE6, 0xF1);

    public static OxyColor Amber { get; } = OxyColor.FromRgb(0xA8, 0x4E, 0x08);

    public static OxyColor AmberWash { get; } = OxyColor.FromRgb(0xFD, 0xF3, 0xE3);

    public static OxyColor Paper => OxyColors.White;

    public static OxyColor None => OxyColors.Undefined;
}
