using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>The scale that some bars share. It always takes in zero.</summary>
internal sealed class BarScale
{
    private const double HalfTick = 2.3;

    private readonly double _low;
    private readonly double _high;

    public BarScale(IEnumerable<Bar> bars)
    {
        var ends = bars
            .SelectMany(bar => new[] { bar.Size.Value + bar.Extension, bar.Size.Low, bar.Size.High })
            .OfType<double>()
            .Append(0)
            .ToList();
        (_low, _high) = (ends.Min(), ends.Max());
    }

    /// <summary>An interval, with a tick at each end that it has.</summary>
    public static void Whisker(Canvas canvas, double from, double to, double y, bool closedLeft = true, bool closedRight = true)
    {
        var stroke = new Stroke(Palette.Ink, 0.7);
        canvas.Line(from, y, to, y, stroke);
        if (closedLeft)
        {
            canvas.Line(from, y - HalfTick, from, y + HalfTick, stroke);
        }

        if (closedRight)
        {
            canvas.Line(to, y - HalfTick, to, y + HalfTick, stroke);
        }
    }

    public void Draw(Canvas canvas, Bar bar, OxyRect box)
    {
        var isZero = bar is { Size: { Value: 0, Low: null or 0, High: null or 0 }, Extension: 0 };
        if (bar.Size.Value is not { } value || _high <= _low || (isZero && _low == 0))
        {
            return;
        }

        double X(double size) => box.Left + (box.Width * (size - _low) / (_high - _low));
        var whiskered = bar.Size.High - bar.Size.Low > 0;

        // A whisker would not show on the darkest blue.
        var strongFill = whiskered ? Palette.Middle : Palette.Accent;
        canvas.Box(OxyRect.Create(X(0), box.Top, X(value), box.Bottom), bar.Strong ? strongFill : Palette.Soft);
        if (bar.Extension > 0)
        {
            canvas.Box(OxyRect.Create(X(value), box.Top, X(value + bar.Extension), box.Bottom), Palette.Soft);
        }

        if (_low < 0)
        {
            canvas.Line(X(0), box.Top - 3, X(0), box.Bottom + 3, new(Palette.Muted, 0.5));
        }

        if (whiskered && bar.Size is { Low: { } from, High: { } to })
        {
            Whisker(canvas, X(from), X(to), box.Center.Y);
        }
    }
}
