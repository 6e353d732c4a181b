using OxyPlot;
using OxyPlot.Axes;

namespace Millwright.Reports.Pdf;

/// <summary>A chart on two axes. OxyPlot draws it on a unit square, to which the scales have mapped every point.</summary>
internal sealed record Plot(string Title, Scale X, Scale Y, IReadOnlyList<Layer> Layers) : Block
{
    private const double SwatchWidth = 11;

    public string XTitle { get; init; } = "";

    public string YTitle { get; init; } = "";

    /// <summary>Names for points, the most wanted first.</summary>
    public IReadOnlyList<(DataPoint At, string Text)> Labels { get; init; } = [];

    /// <summary>Lines of small print, in two columns, that explain the labels.</summary>
    public IReadOnlyList<string> Legend { get; init; } = [];

    public double Height { get; init; } = 130;

    /// <summary>The least room left of the plot, so that plots above one another line up.</summary>
    public double Indent { get; init; } = 26;

    public string Note { get; init; } = "";

    /// <summary>A chart's title, as every kind of chart sets it.</summary>
    public static double DrawTitle(Canvas canvas, string title, double width)
    {
        var style = TextStyle.Cell.Strong with { Size = 8.6 };
        return canvas.Lines(0, 0, canvas.Type.Wrap(title, style, width, 6), style);
    }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var canvas = new Canvas(type);
        var small = TextStyle.Small;
        var top = canvas.Lines(0, DrawTitle(canvas, Title, width) + 1, type.Wrap(YTitle, small, width, 2), small) + 7;
        var upward = Y.Fitting(Height, _ => small.LineHeight + 1);
        var left = Math.Max(Indent, upward.Select(tick => type.Width(tick.Label, small) + 6).DefaultIfEmpty().Max());
        var overhang = X.Ticks
            .Where(tick => X.Position(tick.Value) is > 0.9 and < 1.001)
            .Select(tick => type.Width(tick.Label, small) / 2)
            .Append(3)
            .Max();
        var area = new OxyRect(left, top, width - left - overhang, Height);
        Render(canvas, area, X.Fitting(area.Width, label => type.Width(label, small) + 5), upward);

        ScreenPoint OnPage(DataPoint point) =>
            new(area.Left + (X.Position(point.X) * area.Width), area.Bottom - (Y.Position(point.Y) * area.Height));
        var grid = upward.Select(tick => area.Bottom - (tick.At * area.Height))
            .Select(y => new List<ScreenPoint> { new(area.Left, y), new(area.Right, y) });
        var drawn = Layers.SelectMany(layer => layer.Outlines).Select(line => line.Select(OnPage).ToList());
        var labels = new PointLabels(canvas, area, drawn.Concat(grid));
        foreach (var (at, text) in Labels)
        {
            labels.Add(OnPage(at), text);
        }

        var bottom = canvas.Lines(area.Center.X, area.Bottom + 15, type.Wrap(XTitle, small, area.Width, 2), small, HorizontalAlignment.Center);
        bottom = DrawKey(canvas, width < 200 ? 2 : left, bottom, width);
        var rows = (Legend.Count + 1) / 2;
        foreach (var (i, entry) in Legend.Index())
        {
            canvas.Text(i / rows * width / 2, bottom + 3 + (i % rows * small.LineHeight), type.OneLine(entry, small, (width / 2) - 6), small);
        }

        bottom += rows == 0 ? 0 : 3 + (rows * small.LineHeight);
        var note = type.Wrap(Note, TextStyle.Note, width);
        return [canvas.ToSlice(canvas.Lines(0, bottom + (note.Count > 0 ? 4 : 0), note, TextStyle.Note)) with { Gap = 12 }];
    }

    private void Render(Canvas canvas, OxyRect area, IReadOnlyList<(double, string)> across, IReadOnlyList<(double, string)> upward)
    {
        const double margin = 40;
        var model = new PlotModel
        {
            Padding = new(0),
            TitlePadding = 0,
            PlotMargins = new(margin),
            PlotAreaBorderThickness = new(0, 0, 0, 0.6),
            PlotAreaBorderColor = Palette.Muted,
            DefaultFontSize = TextStyle.Small.Size,
            TextColor = Palette.Muted,
        };
        model.Axes.Add(new UnitAxis(across) { Position = AxisPosition.Bottom, MajorTickSize = 2.5, AxisTickToLabelDistance = 1.5 });
        model.Axes.Add(new UnitAxis(upward) { Position = AxisPosition.Left, MajorTickSize = 0, MajorGridlineStyle = LineStyle.Solid });
        foreach (var layer in Layers)
        {
            model.Series.Add(layer.ToSeries(point => new(X.Position(point.X), Y.Position(point.Y))));
        }

        IPlotModel plot = model;
        plot.Update(true);
        plot.Render(new CanvasRenderContext(canvas), area.Inflate(margin, margin));

        // OxyPlot would print its own exception in the chart's place.
        if (model.GetLastPlotException() is { } fault)
        {
            throw new InvalidOperationException($"The chart \"{Title}\" could not be drawn.", fault);
        }
    }

    private double DrawKey(Canvas canvas, double left, double top, double width)
    {
        var style = TextStyle.Small;
        var x = double.PositiveInfinity;
        foreach (var layer in Layers.Where(layer => layer.Key.Length > 0))
        {
            var name = canvas.Type.OneLine(layer.Key, style, width - left - SwatchWidth - 5);
            if (x + SwatchWidth + 5 + canvas.Type.Width(name, style) > width)
            {
                (x, top) = (left, top + style.LineHeight + 2);
            }

            layer.DrawSwatch(canvas, new(x, top - style.LineHeight + 1.5, SwatchWidth, style.LineHeight - 3));
            x = canvas.Text(x + SwatchWidth + 5, top - style.LineHeight, name, style) + 14;
        }

        return top;
    }

    /// <summary>An axis from 0 to 1 with given ticks.</summary>
    private sealed class UnitAxis : LinearAxis
    {
        private readonly IReadOnlyList<(double At, string Label)> ticks;

        public UnitAxis(IReadOnlyList<(double At, string Label)> ticks)
        {
            this.ticks = ticks;
            (Minimum, Maximum) = (0, 1);
            (TicklineColor, MajorGridlineColor, MajorGridlineThickness) = (Palette.Muted, Palette.Rule, 0.4);
            LabelFormatter = at => ticks.Count == 0 ? "" : ticks.MinBy(tick => Math.Abs(tick.At - at)).Label;
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = [.. ticks.Select(tick => Math.Clamp(tick.At, 0, 1))];
            minorTickValues = [];
        }
    }
}
