using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Puts stops on their machines' running hours, for the estimates.</summary>
internal static class Histories
{
    /// <summary>A last job with no end is still in hand if it began so near the log's end; an older one was never closed.</summary>
    private const int InHandDays = 7;

    /// <summary>One history for each station of a plant.</summary>
    public static IEnumerable<StationHistory> Of(PlantTime plant, Timeline timeline)
    {
        foreach (var station in plant.Stations)
        {
            var machines = station.Machines.Zip(plant.Running(station), (machine, running) => Of(machine, running, timeline)).ToList();
            yield return new StationHistory(station.Name, machines, DeclaredRenewals(station.Description, machines));
        }
    }

    private static Dictionary<string, IReadOnlyList<string>> DeclaredRenewals(StationPatch station, List<MachineHistory> machines)
    {
        var failures = machines.SelectMany(machine => machine.Jobs).Where(job => job.Kind == JobKind.Corrective);
        var allModes = failures.Select(job => job.Category).Distinct();
        var declared = station.Maintenance.Where(task => task.RenewsAll || task.Renews is not null);
        return declared.ToDictionary(task => task.Name, task => task.Renews ?? [.. allModes]);
    }

    private static MachineHistory Of(AssetTimeline machine, TimeSet running, Timeline timeline)
    {
        double RunningHoursAt(long moment) => Stretch.Hours(running.TicksBefore(moment));
        var jobs = new List<HistoryJob>(machine.Stops.Count);
        for (var i = 0; i < machine.Stops.Count; i++)
        {
            var stop = machine.Stops[i];
            if (machine.Period.Holds(stop.Day) && !stop.HasMonthOnly)
            {
                var isLast = i == machine.Stops.Count - 1;
                Add(jobs, stop, RunningHoursAt(stop.Time.From), isLast ? HoursInHand(stop, timeline.Period) : null);
            }
        }

        // A job with only a month could have come at any time in it. Spread evenly, such jobs favour no trend.
        var undated = new List<(double From, double To)>();
        var withMonthOnly = machine.Stops.Where(stop => stop.HasMonthOnly && machine.Period.Holds(stop.Day));
        foreach (var month in withMonthOnly.GroupBy(stop => stop.Day))
        {
            var from = RunningHoursAt(timeline.Clock.At(month.Key));
            var to = RunningHoursAt(timeline.Clock.At(month.Key.AddMonths(1)));
            undated.Add((from, to));
            var step = (to - from) / month.Count();
            foreach (var (index, stop) in month.Index())
            {
                Add(jobs, stop, from + ((index + 0.5) * step), hoursInHand: null);
            }
        }

        var gaps = machine.Observed.Stretches.SkipLast(1).Select(s => RunningHoursAt(s.To));
        var inOrder = undated.Count == 0 ? jobs : [.. jobs.OrderBy(job => job.AtRunningHours)];
        return new MachineHistory(machine.Name, running.Hours, inOrder, [.. gaps]) { Undated = new UndatedHours(undated) };
    }

    /// <summary>How long a machine's last stop has lasted so far; null unless it is still in hand.</summary>
    private static double? HoursInHand(Stop stop, Window log)
    {
        var isInHand = stop is { HasLength: false, HasTimeOfDay: true } && stop.Day >= log.To.AddDays(-InHandDays);
        return isInHand ? Stretch.Hours(log.Time.To - stop.Time.From) : null;
    }

    /// <summary>
    /// Adds a stop's job, and each further task that was done in it. A repair that stopped nothing is no failure, and is left out.
    /// </summary>
    private static void Add(List<HistoryJob> jobs, Stop stop, double at, double? hoursInHand)
    {
        if (stop.Kind != JobKind.Planned && !stop.IsBreakdown)
        {
            return;
        }

        var untimed =
            new HistoryJob(stop.Activity, stop.Kind, stop.Jobs[0].WallStart, at, Hours: null) { HasTimeOfDay = stop.HasTimeOfDay };
        if (stop.IsInsideAnother)
        {
            jobs.Add(untimed with { IsInsideStop = true });
        }
        else
        {
            var hours = stop.HasLength ? Stretch.Hours(stop.OwnTicks) : hoursInHand;
            jobs.Add(untimed with { Hours = hours, IsOpen = hoursInHand is not null });
        }

        if (stop is { Kind: JobKind.Planned, Jobs.Count: > 1 })
        {
            var others = stop.Jobs.Select(job => job.Activity).Distinct().Skip(1);
            jobs.AddRange(others.Select(task => untimed with { Category = task, IsInsideStop = true }));
        }
    }
}
