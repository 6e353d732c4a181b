using OxyPlot;
using OxyPlot.Axes;

namespace Millwright.Reports.Pdf;

/// <summary>A chart on two axes. OxyPlot draws it on a unit square, to which the scales have mapped every point.</summary>
internal sealed record Plot(string Title, Scale X, Scale Y, IReadOnlyList<Layer> Layers) : PageBlock
{
    private const double SwatchWidth = 11;
    private const double SwatchGap = 5;

    /// <summary>In a chart narrower than this, the key starts under the axis's labels, to have room.</summary>
    private const double NarrowChart = 200;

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
        return canvas.Lines(0, 0, canvas.Type.Wrap(title, style, width, mostLines: 6), style);
    }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var canvas = new Canvas(type);
        var small = TextStyle.Small;
        var titleBottom = DrawTitle(canvas, Title, width);
        var top = canvas.Lines(0, titleBottom + 1, type.Wrap(YTitle, small, width, mostLines: 2), small) + 7;
        var upward = Y.Fitting(Height, _ => small.LineHeight + 1);
        var left = upward.Select(tick => type.Width(tick.Label, small) + 6).Append(Indent).Max();
        var area = new OxyRect(left, top, width - left - Overhang(type), Height);
        var across = X.Fitting(area.Width, label => type.Width(label, small) + 5);
        Render(canvas, area, across, upward);
        DrawLabels(canvas, area, upward.Select(tick => tick.At));

        var xTitle = type.Wrap(XTitle, small, area.Width, mostLines: 2);
        var bottom = canvas.Lines(area.Center.X, area.Bottom + 15, xTitle, small, HorizontalAlignment.Center);
        bottom = DrawKey(canvas, width < NarrowChart ? 2 : left, bottom, width);
        bottom = DrawLegend(canvas, bottom, width);
        if (type.Wrap(Note, TextStyle.Note, width) is { Count: > 0 } note)
        {
            bottom = canvas.Lines(0, bottom + 4, note, TextStyle.Note);
        }

        return [canvas.ToSlice(bottom) with { Gap = 12 }];
    }

    /// <summary>The room at the right for half the label of a tick near the axis's end.</summary>
    private double Overhang(Typesetter type) => X.Ticks
        .Where(tick => X.Position(tick.Value) is > 0.9 and < 1.001)
        .Select(tick => type.Width(tick.Label, TextStyle.Small) / 2)
        .Append(3)
        .Max();

    private void DrawLabels(Canvas canvas, OxyRect area, IEnumerable<double> gridPositions)
    {
        ScreenPoint OnPage(DataPoint point) =>
            new(area.Left + (X.Position(point.X) * area.Width), area.Bottom - (Y.Position(point.Y) * area.Height));

        var grid = gridPositions
            .Select(at => area.Bottom - (at * area.Height))
            .Select(y => new List<ScreenPoint> { new(area.Left, y), new(area.Right, y) });
        var drawn = Layers.SelectMany(layer => layer.Outlines).Select(line => line.Select(OnPage).ToList());
        var labels = new PointLabels(canvas, area, drawn.Concat(grid));
        foreach (var (at, text) in Labels)
        {
            labels.Add(OnPage(at), text);
        }
    }

    private double DrawLegend(Canvas canvas, double top, double width)
    {
        if (Legend.Count == 0)
        {
            return top;
        }

        var style = TextStyle.Small;
        var rows = (Legend.Count + 1) / 2;
        foreach (var (i, entry) in Legend.Index())
        {
            var (column, row) = Math.DivRem(i, rows);
            var line = canvas.Type.OneLine(entry, style, (width / 2) - 6);
            canvas.Text(column * width / 2, top + 3 + (row * style.LineHeight), line, style);
        }

        return top + (3 + (rows * style.LineHeight));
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

        // The first entry starts a new line, like one that does not fit.
        var x = double.PositiveInfinity;
        foreach (var layer in Layers.Where(layer => layer.Key.Length > 0))
        {
            var name = canvas.Type.OneLine(layer.Key, style, width - left - SwatchWidth - SwatchGap);
            if (x + SwatchWidth + SwatchGap + canvas.Type.Width(name, style) > width)
            {
                (x, top) = (left, top + style.LineHeight + 2);
            }

            layer.DrawSwatch(canvas, new(x, top - style.LineHeight + 1.5, SwatchWidth, style.LineHeight - 3));
            x = canvas.Text(x + SwatchWidth + SwatchGap, top - style.LineHeight, name, style) + 14;
        }

        return top;
    }

    /// <summary>An axis from 0 to 1 with given ticks.</summary>
    private sealed class UnitAxis : LinearAxis
    {
        private readonly IReadOnlyList<(double At, string Label)> _ticks;

        public UnitAxis(IReadOnlyList<(double At, string Label)> ticks)
        {
            _ticks = ticks;
            Minimum = 0;
            Maximum = 1;
            TicklineColor = Palette.Muted;
            MajorGridlineColor = Palette.Rule;
            MajorGridlineThickness = 0.4;
            LabelFormatter = at => _ticks.Count == 0 ? "" : _ticks.MinBy(tick => Math.Abs(tick.At - at)).Label;
        }

        public override void GetTickValues(
            out IList<double> majorLabelValues, out IList<double> majorTickValues, out IList<double> minorTickValues)
        {
            majorLabelValues = majorTickValues = [.. _ticks.Select(tick => Math.Clamp(tick.At, 0, 1))];
            minorTickValues = [];
        }
    }
}
