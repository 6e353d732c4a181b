using Millwright.Models;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>A state diagram, from left to right. Its states carry their names where these fit, and else their numbers alone.</summary>
internal sealed record StateFigure(StateDiagram Diagram) : PageBlock
{
    private const double MostHeight = 520;

    /// <summary>The room of a link that passes through a layer.</summary>
    private const double PassHeight = 3;

    /// <summary>The room of a link on a box's side.</summary>
    private const double PortHeight = 4.5;

    // Boxes with names. The pitch is the distance from one layer to the next, and a box takes a share of it.
    private const double LeastNamedPitch = 80;
    private const double MostNamedPitch = 190;
    private const double NamedBoxShare = 0.62;
    private const int MostNameLines = 5;

    // Boxes with numbers alone.
    private const double MostNumberedPitch = 130;
    private const double NumberedBoxShare = 0.7;
    private const double NumberedBoxWidth = 24;

    /// <summary>More ways out of a state are run together, so that its row fits a page.</summary>
    private const int MostListedWays = 10;

    private static readonly TextStyle Style = TextStyle.Small.In(Palette.Ink) with { Leading = 1.2 };

    /// <summary>The diagram under a heading, with a table of what each arrow means.</summary>
    public static IEnumerable<PageBlock> Topic(string title, StateDiagram diagram, params IReadOnlyList<string> notes)
    {
        TableCell Ways(int state)
        {
            var ways = diagram.Arrows.Where(arrow => arrow.From == state).Select(arrow => $"{arrow.Label} → S{arrow.To}").ToList();
            return ways.Count <= MostListedWays ? TableCell.List(ways) : string.Join("; ", ways);
        }

        var table = PageTable.Of(
            diagram.States.Index(),
            (Column.Words("State"), state => new TableCell($"S{state.Index}") { Strong = true }),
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
        var pitch = Math.Min(MostNamedPitch, width / (layers.Layers.Count - (1 - NamedBoxShare)));
        var nameWidth = Math.Max(10, (NamedBoxShare * pitch) - 8);
        var named = Diagram.States.Select((state, i) => type.Wrap($"S{i}: {state.Name}", Style, nameWidth)).ToList();
        var boxes = Boxes(layers, named, pitch, NamedBoxShare * pitch, width);
        var namesFit = pitch >= LeastNamedPitch
            && named.All(lines => lines.Count <= MostNameLines)
            && boxes.Values.All(box => box.Bottom <= MostHeight);
        if (!namesFit)
        {
            named = [.. Diagram.States.Select((_, i) => new[] { $"S{i}" })];
            pitch = Math.Min(MostNumberedPitch, (width - NumberedBoxWidth) / Math.Max(1, layers.Layers.Count - 1));
            boxes = Boxes(layers, named, pitch, Math.Min(NumberedBoxWidth, NumberedBoxShare * pitch), width);
        }

        var height = boxes.Values.Max(box => box.Bottom);
        if (pitch < NumberedBoxWidth || height > MostHeight)
        {
            return Paragraph.Intro("There are too many states to draw; the table lists them.").Lay(type, width);
        }

        var canvas = new Canvas(type);
        new StateLinks(layers, boxes, pitch).Draw(canvas);
        foreach (var (i, state) in Diagram.States.Index())
        {
            DrawState(canvas, boxes[i], state.Status);
            var style = state.Status == StateStatus.Failed ? Style.In(Palette.Paper) : Style;
            var top = boxes[i].Center.Y - (named[i].Count * style.LineHeight / 2);
            canvas.Lines(boxes[i].Center.X, top, named[i], style, HorizontalAlignment.Center);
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

    private static void DrawState(Canvas canvas, OxyRect box, StateStatus status)
    {
        var fill = status switch
        {
            StateStatus.Up => Palette.Paper,
            StateStatus.Down => Palette.Soft,
            _ => Palette.Accent,
        };
        canvas.Box(box, fill, new(Palette.Accent, 0.8));
    }

    private static Dictionary<int, OxyRect> Boxes(
        StateLayers layers, List<IReadOnlyList<string>> names, double pitch, double boxWidth, double width)
    {
        double StateHeight(int state) =>
            Math.Max((names[state].Count * Style.LineHeight) + 8, PortHeight * layers.Neighbours[state].Count());
        double Height(int node) => layers.IsState(node) ? StateHeight(node) : PassHeight;
        double LeastGap(int node) => layers.IsState(node) ? 8 : 2;

        var tallest = layers.Layers.Max(layer => layer.Sum(node => Height(node) + LeastGap(node)));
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
}
