using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>One bar of a <see cref="BarChart"/>, with its figure in print.</summary>
internal sealed record NamedBar(string Name, Estimate Size, string Figure, bool Strong);

/// <summary>
/// Level bars with their intervals. Where they differ so little that bars from zero would look alike, it shows dots on a
/// magnified axis instead, since a bar that does not start at zero misleads.
/// </summary>
internal sealed record BarChart(string Title, string Subtitle, IReadOnlyList<NamedBar> Bars) : Block
{
    private const double Thickness = 9;

    public bool IsEmpty => Bars.All(bar => bar.Size.Value is null or 0);

    /// <summary>One measure of several policies or models; the strong bar is the one to look at.</summary>
    public static BarChart Of(PrintedMeasure measure, IReadOnlyList<(string Name, Estimate Size, bool Strong)> bars)
    {
        var figures = Rounded.Alike([.. bars.Select(bar => bar.Size)], measure.Print);
        return new(
            measure.Name,
            $"{measure.Unit}; {(measure.HigherIsBetter ? "higher" : "lower")} is better",
            [.. bars.Select((bar, i) => new NamedBar(bar.Name, bar.Size.Times(measure.Factor), figures[i].Value, bar.Strong))]);
    }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var canvas = new Canvas(type);
        var (style, small) = (TextStyle.Small.In(Palette.Ink) with { Size = 7.4 }, TextStyle.Small);
        var (scale, magnified) = ChooseScale();
        var subtitle = type.Wrap(Subtitle + (magnified ? "; axis magnified" : ""), small, width, 2);
        var top = canvas.Lines(0, Plot.DrawTitle(canvas, Title, width), subtitle, small) + 4;
        var names = Bars.Select(bar => type.Wrap(bar.Name, bar.Strong ? style.Strong : style, 0.36 * width, 3)).ToList();
        var left = names.SelectMany(lines => lines).Select(line => type.Width(line, style.Strong)).DefaultIfEmpty().Max() + 10;
        var right = width - Bars.Max(bar => type.Width(bar.Figure, style.Strong)) - 9;
        var heights = names.Select(lines => Math.Max(15, (lines.Count * style.LineHeight) + 3)).ToList();
        var bottom = top + heights.Sum();
        double X(double value) => left + ((right - left) * Math.Clamp(scale.Position(value), 0, 1));
        foreach (var (at, label) in scale.Fitting(right - left, label => type.Width(label, small) + 4))
        {
            var x = left + (at * (right - left));
            canvas.Line(x, top, x, bottom, label == "0" ? new(Palette.Muted, 0.6) : Stroke.Hairline);
            canvas.Text(x, bottom + 2, label, small, HorizontalAlignment.Center);
        }

        foreach (var (i, bar) in Bars.Index())
        {
            var (y, text) = (top + heights.Take(i).Sum() + (heights[i] / 2), bar.Strong ? style.Strong : style);
            canvas.Lines(0, y - (names[i].Count * style.LineHeight / 2), names[i], text);
            canvas.Text(width, y - (style.LineHeight / 2), bar.Figure, text, HorizontalAlignment.Right);
            Draw(canvas, bar, X, y, magnified);
        }

        return [canvas.ToSlice(bottom + 2 + small.LineHeight) with { Gap = 12 }];
    }

    private static void Draw(Canvas canvas, NamedBar bar, Func<double, double> x, double y, bool magnified)
    {
        if (bar.Size.Value is not { } value)
        {
            return;
        }

        var fill = bar.Strong ? Palette.Middle : Palette.Soft;
        if (!magnified)
        {
            canvas.Box(OxyRect.Create(x(0), y - (Thickness / 2), x(value), y + (Thickness / 2)), fill);
        }

        var (low, high) = (bar.Size.Low ?? value, bar.Size.High ?? value);
        if (high > low)
        {
            BarScale.Whisker(canvas, x(low), x(high), y, x(low) > x(low - (high - low)) || low == 0, x(high) < x(high + (high - low)));
        }

        if (magnified)
        {
            canvas.Dot(x(value), y, 3, bar.Strong ? Palette.Accent : Palette.Soft, new(Palette.Accent, 0.6));
        }
    }

    private (Scale Scale, bool Magnified) ChooseScale()
    {
        var values = Bars.Select(bar => bar.Size.Value).OfType<double>().DefaultIfEmpty().ToList();

        // One runaway bound would flatten every bar: its whisker runs off the axis, with no tick.
        var limit = 4 * values.Max(Math.Abs) is > 0 and var most ? most : double.MaxValue;
        var ends = Bars
            .SelectMany(bar => new[] { bar.Size.Low, bar.Size.High })
            .OfType<double>()
            .Select(end => Math.Clamp(end, -limit, limit))
            .Concat(values)
            .ToList();
        var magnified = ends.Min() > 0.9 * ends.Max() && ends.Max() - ends.Min() > 1e-9 * ends.Max();
        return (Scale.Linear(magnified ? ends : ends.Append(0), 4), magnified);
    }
}
