using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>The policies that are tried where the user gives none.</summary>
internal static class UsualPolicies
{
    private const int MostSearched = 60;

    public static IReadOnlyList<Policy> For(Plant plant)
    {
        // The tasks that hold off most come first, since those are the ones whose curves are kept.
        var tasks = (from station in plant.Stations
                     from task in station.Maintenance
                     let worn = station.Failures.Where(mode => task.Renews.Contains(mode.Name) && mode.Life is not ExponentialLaw)
                     orderby worn.Sum(mode => mode.Repair.Mean / mode.Life.Mean) descending, task.Duration.Mean / task.Every.Mean descending
                     select (Station: station.Name, Task: task.Name)).ToList();
        Policy Named(string name, IEnumerable<(string Station, string Task)> changed, Func<string, TaskPatch> change)
        {
            var stations = changed.GroupBy(each => each.Station, each => change(each.Task))
                .Select(station => new StationPatch(station.Key, default) { Maintenance = [.. station] });
            return new Policy(name, new PlantPatch { Stations = [.. stations] });
        }

        return tasks.Count == 0 ? [] :
        [
            Named("No PM", tasks, task => new(task, default) { Off = true }),
            Named("Best interval", tasks.Take(MostSearched), task => new(task, default) { EveryBest = true }),
        ];
    }
}
