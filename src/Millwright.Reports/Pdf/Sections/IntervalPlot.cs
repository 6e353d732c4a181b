using Millwright.Analysis;
using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Profit, or availability, against a PM's interval.</summary>
internal static class IntervalPlot
{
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
        DataPoint[] today = Marked(line, curve.TodayHours), best = Marked(line, curve.BestHours);
        var skipped = Dive(line, [.. today, .. best], without);
        line = line[skipped..];
        var ribbon = all.Skip(skipped)
            .Select(p => (X: p.Hours, Low: At(p).Low ?? At(p).Value ?? 0, High: At(p).High ?? At(p).Value ?? 0))
            .ToList();
        var x = Scale.Log(line.Select(p => p.X), 1.02);
        var y = Scale.Linear(ribbon.SelectMany(p => new[] { p.Low, p.High }).Append(without ?? line[0].Y));
        var edge = Math.Clamp(curve.LongestLifeHours ?? double.MaxValue, line[0].X, line[^1].X);
        var joint = new DataPoint(edge, On(line, edge));
        List<Layer> layers = [];
        if (edge < line[^1].X)
        {
            layers.Add(new Boxes([(new(edge, y.Min), new(x.Max, y.Max))], Palette.Wash));
        }

        if (ribbon.Any(p => p.High - p.Low > (y.Max - y.Min) / 40))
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

        return new Plot(
            Names.Activity(curve.Activity), x, y, [.. layers, new Dots(today, Palette.Paper, 3.6), new Dots(best, Palette.Accent, 2.8)])
        {
            XTitle = "Hours between PMs (logarithmic)",
            YTitle = $"{measure.Title}, at the fitted laws",
            Labels = [.. best.Select(p => (p, $"best: {Numbers.Plain(p.X, 3)} h")),
                .. today.Select(p => (p, $"today: {Numbers.Plain(p.X, 3)} h"))],
            Note = curve.BestHours is null
                ? "At the fitted laws no interval pays. That alone is no reason to drop the PM: the recommendation weighs the doubt."
                : "",
        };
    }

    private static DataPoint[] Marked(List<DataPoint> line, double? hours) =>
        hours is { } at && at >= line[0].X && at <= line[^1].X ? [new(at, On(line, at))] : [];

    /// <summary>The height of the drawn line, which is straight between its points on the logarithmic axis.</summary>
    private static double On(List<DataPoint> line, double hours)
    {
        var next = Math.Max(1, line.FindIndex(p => p.X >= hours));
        var (a, b) = (line[next - 1], line[next]);
        return b.X > a.X ? a.Y + ((b.Y - a.Y) * Math.Log(hours / a.X) / Math.Log(b.X / a.X)) : a.Y;
    }

    /// <summary>How many of the first points lie so far down that they would flatten the part where the choice is made.</summary>
    private static int Dive(List<DataPoint> line, DataPoint[] marked, double? without)
    {
        var heights = marked.Select(p => p.Y).Append(without ?? line[^1].Y).Append(line[^1].Y).ToList();
        var floor = heights.Min() - (heights.Max() - heights.Min());
        var first = marked.Select(p => p.X).Append(line[^1].X).Min();
        return Math.Min((line.Count - 1) / 2, line.Skip(1).TakeWhile(p => p.Y < floor && p.X < first / 1.2).Count());
    }
}
