using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Applies a patch that <see cref="PatchCheck"/> has passed.</summary>
internal static class Patcher
{
    /// <summary>
    /// The patched plant. <paramref name="plantPrices"/> are the pipeline file's own, which also price the jobs that only this
    /// patch brings in. A plant with no prices gets none from a policy.
    /// </summary>
    public static Plant Apply(Plant plant, PlantPatch patch, PricePatch? plantPrices)
    {
        var patched = plant with
        {
            Crews = patch.Crews ?? plant.Crews,
            Queue = patch.Queue ?? plant.Queue,
            WhileStopped = patch.WhileStopped ?? plant.WhileStopped,
            Stations = [.. plant.Stations.Select(station => patch.Stations.Where(p => p.Name == station.Name).Aggregate(station, Apply))],
        };
        return plant.Economics is null
            ? patched
            : patched with { Economics = Prices(patched, [.. new[] { plantPrices, patch.Prices }.OfType<PricePatch>().Distinct()]) };
    }

    private static Economics Prices(Plant plant, List<PricePatch> patches)
    {
        double Last(Func<PricePatch, double?> price) => patches.Select(price).LastOrDefault(p => p is not null) ?? 0;
        var perJob = new Dictionary<string, double>();
        foreach (var station in plant.Stations)
        {
            foreach (var job in station.Failures.Select(f => f.Name).Concat(station.Maintenance.Select(t => t.Name)))
            {
                // A price for the station's own job comes before one for that category everywhere.
                var activity = $"{station.Name}.{job}";
                foreach (var (_, price) in patches.SelectMany(p =>
                    p.PerJob.Where(j => j.Activity == job).Concat(p.PerJob.Where(j => j.Activity == activity))))
                {
                    perJob[activity] = price;
                }
            }
        }

        return new Economics
        {
            Revenue = Last(p => p.Revenue),
            CrewHour = Last(p => p.CrewHour),
            Visit = Last(p => p.Visit),
            Fixed = Last(p => p.Fixed) + Last(p => p.ExtraCost),
            PerJob = perJob,
        };
    }

    private static Station Apply(Station station, StationPatch patch)
    {
        List<FailureMode> failures = [.. station.Failures];
        foreach (var change in patch.Failures)
        {
            var mode = failures.Find(f => f.Name == change.Name)
                ?? (change is { Life: { } life, Repair: { } repair } ? new(change.Name, life, repair) : null);
            Replace(failures, mode, change.Off || mode is null ? null : Apply(mode, change));
        }

        List<string> modes = [.. failures.Select(f => f.Name)];
        List<MaintenanceTask> tasks = [.. station.Maintenance];
        foreach (var change in patch.Maintenance)
        {
            var task = tasks.Find(t => t.Name == change.Name)
                ?? (change is { Every: { } every, Duration: { } duration } ? new(change.Name, every, duration) : null);
            Replace(tasks, task, change.Off || task is null ? null : Apply(task, change, modes));
        }

        return station with
        {
            Count = patch.Count ?? station.Count,
            Need = patch.Need ?? station.Need,
            Standby = patch.Standby ?? station.Standby,
            Share = patch.Share ?? station.Share,
            BufferHours = patch.BufferHours ?? station.BufferHours,
            Failures = failures,
            Maintenance = [.. tasks.Select(task => task with { Renews = [.. task.Renews.Intersect(modes)] })],
        };
    }

    private static FailureMode Apply(FailureMode mode, FailurePatch patch) => mode with
    {
        Life = Stretched(patch.Life ?? mode.Life, patch.LifeFactor),
        Repair = Stretched(patch.Repair ?? mode.Repair, patch.RepairFactor),
        Priority = patch.Priority ?? mode.Priority,
    };

    private static MaintenanceTask Apply(MaintenanceTask task, TaskPatch patch, List<string> modes) => task with
    {
        Every = patch.Every ?? task.Every,
        Duration = patch.Duration ?? task.Duration,
        Clock = patch.Clock ?? task.Clock,
        Cooling = patch.NoCooling ? null : patch.Cooling ?? task.Cooling,
        Renews = patch.RenewsAll ? modes : patch.Renews ?? task.Renews,
        IfBusy = patch.IfBusy ?? task.IfBusy,
        Priority = patch.Priority ?? task.Priority,
    };

    private static Law Stretched(Law law, double? factor) => factor is { } by ? law.Stretched(by) : law;

    /// <summary>Puts <paramref name="changed"/> in the place of <paramref name="item"/>, or at the end; null removes it.</summary>
    private static void Replace<T>(List<T> items, T? item, T? changed)
        where T : class
    {
        var at = item is null ? -1 : items.IndexOf(item);
        if (at >= 0)
        {
            items.RemoveAt(at);
        }

        if (changed is not null)
        {
            items.Insert(at < 0 ? items.Count : at, changed);
        }
    }
}
