namespace Millwright.Reports.Pdf;

/// <summary>Running text. A page never ends after its first line or before its last.</summary>
internal sealed record Paragraph(string Text) : PageBlock
{
    private const double BulletIndent = 11;
    private const int MostLeadLines = 3;

    public TextStyle Style { get; init; } = TextStyle.Body;

    /// <summary>Bold words that open it.</summary>
    public string Lead { get; init; } = "";

    /// <summary>A sign that hangs before it, making it an item of a list.</summary>
    public (string Sign, TextStyle Style)? Bullet { get; init; }

    public double Gap { get; init; } = 6;

    /// <summary>The space at its left, where it has no bullet.</summary>
    public double Indent { get; init; }

    public int MostLines { get; init; } = int.MaxValue;

    public bool KeepWithNext { get; init; }

    /// <summary>Small print under a table or a chart.</summary>
    public static Paragraph Note(string text) => new(text) { Style = TextStyle.Note, Gap = 5 };

    /// <summary>What introduces a table or a chart, and stays on its page.</summary>
    public static Paragraph Intro(string text) => new(text) { Gap = 4, KeepWithNext = true };

    public static Paragraph Item(string text, string lead = "") =>
        new(text) { Lead = lead, Bullet = ("•", TextStyle.Body.In(Palette.Middle)), Gap = 3 };

    public static Paragraph Caution(string text, string lead = "") =>
        Item(text, lead) with { Bullet = ("!", TextStyle.Body.In(Palette.Amber).Strong) };

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var left = Bullet is null ? Indent : BulletIndent;
        var lead = type.Wrap(Lead, Style.Strong, width - left, Math.Min(MostLines, MostLeadLines));

        // The text runs on from the lead's last line.
        var firstTextLine = Math.Max(0, lead.Count - 1);
        var indent = lead.Count == 0 ? 0 : type.Width(lead[^1] + " ", Style.Strong);
        var lines = type.Wrap(Text, Style, width - left, MostLines - firstTextLine, indent);
        var count = Math.Max(lead.Count, firstTextLine + lines.Count);
        List<Slice> slices = [];
        for (var i = 0; i < count; i++)
        {
            var canvas = new Canvas(type);
            if (i == 0 && Bullet is var (sign, style))
            {
                canvas.Text(1, 0, sign, Style with { Colour = style.Colour, Bold = style.Bold });
            }

            canvas.Text(left, 0, lead.ElementAtOrDefault(i) ?? "", Style.Strong);
            canvas.Text(i == firstTextLine ? left + indent : left, 0, lines.ElementAtOrDefault(i - firstTextLine) ?? "", Style);
            var wouldStrandALine = count > 1 && (i == 0 || i == count - 2);
            slices.Add(canvas.ToSlice(Style.LineHeight) with { Gap = i == 0 ? Gap : 0, KeepWithNext = KeepWithNext || wouldStrandALine });
        }

        return slices;
    }
}
