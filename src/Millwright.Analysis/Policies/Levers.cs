using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds what 10% fewer failures, or 10% faster repairs, of each category would gain.</summary>
internal static class Levers
{
    private const int Most = 15;

    /// <summary>What is left of the failures, or of the repair time, with 10% less.</summary>
    private const double Remaining = 0.9;

    // On the logged rates, not the fitted laws: stretching a life that PM cuts short would save far more than 10% of its failures.
    public static IReadOnlyList<Lever> Of(LoggedPlant logged, PolicySolver solver, double hoursAYear, double events)
    {
        var plant = logged.AtLoggedRates();
        var modes = (from station in plant.Stations
                     from mode in station.Failures
                     orderby mode.Repair.Mean / mode.Life.Mean descending
                     select (Station: station.Name, Mode: mode.Name)).Take(Most).ToList();
        Plant With(string station, FailurePatch change) =>
            Patcher.Apply(plant, new PlantPatch { Stations = [new(station, default) { Failures = [change] }] }, logged.Description.Prices);
        List<Plant> variants =
        [
            plant,
            .. modes.SelectMany(m => new[]
            {
                With(m.Station, new(m.Mode, default) { LifeFactor = 1 / Remaining }),
                With(m.Station, new(m.Mode, default) { RepairFactor = Remaining }),
            }),
        ];
        var worths = variants.AsParallel().AsOrdered().Select(variant => solver.Worth(solver.Solve(variant, events).OrThrow().Measures))
            .ToList();
        return
        [
            .. modes.Select((m, i) =>
            {
                var estimates = logged.Stations.First(s => s.Name == m.Station).Activities.FirstOrDefault(a => a.Category == m.Mode);
                Estimate Gain(int variant) => Spread((worths[variant] - worths[0]) * hoursAYear, estimates);
                return new Lever(m.Station, m.Mode, Gain((2 * i) + 1), Gain((2 * i) + 2));
            }).OrderByDescending(lever => Math.Max(lever.FewerFailures.Value ?? 0, lever.FasterRepairs.Value ?? 0)),
        ];
    }

    // A small gain goes with the mode's rate times its repair time, so their relative errors add in quadrature.
    private static Estimate Spread(double gain, ActivityEstimates? mode)
    {
        if (mode?.Life.Rate is not { Value: > 0 and { } rate, Low: > 0 and { } rateLow, High: { } rateHigh }
            || mode.Duration?.MeanHours is not { Value: > 0 and { } hours, Low: > 0 and { } hoursLow, High: { } hoursHigh })
        {
            return Estimate.Of(gain, double.NaN, double.NaN);
        }

        var smaller = gain * Math.Exp(-double.Hypot(Math.Log(rateLow / rate), Math.Log(hoursLow / hours)));
        var larger = gain * Math.Exp(double.Hypot(Math.Log(rateHigh / rate), Math.Log(hoursHigh / hours)));
        return Estimate.Of(gain, Math.Min(smaller, larger), Math.Max(smaller, larger));
    }
}
