using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Puts stops on their machines' running hours, for the estimates.</summary>
internal static class Histories
{
    /// <summary>
    /// One history for each station of a plant. A last job with no end is still in hand if it began in the last week of <paramref
    /// name="log"/>.
    /// </summary>
    public static IEnumerable<StationHistory> Of(PlantTime plant, Window log) => plant.Stations.Select(station =>
    {
        List<MachineHistory> machines = [.. station.Machines.Zip(plant.Running(station), (machine, running) => Of(machine, running, log))];
        return new StationHistory(station.Name, machines, DeclaredRenewals(station.Description, machines));
    });

    private static Dictionary<string, IReadOnlyList<string>> DeclaredRenewals(StationPatch station, List<MachineHistory> machines) =>
        station.Maintenance.Where(task => task.RenewsAll || task.Renews is not null).ToDictionary(
            task => task.Name,
            task => task.Renews ?? [.. machines.SelectMany(m => m.Jobs).Where(j => j.Kind == JobKind.Corrective).Select(j => j.Category).Distinct()]);

    private static MachineHistory Of(AssetTimeline machine, TimeSet running, Window log)
    {
        var jobs = new List<Job>(machine.Stops.Count);
        for (var i = 0; i < machine.Stops.Count; i++)
        {
            var stop = machine.Stops[i];
            if (!machine.Period.Holds(stop.Day))
            {
                continue;
            }

            var at = Stretch.Hours(running.TicksBefore(stop.Time.From));
            var isOpen = !stop.HasLength && stop.HasTimeOfDay && i == machine.Stops.Count - 1 && stop.Day >= log.To.AddDays(-7);
            double? hours = stop.HasLength ? Stretch.Hours(stop.Time.Ticks) : isOpen ? Stretch.Hours(log.Time.To - stop.Time.From) : null;
            var lead = new Job(stop.Activity, stop.Kind, stop.Jobs[0].WallStart, at, hours) { HasTimeOfDay = stop.HasTimeOfDay, IsOpen = isOpen };
            if (stop.Kind != JobKind.Operational)
            {
                jobs.Add(lead);
            }

            if (stop.Jobs.Count > 1)
            {
                var tasks = stop.Jobs.Where(j => j.Kind == JobKind.Planned).Select(j => j.Activity).Distinct().Where(task => task != lead.Category);
                jobs.AddRange(tasks.Select(task => new Job(task, JobKind.Planned, lead.Start, at, null) { IsInsideStop = true }));
            }
        }

        var gaps = machine.Observed.Stretches.SkipLast(1).Select(s => Stretch.Hours(running.TicksBefore(s.To)));
        return new MachineHistory(machine.Name, running.Hours, jobs, [.. gaps]);
    }
}
