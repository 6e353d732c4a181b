using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>The policies that are tried where the user gives none.</summary>
internal static class UsualPolicies
{
    private const int MostSearched = 6;

    public static IReadOnlyList<Policy> For(Plant plant, Func<Plant, bool> isSupported)
    {
        var tasks = (from station in plant.Stations
                     from task in station.Maintenance
                     orderby task.Duration.Mean / task.Every.Mean descending
                     select (Station: station, Task: task)).ToList();

        // Where some PM holds off wear the others stay as they are, so that doubt about them does not hide what is sure,
        // unless the logs show that they hold off nothing.
        var useful = tasks.Where(t => t.Station.Failures.Any(mode => t.Task.Renews.Contains(mode.Name) && mode.Life is not ExponentialLaw)).ToList();
        var needless = tasks.Except(useful).Where(t => isSupported(IntervalSearch.With(plant, t.Station.Name, t.Task.Name, null)));
        Policy Named(string name, IEnumerable<(Station Station, MaintenanceTask Task)> changed, Func<string, TaskPatch> change) => new(name, new PlantPatch
        {
            Stations = [.. changed.GroupBy(t => t.Station.Name).Select(g => new StationPatch(g.Key, default) { Maintenance = [.. g.Select(t => change(t.Task.Name))] })],
        });
        return tasks.Count == 0 ? [] :
        [
            Named("No PM", tasks, task => new(task, default) { Off = true }),
            Named("Best interval", (useful.Count > 0 ? useful.Concat(needless) : tasks).Take(MostSearched), task => new(task, default) { EveryBest = true }),
        ];
    }
}
