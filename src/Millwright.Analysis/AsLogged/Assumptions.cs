using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Lists what the as-logged model takes for granted.</summary>
internal static class Assumptions
{
    /// <summary>A long line's tasks would else bury the other assumptions.</summary>
    private const int MostRenewingTasks = 6;

    public static IEnumerable<Assumption> Of(LoggedPlant logged, Plant plant)
    {
        List<Assumption> assumptions = [.. OfLayout(logged, plant), new Assumption.ModesAgeApart(), .. OfTasks(plant)];
        List<PlantJob> untimed =
        [
            .. from station in logged.Stations
               from activity in station.Activities
               where activity.Life.Law is not null && activity.Duration?.Law is null
               select PlantJob.In(plant, station.Name, activity.Category),
        ];
        if (untimed.Count > 0)
        {
            assumptions.Add(new Assumption.LengthsStandIn(untimed));
        }

        if (plant.Economics is { Revenue: 0 })
        {
            assumptions.Add(new Assumption.NoRevenue());
        }

        return [.. assumptions, new Assumption.FutureIsLikePast()];
    }

    private static IEnumerable<Assumption> OfLayout(LoggedPlant logged, Plant plant)
    {
        if (plant.Stations is [{ Count: 1 } only])
        {
            yield return new Assumption.MachineAlone(only.Name);
            yield break;
        }

        var withSpares = plant.Stations.Where(station => station.Count > station.Need).ToList();
        yield return new Assumption.InSeries(plant.Stations.Count, withSpares);
        yield return new Assumption.CrewsTakeJobs(plant.Crews, plant.Queue);

        var machinesMayWait = withSpares.Count > 0 && plant.Stations.Sum(station => station.Count) > plant.Crews;
        if (machinesMayWait && logged.Time.MoreJobsThanCrews(plant.Crews).Ticks == 0)
        {
            yield return new Assumption.WaitingIsAdded();
        }

        yield return new Assumption.DuringPlantStops(plant.WhileStopped);
    }

    private static IEnumerable<Assumption> OfTasks(Plant plant)
    {
        var tasks =
            from station in plant.Stations
            from task in station.Maintenance
            select (Job: PlantJob.In(plant, station.Name, task.Name), Task: task);
        var byRenewing = tasks.ToLookup(each => each.Task.Renews.Count > 0);
        foreach (var (job, task) in byRenewing[true].Take(MostRenewingTasks))
        {
            yield return new Assumption.TaskRenews(job, task.Every.Mean, task.Renews);
        }

        if (byRenewing.Contains(false))
        {
            yield return new Assumption.TasksRenewNothing([.. byRenewing[false].Select(each => each.Job)]);
        }
    }
}
