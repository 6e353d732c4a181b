using Millwright.Models;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>A state diagram, from left to right. Its states carry their names where these fit, and else their numbers alone.</summary>
internal sealed record StateFigure(StateDiagram Diagram) : Block
{
    private const double MostHeight = 520;
    private const double PassHeight = 3;
    private const double PortHeight = 4.5;
    private const int NameLines = 5;

    private static readonly TextStyle Style = TextStyle.Small.In(Palette.Ink) with { Leading = 1.2 };

    /// <summary>The diagram under a heading, with a table of what each arrow means.</summary>
    public static IEnumerable<Block> Topic(string title, StateDiagram diagram, params IReadOnlyList<string> notes)
    {
        Cell Ways(int state)
        {
            var ways = diagram.Arrows.Where(arrow => arrow.From == state).Select(arrow => $"{arrow.Label} → S{arrow.To}").ToList();
            return ways.Count <= 10 ? Cell.List(ways) : string.Join("; ", ways);
        }

        var table = Table.Of(
            diagram.States.Index(),
            (Column.Words("State"), state => new Cell($"S{state.Index}") { Strong = true }),
            (Column.Words(""), state => state.Item.Name),
            (Column.Words("Status"), state => Status(state.Item.Status)),
            (Column.Words("Ways out"), state => Ways(state.Index)));
        return diagram.States.Count == 0
            ? []
            : [new Heading(title), new StateFigure(diagram), Paragraph.Note(string.Join(' ', notes)), table with { MostLines = 30 }];
    }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var layers = new StateLayers(Diagram);
        var pitch = Math.Min(190, width / (layers.Layers.Count - 0.38));
        var named = Diagram.States.Select((state, i) => type.Wrap($"S{i}: {state.Name}", Style, Math.Max(10, (0.62 * pitch) - 8))).ToList();
        var boxes = Boxes(layers, named, pitch, 0.62 * pitch, width);
        if (pitch < 80 || named.Any(lines => lines.Count > NameLines) || boxes.Values.Max(box => box.Bottom) > MostHeight)
        {
            named = [.. Diagram.States.Select((_, i) => new[] { $"S{i}" })];
            pitch = Math.Min(130, (width - 24) / Math.Max(1, layers.Layers.Count - 1));
            boxes = Boxes(layers, named, pitch, Math.Min(24, 0.7 * pitch), width);
        }

        var height = boxes.Values.Max(box => box.Bottom);
        if (pitch < 24 || height > MostHeight)
        {
            return Paragraph.Intro("There are too many states to draw; the table lists them.").Lay(type, width);
        }

        var canvas = new Canvas(type);
        foreach (var (route, bothWays) in layers.Links)
        {
            DrawLink(canvas, Course(layers, boxes, route, pitch), bothWays);
        }

        foreach (var (i, state) in Diagram.States.Index())
        {
            DrawState(canvas, boxes[i], state.Status);
            var style = state.Status == StateStatus.Failed ? Style.In(Palette.Paper) : Style;
            canvas.Lines(
                boxes[i].Center.X, boxes[i].Center.Y - (named[i].Count * style.LineHeight / 2), named[i], style, HorizontalAlignment.Center);
        }

        var x = 0.0;
        foreach (var status in Diagram.States.Select(state => state.Status).Distinct().Order())
        {
            DrawState(canvas, new(x, height + 11, 11, 7), status);
            x = canvas.Text(x + 16, height + 10, Status(status), TextStyle.Small) + 14;
        }

        return [canvas.ToSlice(height + 10 + TextStyle.Small.LineHeight) with { Gap = 10 }];
    }

    private static string Status(StateStatus status) => status switch
    {
        StateStatus.Up => "working",
        StateStatus.Down => "planned stop",
        _ => "failed",
    };

    private static void DrawState(Canvas canvas, OxyRect box, StateStatus status) =>
        canvas.Box(box, status switch { StateStatus.Up => Palette.Paper, StateStatus.Down => Palette.Soft, _ => Palette.Accent },
            new(Palette.Accent, 0.8));

    private static Dictionary<int, OxyRect> Boxes(
        StateLayers layers, List<IReadOnlyList<string>> names, double pitch, double boxWidth, double width)
    {
        double Height(int node) =>
            layers.IsState(node) ? Math.Max((names[node].Count * Style.LineHeight) + 8, PortHeight * layers.Neighbours[node].Count()) : PassHeight;
        var tallest = layers.Layers.Max(layer => layer.Sum(node => Height(node) + (layers.IsState(node) ? 8 : 2)));
        var left = (width - (pitch * (layers.Layers.Count - 1)) - boxWidth) / 2;
        Dictionary<int, OxyRect> boxes = [];
        foreach (var (i, layer) in layers.Layers.Index())
        {
            var gap = (tallest - layer.Sum(Height)) / layer.Count;
            var top = gap / 2;
            foreach (var node in layer)
            {
                boxes[node] = new(left + (i * pitch), top, boxWidth, Height(node));
                top += Height(node) + gap;
            }
        }

        return boxes;
    }

    /// <summary>
    /// A link's points. It meets a state's side at a height that leans towards where it comes from, which keeps arrowheads apart.
    /// </summary>
    private static List<ScreenPoint> Course(StateLayers layers, Dictionary<int, OxyRect> boxes, IReadOnlyList<int> route, double pitch)
    {
        bool OnRight(int node, int other) =>
            boxes[other].Left > boxes[node].Left || (boxes[other].Left == boxes[node].Left && layers.Layers[0].Contains(node));
        ScreenPoint Port(int node, int other)
        {
            var side = layers.Neighbours[node].Where(n => OnRight(node, n) == OnRight(node, other)).OrderBy(n => boxes[n].Center.Y).ToList();
            var box = boxes[node];
            return new(OnRight(node, other) ? box.Right : box.Left, box.Top + (box.Height * (side.IndexOf(other) + 0.5) / side.Count));
        }

        List<ScreenPoint> points = [];
        foreach (var (from, to) in route.Zip(route.Skip(1)))
        {
            var (a, d) = (Port(from, to), Port(to, from));
            var gutter = pitch - boxes[from].Width;
            var reach = a.X == d.X ? Math.Min(0.7 * gutter, 12 + (Math.Abs(a.Y - d.Y) / 4)) : 0.3 * gutter;
            var (b, c) = (a.X + (OnRight(from, to) ? reach : -reach), d.X + (OnRight(to, from) ? reach : -reach));
            points.AddRange(Enumerable.Range(0, 25).Select(i => i / 24.0)
                .Select(t => new ScreenPoint(Bezier(a.X, b, c, d.X, t), Bezier(a.Y, a.Y, d.Y, d.Y, t))));
        }

        return points;
    }

    private static double Bezier(double a, double b, double c, double d, double t) =>
        (Math.Pow(1 - t, 3) * a) + (3 * t * (1 - t) * (((1 - t) * b) + (t * c))) + (t * t * t * d);

    private static void DrawLink(Canvas canvas, List<ScreenPoint> points, bool bothWays)
    {
        canvas.Add(new PathMark(points, false, Palette.None, new(Palette.Muted, 0.55)));
        foreach (var (tip, before) in new[] { (points[^1], points[^3]), (points[0], points[2]) }.Take(bothWays ? 2 : 1))
        {
            var back = (before - tip) * (5 / before.DistanceTo(tip));
            var side = new ScreenVector(-back.Y, back.X) * 0.33;
            canvas.Add(new PathMark([tip, tip + back + side, tip + back - side], true, Palette.Ink, default));
        }
    }
}
