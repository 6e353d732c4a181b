using OxyPlot;
using OxyPlot.Series;

namespace Millwright.Reports.Pdf;

/// <summary>Something that a plot shows, in the units of its axes.</summary>
internal abstract record Layer
{
    /// <summary>Its name in the key; empty for none.</summary>
    public string Key { get; init; } = "";

    /// <summary>The points that labels should keep off, joined by lines.</summary>
    public virtual IEnumerable<IReadOnlyList<DataPoint>> Outlines => [];

    public abstract Series ToSeries(Func<DataPoint, DataPoint> place);

    public abstract void DrawSwatch(Canvas canvas, OxyRect box);
}

internal sealed record Curve(IReadOnlyList<DataPoint> Points, Stroke Stroke) : Layer
{
    public override IEnumerable<IReadOnlyList<DataPoint>> Outlines => [Points];

    public override Series ToSeries(Func<DataPoint, DataPoint> place)
    {
        var series = new LineSeries
        {
            Color = Stroke.Colour,
            StrokeThickness = Stroke.Thickness,
            Dashes = Stroke.Dashes,
            MinimumSegmentLength = 0.3,
        };
        series.Points.AddRange(Points.Select(place));
        return series;
    }

    public override void DrawSwatch(Canvas canvas, OxyRect box) =>
        canvas.Line(box.Left - 2, box.Center.Y, box.Right + 2, box.Center.Y, Stroke);
}

internal sealed record Dots(IReadOnlyList<DataPoint> Points, OxyColor Fill, double Radius = 2.6) : Layer
{
    public override IEnumerable<IReadOnlyList<DataPoint>> Outlines => Points.Select(point => new[] { point });

    private static Stroke Rim => new(Palette.Accent, 0.6);

    public override Series ToSeries(Func<DataPoint, DataPoint> place)
    {
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Circle,
            MarkerSize = Radius,
            MarkerFill = Fill,
            MarkerStroke = Rim.Colour,
            MarkerStrokeThickness = Rim.Thickness,
        };
        series.Points.AddRange(Points.Select(place).Select(point => new ScatterPoint(point.X, point.Y)));
        return series;
    }

    public override void DrawSwatch(Canvas canvas, OxyRect box) => canvas.Dot(box.Center.X, box.Center.Y, Radius, Fill, Rim);
}

/// <summary>The area between two curves: an interval.</summary>
internal sealed record Ribbon(IReadOnlyList<(double X, double Low, double High)> Points) : Layer
{
    public override Series ToSeries(Func<DataPoint, DataPoint> place)
    {
        var series = new AreaSeries
        {
            Fill = Palette.Band,
            Color = OxyColors.Transparent,
            Color2 = OxyColors.Transparent,
            MinimumSegmentLength = 0.3,
        };
        series.Points.AddRange(Points.Select(point => place(new(point.X, point.Low))));
        series.Points2.AddRange(Points.Select(point => place(new(point.X, point.High))));
        return series;
    }

    public override void DrawSwatch(Canvas canvas, OxyRect box) => canvas.Box(box, Palette.Band);
}

/// <summary>Rectangles, each by two opposite corners: the columns of a chart, or a stretch that is set apart.</summary>
internal sealed record Boxes(IReadOnlyList<(DataPoint From, DataPoint To)> Corners, OxyColor Fill, Stroke Rim = default) : Layer
{
    public override Series ToSeries(Func<DataPoint, DataPoint> place)
    {
        var series = new RectangleBarSeries
        {
            FillColor = Fill,
            StrokeColor = Rim.Colour,
            StrokeThickness = Rim.Thickness,
            LabelFormatString = null,
        };
        foreach (var (from, to) in Corners.Select(box => (place(box.From), place(box.To))))
        {
            series.Items.Add(new RectangleBarItem(from.X, from.Y, to.X, to.Y));
        }

        return series;
    }

    public override void DrawSwatch(Canvas canvas, OxyRect box) => canvas.Box(box, Fill, Rim);
}

/// <summary>Crosses, for where there is nothing to plot.</summary>
internal sealed record Crosses(IReadOnlyList<DataPoint> Points) : Layer
{
    private const double Reach = 1.8;

    private static Stroke Pen => new(Palette.Amber, 0.8);

    public override Series ToSeries(Func<DataPoint, DataPoint> place)
    {
        var series = new ScatterSeries
        {
            MarkerType = MarkerType.Cross,
            MarkerSize = Reach * Math.Sqrt(2),
            MarkerStroke = Pen.Colour,
            MarkerStrokeThickness = Pen.Thickness,
        };
        series.Points.AddRange(Points.Select(place).Select(point => new ScatterPoint(point.X, point.Y)));
        return series;
    }

    public override void DrawSwatch(Canvas canvas, OxyRect box)
    {
        var (x, y) = (box.Center.X, box.Center.Y);
        canvas.Box(box, Palette.Wash);
        canvas.Line(x - Reach, y - Reach, x + Reach, y + Reach, Pen);
        canvas.Line(x - Reach, y + Reach, x + Reach, y - Reach, Pen);
    }
}
