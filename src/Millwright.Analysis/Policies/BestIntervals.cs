using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Settles each <c>every: best</c> of a study's policies, and keeps the curves that it drew.</summary>
internal sealed class BestIntervals(LoggedPlant logged, Plant asLogged, PolicySolver solver, double events)
{
    /// <summary>Past so many of a policy's tasks, each is searched on its station alone, lest a long line take minutes.</summary>
    private const int MostOnWholePlant = 4;

    private readonly List<IntervalCurve> _curves = [];

    /// <summary>The first curve of each task; those on which an interval pays come first.</summary>
    public IReadOnlyList<IntervalCurve> Curves => [.. _curves.DistinctBy(c => c.Activity).OrderBy(c => c.BestHours is null)];

    /// <summary>
    /// The patch with a fixed interval, or off, in place of each <c>best</c>. Where the logs vouch for some of these and
    /// not for others, the others stay as logged, so that doubt about one PM does not hide what is sure of another.
    /// </summary>
    public PlantPatch Settle(PlantPatch patch, Func<PlantPatch, IEnumerable<Doubt>> doubts)
    {
        var open = (from station in patch.Stations
                    from task in station.Maintenance
                    where task.EveryBest
                    select (Station: station.Name, Task: task.Name)).ToList();
        var chosen = new Dictionary<(string, string), double?>();
        PlantPatch With((string, string) searched) => EachTask(patch, (station, task) => Setting(station, task, chosen, searched));

        // One task at a time. Tasks that renew the same mode bear on each other, and get a second round.
        var drawn = new Dictionary<(string, string), IntervalCurve>();
        var entangled = open.Where(a =>
            open.Exists(b => b != a && b.Station == a.Station && Renewed(With(default), a).Intersect(Renewed(With(default), b)).Any()));
        foreach (var key in open.Concat(entangled.ToList()))
        {
            var plant = Patcher.Apply(asLogged, With(key), logged.Description.Prices);
            var station = plant.Stations.First(s => s.Name == key.Station);
            if (station.Maintenance.FirstOrDefault(t => t.Name == key.Task) is not { } task)
            {
                continue;
            }

            if (plant.Stations.Count == 1 || open.IndexOf(key) < MostOnWholePlant)
            {
                drawn[key] = Draw(plant, station, task);
                chosen[key] = drawn[key].BestHours;
            }
            else
            {
                chosen[key] = IntervalSearch.Curve(SimplifiedPlants.Alone(plant, station), station, task, solver, events).BestHours;
            }
        }

        _curves.AddRange(drawn.Values);
        var doubted = doubts(With(default)).Select(doubt => (doubt.Change.Station, doubt.Change.Task)).Intersect(open).ToHashSet();
        if (doubted.Count < open.Count)
        {
            TaskPatch Vouched(string station, TaskPatch task) =>
                doubted.Contains((station, task.Name)) ? task with { EveryBest = false } : task;
            patch = EachTask(patch, Vouched);
        }

        return With(default);
    }

    /// <summary>Draws the curve of each task that holds off wear, where no policy asked for it.</summary>
    public void DrawTheRest()
    {
        var undrawn =
            from station in asLogged.Stations
            from task in station.Maintenance
            where station.Failures.Any(mode => task.Renews.Contains(mode.Name) && mode.Life is not ExponentialLaw)
            where !_curves.Exists(curve => curve.Activity == $"{station.Name}.{task.Name}")
            select (station, task);
        _curves.AddRange(undrawn.Take(2).ToList().Select(pair => Draw(asLogged, pair.station, pair.task)));
    }

    /// <summary>The patch with a change made to each task, which is given with its station's name.</summary>
    private static PlantPatch EachTask(PlantPatch patch, Func<string, TaskPatch, TaskPatch> change)
    {
        StationPatch Changed(StationPatch station) =>
            station with { Maintenance = [.. station.Maintenance.Select(task => change(station.Name, task))] };
        return patch with { Stations = [.. patch.Stations.Select(Changed)] };
    }

    private IEnumerable<string> Renewed(PlantPatch patch, (string Station, string Task) key) =>
        Patcher.Apply(asLogged, patch, null).Stations.First(s => s.Name == key.Station).Maintenance.Where(t => t.Name == key.Task)
            .SelectMany(t => t.Renews);

    private TaskPatch Setting(string station, TaskPatch task, Dictionary<(string, string), double?> chosen, (string, string) searched)
    {
        if (!task.EveryBest)
        {
            return task;
        }

        if ((station, task.Name) != searched && chosen.TryGetValue((station, task.Name), out var hours))
        {
            return IntervalSearch.Setting(task, hours);
        }

        // A task that the logs do not hold starts its search from the shortest life at its station.
        var there = asLogged.Stations.First(s => s.Name == station);
        return there.Maintenance.Any(t => t.Name == task.Name)
            ? task
            : task with { Every = new FixedLaw(there.Failures.Select(mode => mode.Life.Mean).DefaultIfEmpty(1000).Min()) };
    }

    private IntervalCurve Draw(Plant plant, Station station, MaintenanceTask task) =>
        IntervalSearch.Curve(plant, station, task, solver, events) with
        {
            TodayHours = asLogged.Stations.First(s => s.Name == station.Name)
                .Maintenance.FirstOrDefault(t => t.Name == task.Name)?.Every.Mean,
            LongestLifeHours = PmEvidence.LongestLife(logged.Stations.First(s => s.Name == station.Name), task),
        };
}
