using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>One bar of a <see cref="BarChart"/>, with its figure in print.</summary>
internal sealed record NamedBar(string Name, Estimate Size, string Figure, bool Strong);

/// <summary>
/// Level bars with their intervals. Where they differ so little that bars from zero would look alike, it shows dots on a
/// magnified axis instead, since a bar that does not start at zero misleads.
/// </summary>
internal sealed record BarChart(string Title, string Subtitle, IReadOnlyList<NamedBar> Bars) : PageBlock
{
    private const double Thickness = 9;
    private const double LowestRow = 15;
    private const double ShareForNames = 0.36;

    /// <summary>
    /// How far the axis may reach, in lengths of the longest bar. One runaway bound would flatten every bar, so its whisker runs
    /// off the axis, with no tick.
    /// </summary>
    private const double FarthestBound = 4;

    /// <summary>Bars that all reach this share of the longest look alike.</summary>
    private const double AlikeShare = 0.9;

    private static readonly TextStyle NameStyle = TextStyle.Small.In(Palette.Ink) with { Size = 7.4 };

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
        var small = TextStyle.Small;
        var (scale, magnified) = ChooseScale();
        var subtitle = type.Wrap(magnified ? $"{Subtitle}; axis magnified" : Subtitle, small, width, mostLines: 2);
        var top = canvas.Lines(0, Plot.DrawTitle(canvas, Title, width), subtitle, small) + 4;

        double Widest(IEnumerable<string> texts) => texts.Select(text => type.Width(text, NameStyle.Strong)).DefaultIfEmpty().Max();
        var names = Bars.Select(bar => type.Wrap(bar.Name, StyleOf(bar), ShareForNames * width, mostLines: 3)).ToList();
        var left = Widest(names.SelectMany(lines => lines)) + 10;
        var right = width - Widest(Bars.Select(bar => bar.Figure)) - 9;
        var heights = names.Select(lines => Math.Max(LowestRow, (lines.Count * NameStyle.LineHeight) + 3)).ToList();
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
            var y = top + heights.Take(i).Sum() + (heights[i] / 2);
            var style = StyleOf(bar);
            canvas.Lines(0, y - (names[i].Count * style.LineHeight / 2), names[i], style);
            canvas.Text(width, y - (style.LineHeight / 2), bar.Figure, style, HorizontalAlignment.Right);
            Draw(canvas, bar, X, y, magnified);
        }

        return [canvas.ToSlice(bottom + 2 + small.LineHeight) with { Gap = 12 }];
    }

    private static TextStyle StyleOf(NamedBar bar) => bar.Strong ? NameStyle.Strong : NameStyle;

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
            // x stops at the axis's ends, so a bound is within them if a value beyond it lies further out.
            var span = high - low;
            var closedLeft = x(low) > x(low - span) || low == 0;
            var closedRight = x(high) < x(high + span);
            BarScale.Whisker(canvas, x(low), x(high), y, closedLeft, closedRight);
        }

        if (magnified)
        {
            canvas.Dot(x(value), y, 3, bar.Strong ? Palette.Accent : Palette.Soft, new(Palette.Accent, 0.6));
        }
    }

    private (Scale Scale, bool Magnified) ChooseScale()
    {
        var values = Bars.Select(bar => bar.Size.Value).OfType<double>().DefaultIfEmpty().ToList();
        var longest = values.Max(Math.Abs);
        var limit = longest > 0 ? FarthestBound * longest : double.MaxValue;
        var ends = Bars
            .SelectMany(bar => new[] { bar.Size.Low, bar.Size.High })
            .OfType<double>()
            .Select(end => Math.Clamp(end, -limit, limit))
            .Concat(values)
            .ToList();
        var (least, most) = (ends.Min(), ends.Max());
        var differ = most - least > Scale.RoundingError * most;
        var magnified = differ && least > AlikeShare * most;
        return (Scale.Linear(magnified ? ends : ends.Append(0), steps: 4), magnified);
    }
}
