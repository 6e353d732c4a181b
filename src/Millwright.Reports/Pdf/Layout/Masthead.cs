namespace Millwright.Reports.Pdf;

/// <summary>The head of a document's first page: what kind it is, its title, and a line under that.</summary>
internal sealed record Masthead(string Kind, string Title, string Subtitle, string Corner = "") : PageBlock
{
    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var canvas = new Canvas(type);
        canvas.Box(new(0, 0, width, 3), Palette.Accent);
        canvas.Text(0, 11, Kind.ToUpperInvariant(), TextStyle.Note.Strong.In(Palette.Accent));
        canvas.Text(width, 11, Corner, TextStyle.Note, OxyPlot.HorizontalAlignment.Right);
        var style = type.Width(Title, TextStyle.Title) > width ? TextStyle.Title with { Size = 15 } : TextStyle.Title;
        var bottom = canvas.Lines(0, 25, type.Wrap(Title, style, width, mostLines: 3), style);
        var under = TextStyle.Body.In(Palette.Muted);
        bottom = canvas.Lines(0, bottom + 1, type.Wrap(Subtitle, under, width, mostLines: 3), under);
        return [canvas.ToSlice(bottom) with { KeepWithNext = true }];
    }
}
