using Millwright.Analysis;

namespace Millwright.Pipeline;

/// <summary>A station as the logs show it: the names of its failure modes and of its planned tasks.</summary>
public sealed record StarterStation(string Name, IReadOnlyList<string> Modes, IReadOnlyList<string> Tasks);

/// <summary>The policies that a new policies.xlsx starts with.</summary>
internal static class StarterPolicies
{
    /// <summary>Each task takes a row of the sheet.</summary>
    private const int MostStationsWithoutPm = 500;

    /// <summary>Each best interval costs a search in every run.</summary>
    private const int MostBestIntervals = 3;

    /// <summary>For stations given worst first. There are none where no station has a planned task.</summary>
    public static IReadOnlyList<Policy> For(IReadOnlyList<StarterStation> stations)
    {
        var maintained = stations.Where(station => station.Tasks.Count > 0).ToList();
        if (maintained.Count == 0)
        {
            return [];
        }

        return
        [
            OnEveryTask("No PM", maintained, MostStationsWithoutPm, task => task with { Off = true }),
            OnEveryTask("Best interval", maintained, MostBestIntervals, task => task with { EveryBest = true }),
        ];
    }

    private static Policy OnEveryTask(string name, List<StarterStation> stations, int mostStations, Func<TaskPatch, TaskPatch> change)
    {
        var patches = stations.Take(mostStations).Select(station => new StationPatch(station.Name, default)
        {
            Maintenance = [.. station.Tasks.Select(task => change(new TaskPatch(task, default)))],
        });
        var title = stations.Count <= mostStations ? name : $"{name}, worst {mostStations}";
        return new(title, new PlantPatch { Stations = [.. patches] });
    }
}
