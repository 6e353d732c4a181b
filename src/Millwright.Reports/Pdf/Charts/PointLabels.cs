using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Puts each name by its point, clear of the other names and, as far as can be, of what is plotted.</summary>
internal sealed class PointLabels(Canvas canvas, OxyRect area, IEnumerable<IReadOnlyList<ScreenPoint>> plotted)
{
    private const double Near = 5.5;

    private static readonly (int X, int Y)[] Sides = [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];
    private static readonly double[] Distances = [Near, 13, 22, 34];
    private static readonly TextStyle Style = TextStyle.Small.In(Palette.Ink);

    private readonly List<OxyRect> taken = [];
    private readonly Lazy<List<ScreenPoint>> ink = new(() => [.. plotted.SelectMany(Along)]);

    /// <summary>A name that has no room is left out.</summary>
    public void Add(ScreenPoint point, string name)
    {
        var text = canvas.Type.OneLine(name, Style, area.Width / 2.2);
        var (width, height) = (canvas.Type.Width(text, Style), Style.LineHeight);
        OxyRect Beside((int X, int Y) side, double distance)
        {
            var reach = side.X != 0 && side.Y != 0 ? 0.7 * distance : distance;
            return new(point.X + (side.X * (reach + (width / 2))) - (width / 2), point.Y + (side.Y * (reach + (height / 2))) - (height / 2),
                width, height);
        }

        ScreenPoint End(OxyRect box) => new(Math.Clamp(point.X, box.Left - 1, box.Right + 1), Math.Clamp(point.Y, box.Top, box.Bottom));
        bool IsFree(OxyRect box) => area.Inflate(0, 5).Contains(box.TopLeft) && area.Contains(box.BottomRight)
            && !taken.Any(other => Meet(other, box) || Along([point, End(box)]).Skip(1).Any(other.Contains));
        var places = Distances
            .SelectMany(distance => Sides.Select(side => (Box: Beside(side, distance), Distance: distance)))
            .Where(place => IsFree(place.Box))
            .OrderBy(place => (30 * ink.Value.Count(place.Box.Inflate(2.5, 1.5).Contains)) + place.Distance);
        foreach (var (box, distance) in places.Take(1))
        {
            taken.Add(box.Inflate(3, 0.5));
            canvas.Text(box.Left, box.Top, text, Style);
            if (distance > Near)
            {
                var end = End(box);
                var start = point + ((end - point) * (3.5 / point.DistanceTo(end)));
                canvas.Line(start.X, start.Y, end.X, end.Y, new(Palette.Muted, 0.4));
                taken.AddRange(Along([start, end]).Select(step => new OxyRect(step.X - 0.5, step.Y - 0.5, 1, 1)));
            }
        }
    }

    private static bool Meet(OxyRect a, OxyRect b) => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    /// <summary>Points at short steps along a line; a lone dot counts for several, as hiding one is worse than crossing a line.</summary>
    private static IEnumerable<ScreenPoint> Along(IReadOnlyList<ScreenPoint> line) => line.Count == 1
        ? Enumerable.Repeat(line[0], 20)
        : line.Zip(line.Skip(1)).SelectMany(ends =>
        {
            var steps = (int)Math.Clamp(ends.First.DistanceTo(ends.Second) / 4, 1, 200);
            return Enumerable.Range(0, steps).Select(i => ends.First + ((ends.Second - ends.First) * ((double)i / steps)));
        });
}
