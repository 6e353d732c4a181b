using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Puts each name by its point, clear of the other names and, as far as can be, of what is plotted.</summary>
internal sealed class PointLabels(Canvas canvas, OxyRect area, IEnumerable<IReadOnlyList<ScreenPoint>> plotted)
{
    /// <summary>The distance at which a name needs no line to its point.</summary>
    private const double Near = 5.5;

    /// <summary>The extra distance that is worth going to keep off one sample of what is plotted.</summary>
    private const double CostOfCovering = 30;

    /// <summary>A lone dot counts as so many samples, because hiding one is worse than crossing a line.</summary>
    private const int SamplesOfADot = 20;

    private const double SampleSpacing = 4;
    private const int MostSamples = 200;

    private static readonly (int X, int Y)[] Sides = [(1, 0), (-1, 0), (0, -1), (0, 1), (1, -1), (-1, -1), (1, 1), (-1, 1)];
    private static readonly double[] Distances = [Near, 13, 22, 34];
    private static readonly TextStyle Style = TextStyle.Small.In(Palette.Ink);

    private readonly List<OxyRect> _taken = [];
    private readonly Lazy<List<ScreenPoint>> _ink = new(() => [.. plotted.SelectMany(Samples)]);

    /// <summary>A name that has no room is left out.</summary>
    public void Add(ScreenPoint point, string name)
    {
        var text = canvas.Type.OneLine(name, Style, area.Width / 2.2);
        var size = new OxySize(canvas.Type.Width(text, Style), Style.LineHeight);
        var best = Distances
            .SelectMany(distance => Sides.Select(side => (Box: Beside(point, size, side, distance), Distance: distance)))
            .Where(place => IsFree(place.Box, point))
            .OrderBy(place => (CostOfCovering * SamplesUnder(place.Box)) + place.Distance)
            .Take(1)
            .ToList();
        if (best is not [var (box, away)])
        {
            return;
        }

        _taken.Add(box.Inflate(3, 0.5));
        canvas.Text(box.Left, box.Top, text, Style);
        if (away > Near)
        {
            DrawLeader(point, LeaderEnd(point, box));
        }
    }

    private static OxyRect Beside(ScreenPoint point, OxySize size, (int X, int Y) side, double distance)
    {
        var isDiagonal = side.X != 0 && side.Y != 0;
        var reach = isDiagonal ? 0.7 * distance : distance;
        var centreX = point.X + (side.X * (reach + (size.Width / 2)));
        var centreY = point.Y + (side.Y * (reach + (size.Height / 2)));
        return new(centreX - (size.Width / 2), centreY - (size.Height / 2), size.Width, size.Height);
    }

    /// <summary>Where the line from a point meets its name.</summary>
    private static ScreenPoint LeaderEnd(ScreenPoint point, OxyRect box) =>
        new(Math.Clamp(point.X, box.Left - 1, box.Right + 1), Math.Clamp(point.Y, box.Top, box.Bottom));

    private static bool Overlap(OxyRect a, OxyRect b) => a.Left < b.Right && b.Left < a.Right && a.Top < b.Bottom && b.Top < a.Bottom;

    /// <summary>Points at short steps along a line.</summary>
    private static IEnumerable<ScreenPoint> Samples(IReadOnlyList<ScreenPoint> line) =>
        line.Count == 1 ? Enumerable.Repeat(line[0], SamplesOfADot) : line.Zip(line.Skip(1), SamplesBetween).SelectMany(part => part);

    private static IEnumerable<ScreenPoint> SamplesBetween(ScreenPoint from, ScreenPoint to)
    {
        var steps = (int)Math.Clamp(from.DistanceTo(to) / SampleSpacing, 1, MostSamples);
        return Enumerable.Range(0, steps).Select(i => from + ((to - from) * ((double)i / steps)));
    }

    private int SamplesUnder(OxyRect box) => _ink.Value.Count(box.Inflate(2.5, 1.5).Contains);

    private bool IsFree(OxyRect box, ScreenPoint point)
    {
        var isInside = area.Inflate(0, 5).Contains(box.TopLeft) && area.Contains(box.BottomRight);
        var leader = SamplesBetween(point, LeaderEnd(point, box)).Skip(1);
        return isInside && !_taken.Any(other => Overlap(other, box) || leader.Any(other.Contains));
    }

    private void DrawLeader(ScreenPoint point, ScreenPoint end)
    {
        const double ClearOfTheDot = 3.5;
        var start = point + ((end - point) * (ClearOfTheDot / point.DistanceTo(end)));
        canvas.Line(start.X, start.Y, end.X, end.Y, new(Palette.Muted, 0.4));
        _taken.AddRange(SamplesBetween(start, end).Select(sample => new OxyRect(sample.X - 0.5, sample.Y - 0.5, 1, 1)));
    }
}
