namespace Millwright.Reports.Pdf;

/// <summary>Blocks on a tinted ground, with a bar down the left: the recommendation, or why there is none.</summary>
internal sealed record Panel(IReadOnlyList<PageBlock> Blocks) : PageBlock
{
    private const double Side = 14;
    private const double Top = 10;

    public double Gap { get; init; } = 10;

    /// <summary>Whether it is amber, for what needs attention.</summary>
    public bool IsCaution { get; init; }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var inside = Slice.Stack(type, width - (2 * Side), Blocks);
        var canvas = new Canvas(type);
        var height = inside.Height + (2 * Top);
        canvas.Box(new(0, 0, width, height), IsCaution ? Palette.AmberWash : Palette.Wash);
        canvas.Box(new(0, 0, 3, height), IsCaution ? Palette.Amber : Palette.Accent);
        canvas.Place(Side, Top, inside);
        return [canvas.ToSlice(height) with { Gap = Gap }];
    }
}
