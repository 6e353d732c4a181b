using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Sets a model's figures beside those counted in the logs.</summary>
internal static class ModelChecks
{
    /// <summary>One machine of a station on its own, with exponential laws at the logged rates, solved exactly.</summary>
    public static StationCheck OfStation(LoggedStation station)
    {
        var solved = Solver.Solve(new Plant { Stations = [station.AtLoggedRates() with { Count = 1 }] }).OrThrow().Measures;
        var (running, down) = (station.Fit.Estimates.RunningHours, station.Jobs.Sum(job => job.IsOpen ? 0 : job.Hours ?? 0));
        var failures = station.Jobs.Count(job => job.Kind == JobKind.Corrective);
        return new StationCheck(station.Name, Beside(solved, running + down, down, failures, failures, down));
    }

    /// <summary>The plant as its stations' stops make it, over the time in which all were observed and no operational stop held it.</summary>
    public static IReadOnlyList<MeasureCheck> OfPlant(LoggedPlant plant, IReadOnlyDictionary<string, Estimate> modelled)
    {
        var time = plant.Time;
        var observed = time.Observed;
        var down = time.Stopped(kind => kind != JobKind.Operational).Intersect(observed);
        var stops = time.Machines.SelectMany(m => time.StopsOf(m, kind => kind != JobKind.Operational))
            .Sum(stop => Stretch.Hours(observed.TicksIn(stop)));
        var repairs = time.Machines.SelectMany(m => m.Stops)
            .Count(s => s.IsBreakdown && observed.TicksIn(new(s.Time.From - 1, s.Time.From + 1)) > 0);

        // Stops with only a date, or no length, have no true place in time: on a machine alone each is still a failure of the plant.
        var failures = time.Machines.Count() == 1 ? repairs : time.Failed().Intersect(observed).Stretches.Count;
        var checks = observed.Ticks == 0
            ? []
            : Beside(modelled, observed.Hours * (1 - plant.OperationalShare()), down.Hours, failures, repairs, stops);

        // Dates alone cannot show when a machine and its spare stood together.
        var spared = time.Stations.Where(s => s.Machines.Count > s.Need).SelectMany(s => s.Machines).SelectMany(m => m.Stops).ToList();
        return 2 * spared.Count(stop => !stop.HasTimeOfDay) > spared.Count
            ? [.. checks.Select(check => check.Measure is "availability" or "mtbf" ? check with { Logged = null } : check)]
            : checks;
    }

    private static List<MeasureCheck> Beside(
        IReadOnlyDictionary<string, Estimate> modelled, double hours, double down, int failures, int repairs, double busy)
    {
        (string Name, double Value)[] logged =
            [("availability", 1 - (down / hours)), ("mtbf", (hours - down) / failures), ("repairs", repairs / hours), ("busy", busy / hours)];
        return [.. logged.Select(m => new MeasureCheck(m.Name, double.IsFinite(m.Value) ? m.Value : null, modelled.GetValueOrDefault(m.Name)))];
    }
}
