using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>The scale that some bars share. It always takes in zero.</summary>
internal sealed class BarScale
{
    private readonly double low;
    private readonly double high;

    public BarScale(IEnumerable<Bar> bars)
    {
        var ends = bars
            .SelectMany(bar => new[] { bar.Size.Value + bar.Then, bar.Size.Low, bar.Size.High })
            .OfType<double>()
            .Append(0)
            .ToList();
        (low, high) = (ends.Min(), ends.Max());
    }

    /// <summary>An interval, with a tick at each end that it has.</summary>
    public static void Whisker(Canvas canvas, double from, double to, double y, bool closedLeft = true, bool closedRight = true)
    {
        var stroke = new Stroke(Palette.Ink, 0.7);
        canvas.Line(from, y, to, y, stroke);
        foreach (var (x, _) in new[] { (from, closedLeft), (to, closedRight) }.Where(end => end.Item2))
        {
            canvas.Line(x, y - 2.3, x, y + 2.3, stroke);
        }
    }

    public void Draw(Canvas canvas, Bar bar, OxyRect box)
    {
        if (bar.Size.Value is not { } value || high <= low
            || (bar.Size is { Value: 0, Low: null or 0, High: null or 0 } && bar.Then == 0 && low == 0))
        {
            return;
        }

        double X(double size) => box.Left + (box.Width * (size - low) / (high - low));
        var whiskered = bar.Size.High - bar.Size.Low > 0;
        canvas.Box(
            OxyRect.Create(X(0), box.Top, X(value), box.Bottom), !bar.Strong ? Palette.Soft : whiskered ? Palette.Middle : Palette.Accent);
        if (bar.Then > 0)
        {
            canvas.Box(OxyRect.Create(X(value), box.Top, X(value + bar.Then), box.Bottom), Palette.Soft);
        }

        if (low < 0)
        {
            canvas.Line(X(0), box.Top - 3, X(0), box.Bottom + 3, new(Palette.Muted, 0.5));
        }

        if (whiskered && bar.Size is { Low: { } from, High: { } to })
        {
            Whisker(canvas, X(from), X(to), box.Center.Y);
        }
    }
}
