using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Sets a model's figures beside those counted in the logs.</summary>
internal static class MeasureChecks
{
    /// <summary>One machine of a station on its own, with exponential laws at the logged rates, solved exactly.</summary>
    public static StationCheck OfStation(LoggedStation station)
    {
        var solved = Solver.Solve(new Plant { Stations = [station.AtLoggedRates() with { Count = 1 }] }).OrThrow().Measures;
        var running = station.Fit.Estimates.RunningHours;
        var down = station.Jobs.Where(job => !job.IsOpen).Sum(job => job.Hours ?? 0);
        var failures = station.Jobs.Count(job => job.Kind == JobKind.Corrective);
        return new StationCheck(station.Name, Beside(solved, running + down, down, failures, failures, down));
    }

    /// <summary>
    /// The plant as its stations' stops make it, over the time in which all were observed and no operational stop held it.
    /// </summary>
    public static IReadOnlyList<MeasureCheck> OfPlant(LoggedPlant plant, IReadOnlyDictionary<string, Estimate> modelled)
    {
        var time = plant.Time;
        var observed = time.Observed;
        var down = time.Stopped(kind => kind != JobKind.Operational).Intersect(observed);
        var stops = time.Machines.SelectMany(machine => time.StopsOf(machine, kind => kind != JobKind.Operational));
        var busyHours = stops.Sum(stop => Stretch.Hours(observed.TicksIn(stop)));
        bool TouchesObserved(long moment) => observed.TicksIn(new(moment - 1, moment + 1)) > 0;
        var repairs = time.Machines.SelectMany(machine => machine.Stops).Count(stop => stop.IsBreakdown && TouchesObserved(stop.Time.From));

        // Stops with only a date, or no length, have no true place in time: on a machine alone each is still a failure of the plant.
        var failures = time.Machines.Count() == 1 ? repairs : time.Failed().Intersect(observed).Stretches.Count;
        var hours = observed.Hours * (1 - plant.OperationalShare());
        var checks = observed.Ticks == 0 ? [] : Beside(modelled, hours, down.Hours, failures, repairs, busyHours);
        if (!SparesHaveOnlyDates(time))
        {
            return checks;
        }

        return [.. checks.Select(check => check.Measure is "availability" or "mtbf" ? check with { Logged = null } : check)];
    }

    /// <summary>Dates alone cannot show when a machine and its spare stood together.</summary>
    private static bool SparesHaveOnlyDates(PlantTime time)
    {
        var withSpares = time.Stations.Where(station => station.Machines.Count > station.Need);
        var stops = withSpares.SelectMany(station => station.Machines).SelectMany(machine => machine.Stops).ToList();
        return 2 * stops.Count(stop => !stop.HasTimeOfDay) > stops.Count;
    }

    private static List<MeasureCheck> Beside(
        IReadOnlyDictionary<string, Estimate> modelled, double hours, double down, int failures, int repairs, double busy)
    {
        MeasureCheck Check(string measure, double logged) =>
            new(measure, double.IsFinite(logged) ? logged : null, modelled.GetValueOrDefault(measure));

        return
        [
            Check("availability", 1 - (down / hours)),
            Check("mtbf", (hours - down) / failures),
            Check("repairs", repairs / hours),
            Check("busy", busy / hours),
        ];
    }
}
