using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Collects the marks of a page, or of a part of one.</summary>
internal sealed class Canvas(Typesetter type)
{
    private readonly List<Mark> _marks = [];

    public Typesetter Type => type;

    public IReadOnlyList<Mark> Marks => _marks;

    public void Add(Mark mark) => _marks.Add(mark);

    /// <summary>Draws one line of text, whose top is at <paramref name="top"/>, and returns where it ends.</summary>
    public double Text(double x, double top, string text, TextStyle style, HorizontalAlignment align = HorizontalAlignment.Left)
    {
        var runs = type.Runs(text, style);
        x -= align switch
        {
            HorizontalAlignment.Center => runs.Sum(run => run.Width) / 2,
            HorizontalAlignment.Right => runs.Sum(run => run.Width),
            _ => 0,
        };
        foreach (var run in runs)
        {
            _marks.Add(new TextMark(new(x, top + style.Ascent), run.Text, run.Font, style));
            x += run.Width;
        }

        return x;
    }

    /// <summary>Draws lines one under another, and returns the bottom of the last.</summary>
    public double Lines(
        double x, double top, IEnumerable<string> lines, TextStyle style, HorizontalAlignment align = HorizontalAlignment.Left)
    {
        foreach (var line in lines)
        {
            Text(x, top, line, style, align);
            top += style.LineHeight;
        }

        return top;
    }

    public void Line(double x1, double y1, double x2, double y2, Stroke stroke) =>
        _marks.Add(new PathMark([new(x1, y1), new(x2, y2)], false, Palette.None, stroke));

    public void Box(OxyRect box, OxyColor fill, Stroke stroke = default) =>
        _marks.Add(new PathMark([box.TopLeft, box.TopRight, box.BottomRight, box.BottomLeft], true, fill, stroke));

    public void Dot(double x, double y, double radius, OxyColor fill, Stroke stroke = default) =>
        _marks.Add(new EllipseMark(new(x - radius, y - radius, 2 * radius, 2 * radius), fill, stroke));

    public void Place(double x, double y, Slice slice) => _marks.Add(new GroupMark(new(x, y), slice.Marks));

    public Slice ToSlice(double height) => new(height, _marks);
}
