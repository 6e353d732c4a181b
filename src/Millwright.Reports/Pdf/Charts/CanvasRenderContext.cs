using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Lets OxyPlot draw on a canvas. Text is always level.</summary>
internal sealed class CanvasRenderContext(Canvas canvas) : RenderContextBase
{
    private readonly Stack<(Canvas Outer, OxyRect Clip)> _clips = [];
    private Canvas _current = canvas;

    public override int ClipCount => _clips.Count;

    public override void PushClip(OxyRect clippingRectangle)
    {
        _clips.Push((_current, clippingRectangle));
        _current = new Canvas(_current.Type);
    }

    public override void PopClip()
    {
        var (outer, clip) = _clips.Pop();
        if (_current.Marks.Count > 0)
        {
            // A line or a dot on the very edge of the plot is shown whole.
            outer.Add(new GroupMark(default, _current.Marks, clip.Inflate(3, 3)));
        }

        _current = outer;
    }

    public override void DrawEllipse(
        OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        _current.Add(new EllipseMark(rect, fill, new(stroke, thickness)));

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        _current.Add(new PathMark([.. points], false, Palette.None, new(stroke, thickness, dashArray)));

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[] dashArray, LineJoin lineJoin) =>
        _current.Add(new PathMark([.. points], true, fill, new(stroke, thickness, dashArray)));

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotation,
        HorizontalAlignment horizontalAlignment, VerticalAlignment verticalAlignment, OxySize? maxSize)
    {
        var style = Style(fontSize, fontWeight).In(fill);
        var top = verticalAlignment switch
        {
            VerticalAlignment.Middle => p.Y - (style.LineHeight / 2),
            VerticalAlignment.Bottom => p.Y - style.LineHeight,
            _ => p.Y,
        };
        _current.Text(p.X, top, text, style, horizontalAlignment);
    }

    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight)
    {
        var style = Style(fontSize, fontWeight);
        return string.IsNullOrEmpty(text) ? OxySize.Empty : new(_current.Type.Width(text, style), style.LineHeight);
    }

    private static TextStyle Style(double size, double weight) => TextStyle.Small with { Size = size, Bold = weight >= FontWeights.Bold };
}
