using MathNet.Numerics;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds the interval at which a PM pays best, or that none pays.</summary>
internal static class IntervalSearch
{
    private const int CoarsePoints = 14;
    private const int FinePoints = 9;

    /// <summary>The curve of one task of a plant, with all else as it is.</summary>
    public static IntervalCurve Curve(Plant plant, Station station, MaintenanceTask task, PolicySolver solver, double events)
    {
        var ageing = station.Failures.Where(mode => task.Renews.Contains(mode.Name) && mode.Life is not ExponentialLaw).ToList();
        var today = task.Every.Mean;
        var life = ageing.Count == 0 ? today : ageing.Min(mode => mode.Life.Mean);
        var shortest = Math.Min(today / 2, Math.Max(life / (ageing.Count == 0 ? 4 : 15), 2 * task.Duration.Mean));
        var longest = Math.Max(2 * today, 3 * (ageing.Count == 0 ? today : ageing.Max(mode => mode.Life.Mean)));
        List<CurvePoint> At(IEnumerable<double> hours, double effort)
        {
            var grid = hours.ToList();
            var plants = grid.Select(h => With(plant, station.Name, task.Name, double.IsFinite(h) ? h : null)).ToList();
            return [.. grid.Zip(solver.SolveAlike(plants, effort), (h, solution) => new CurvePoint(h, solution.Measures))];
        }

        // With nothing that ages to renew, a PM can only cost: the curve is drawn, and there is nothing to search for.
        var (count, coarseEvents) = ageing.Count == 0 ? (9, events / 8) : (CoarsePoints, events);
        var coarse = At(Grid(shortest, longest, count).Append(double.PositiveInfinity), coarseEvents);
        var (points, without) = (coarse[..^1], coarse[^1]);
        double Worth(CurvePoint point) => solver.Worth(point.Measures);
        var top = points.IndexOf(points.MaxBy(Worth) ?? points[0]);
        double? best = null;
        if (ageing.Count > 0 && top < points.Count - 1)
        {
            var fine = At(Grid(points[Math.Max(0, top - 1)].Hours, points[top + 1].Hours, FinePoints), events);
            var (hours, worth) = Summit(fine, Worth);
            var noise = without.Measures[solver.Goal] is { Low: { } low, High: { } high } ? (high - low) / 4 : 0;
            best = worth > Worth(without) + noise ? SignificantDigits.Round(hours, 2) : null;
        }

        return new IntervalCurve($"{station.Name}.{task.Name}", points, without, today, best, null, plant.Economics);
    }

    /// <summary>The change that gives a task a fixed interval, or with null turns it off.</summary>
    public static TaskPatch Setting(TaskPatch task, double? hours) =>
        task with { EveryBest = false, Off = hours is null, Every = hours is { } every ? new FixedLaw(every) : null };

    public static Plant With(Plant plant, string station, string task, double? hours) =>
        Patcher.Apply(plant with { Economics = null },
            new PlantPatch { Stations = [new(station, default) { Maintenance = [Setting(new(task, default), hours)] }] }, null) with
        {
            Economics = plant.Economics is { } prices && hours is null
                ? prices with { PerJob = prices.PerJob.Where(job => job.Key != $"{station}.{task}").ToDictionary() }
                : plant.Economics,
        };

    private static IEnumerable<double> Grid(double from, double to, int points) =>
        Enumerable.Range(0, points)
            .Select(i => SignificantDigits.Round(from * Math.Pow(to / from, (double)i / (points - 1)), 3))
            .Distinct();

    // The top of a parabola through all the points, in the logarithm of hours: the highest point alone would follow the noise.
    private static (double Hours, double Worth) Summit(List<CurvePoint> points, Func<CurvePoint, double> worth)
    {
        var middle = points[points.Count / 2].Hours;
        double[] x = [.. points.Select(p => Math.Log(p.Hours / middle))];
        var parabola = Fit.Polynomial(x, [.. points.Select(worth)], 2);
        double[] candidates = [x[0], x[^1], Math.Clamp(parabola[2] < 0 ? -parabola[1] / (2 * parabola[2]) : 0, x[0], x[^1])];
        var top = candidates.MaxBy(at => Polynomial.Evaluate(at, parabola));
        return (middle * Math.Exp(top), Polynomial.Evaluate(top, parabola));
    }
}
