using Millwright.Analysis;
using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Profit, or availability, against a PM's interval.</summary>
internal static class IntervalPlot
{
    /// <summary>An interval that is a smaller share of the plot's height would be hidden by the line.</summary>
    private const double ThinnestRibbon = 1.0 / 40;

    /// <summary>The plot always reaches this many times to the left of the first marked point.</summary>
    private const double RoomBeforeMark = 1.2;

    /// <summary>Null where the curve has under two points to show.</summary>
    public static Plot? Of(IntervalCurve curve, string currency)
    {
        var measure = PrintedMeasure.Of(curve.Economics is null ? "availability" : "profit", currency);
        Estimate At(CurvePoint point) => point.Measures.GetValueOrDefault(measure.Key).Times(measure.Factor);
        var all = curve.Points.Where(p => p.Hours > 0 && double.IsFinite(p.Hours) && At(p).Value is not null).ToList();
        List<DataPoint> line = [.. all.Select(p => new DataPoint(p.Hours, At(p).Value ?? 0))];
        if (line.Count < 2)
        {
            return null;
        }

        var without = At(curve.Without).Value;
        var today = Marked(line, curve.TodayHours);
        var best = Marked(line, curve.BestHours);
        var skipped = PointsToSkip(line, [.. today, .. best], without);
        line = line[skipped..];
        var ribbon = all.Skip(skipped)
            .Select(p => (X: p.Hours, Low: At(p).Low ?? At(p).Value ?? 0, High: At(p).High ?? At(p).Value ?? 0))
            .ToList();
        var x = Scale.Log(line.Select(p => p.X), room: 1.02);
        var y = Scale.Linear(ribbon.SelectMany(p => new[] { p.Low, p.High }).Append(without ?? line[0].Y));

        // Beyond the longest life in the logs, the curve is a guess.
        var edge = Math.Clamp(curve.LongestLifeHours ?? double.MaxValue, line[0].X, line[^1].X);
        var joint = new DataPoint(edge, HeightAt(line, edge));
        List<Layer> layers = [];
        if (edge < line[^1].X)
        {
            layers.Add(new Boxes([(new(edge, y.Min), new(x.Max, y.Max))], Palette.Wash));
        }

        if (ribbon.Any(p => p.High - p.Low > (y.Max - y.Min) * ThinnestRibbon))
        {
            layers.Add(new Ribbon(ribbon) { Key = "95% interval of the simulation" });
        }

        if (without is { } level)
        {
            layers.Add(new Curve([new(x.Min, level), new(x.Max, level)], new(Palette.Muted, 0.8, [1, 2])) { Key = "without this PM" });
        }

        layers.Add(new Curve([.. line.Where(p => p.X < edge), joint], new(Palette.Accent, 1.6)));
        if (edge < line[^1].X)
        {
            var dashed = new Stroke(Palette.Accent, 1.1, [3, 2.5]);
            layers.Add(new Curve([joint, .. line.Where(p => p.X > edge)], dashed) { Key = "a guess: no logged life is this long" });
        }

        layers.Add(new Dots(today, Palette.Paper, Radius: 3.6));
        layers.Add(new Dots(best, Palette.Accent, Radius: 2.8));
        return new Plot(Names.Activity(curve.Activity), x, y, layers)
        {
            XTitle = "Hours between PMs (logarithmic)",
            YTitle = $"{measure.Title}, at the fitted laws",
            Labels = [.. best.Select(point => Label("best", point)), .. today.Select(point => Label("today", point))],
            Note = curve.BestHours is null
                ? "At the fitted laws no interval pays. That alone is no reason to drop the PM: the recommendation weighs the doubt."
                : "",
        };
    }

    private static (DataPoint, string) Label(string name, DataPoint point) => (point, $"{name}: {Numbers.Plain(point.X, 3)} h");

    /// <summary>The line's point at some hours; none where they are unknown or off the line.</summary>
    private static DataPoint[] Marked(List<DataPoint> line, double? hours) =>
        hours is { } at && at >= line[0].X && at <= line[^1].X ? [new(at, HeightAt(line, at))] : [];

    /// <summary>The height of the drawn line, which is straight between its points on the logarithmic axis.</summary>
    private static double HeightAt(List<DataPoint> line, double hours)
    {
        var next = Math.Max(1, line.FindIndex(p => p.X >= hours));
        var (a, b) = (line[next - 1], line[next]);
        return b.X > a.X ? a.Y + ((b.Y - a.Y) * Math.Log(hours / a.X) / Math.Log(b.X / a.X)) : a.Y;
    }

    /// <summary>How many of the first points lie so far down that they would flatten the part where the choice is made.</summary>
    private static int PointsToSkip(List<DataPoint> line, DataPoint[] marked, double? without)
    {
        var heights = marked.Select(p => p.Y).Append(without ?? line[^1].Y).Append(line[^1].Y).ToList();
        var floor = heights.Min() - (heights.Max() - heights.Min());
        var first = marked.Select(p => p.X).Append(line[^1].X).Min();
        var farDown = line.Skip(1).TakeWhile(p => p.Y < floor && p.X < first / RoomBeforeMark).Count();
        return Math.Min(farDown, (line.Count - 1) / 2);
    }
}
