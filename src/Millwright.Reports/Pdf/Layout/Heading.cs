namespace Millwright.Reports.Pdf;

/// <summary>The title of a section (level 1) or of a topic within one (level 2). Each is a bookmark.</summary>
internal sealed record Heading(string Text, int Level = 2) : PageBlock
{
    /// <summary>The room that a section needs to start on a page that is in use.</summary>
    public double Room { get; init; } = 200;

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var canvas = new Canvas(type);
        var style = Level == 1 ? TextStyle.Section : TextStyle.Topic;
        var bottom = canvas.Lines(0, 0, type.Wrap(Text, style, width, mostLines: 4), style);
        if (Level == 1)
        {
            canvas.Line(0, bottom + 3, width, bottom + 3, new(Palette.Accent, 1));
            bottom += 7;
        }

        var slice = canvas.ToSlice(bottom) with { KeepWithNext = true, Outline = (Text, Level) };
        return [Level == 1 ? slice with { Gap = 30, NeedsRoom = Room } : slice with { Gap = 17 }];
    }
}
