using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Draws the arrows of a state diagram, as curves between its boxes.</summary>
/// <param name="layers">The diagram's nodes and links.</param>
/// <param name="boxes">Each node's place.</param>
/// <param name="pitch">The distance from one layer to the next.</param>
internal sealed class StateLinks(StateLayers layers, IReadOnlyDictionary<int, OxyRect> boxes, double pitch)
{
    private const int StepsOfACurve = 24;
    private const double HeadLength = 5;

    public void Draw(Canvas canvas)
    {
        foreach (var (route, bothWays) in layers.Links)
        {
            var points = route.Zip(route.Skip(1), CurveBetween).SelectMany(curve => curve).ToList();
            canvas.Add(new PathMark(points, false, Palette.None, new(Palette.Muted, 0.55)));
            DrawHead(canvas, tip: points[^1], behind: points[^3]);
            if (bothWays)
            {
                DrawHead(canvas, tip: points[0], behind: points[2]);
            }
        }
    }

    private static void DrawHead(Canvas canvas, ScreenPoint tip, ScreenPoint behind)
    {
        var back = (behind - tip) * (HeadLength / behind.DistanceTo(tip));
        var side = new ScreenVector(-back.Y, back.X) * 0.33;
        canvas.Add(new PathMark([tip, tip + back + side, tip + back - side], true, Palette.Ink, default));
    }

    /// <summary>One coordinate of a cubic Bézier curve from a to d, with the control points b and c.</summary>
    private static double Bezier(double a, double b, double c, double d, double t) =>
        (Math.Pow(1 - t, 3) * a) + (3 * t * (1 - t) * (((1 - t) * b) + (t * c))) + (t * t * t * d);

    /// <summary>A curve that leaves one box and meets the other level. Within a layer it bows out, the more the further it goes.</summary>
    private IEnumerable<ScreenPoint> CurveBetween(int from, int to)
    {
        var (start, end) = (Port(from, to), Port(to, from));
        var gutter = pitch - boxes[from].Width;
        var bow = Math.Min(0.7 * gutter, 12 + (Math.Abs(start.Y - end.Y) / 4));
        var reach = start.X == end.X ? bow : 0.3 * gutter;
        var startControl = start.X + (LeavesOnRight(from, to) ? reach : -reach);
        var endControl = end.X + (LeavesOnRight(to, from) ? reach : -reach);
        for (var step = 0; step <= StepsOfACurve; step++)
        {
            var t = (double)step / StepsOfACurve;
            yield return new(Bezier(start.X, startControl, endControl, end.X, t), Bezier(start.Y, start.Y, end.Y, end.Y, t));
        }
    }

    /// <summary>A link within a layer runs on its left, but for the first layer, which has the page's edge there.</summary>
    private bool LeavesOnRight(int node, int other) =>
        boxes[other].Left == boxes[node].Left ? layers.Layers[0].Contains(node) : boxes[other].Left > boxes[node].Left;

    /// <summary>Where a link meets a box. The links of a side are spread along it in the order of their far ends.</summary>
    private ScreenPoint Port(int node, int other)
    {
        var isOnRight = LeavesOnRight(node, other);
        var sameSide = layers.Neighbours[node]
            .Where(neighbour => LeavesOnRight(node, neighbour) == isOnRight)
            .OrderBy(neighbour => boxes[neighbour].Center.Y)
            .ToList();
        var box = boxes[node];
        var y = box.Top + (box.Height * (sameSide.IndexOf(other) + 0.5) / sameSide.Count);
        return new(isOnRight ? box.Right : box.Left, y);
    }
}
