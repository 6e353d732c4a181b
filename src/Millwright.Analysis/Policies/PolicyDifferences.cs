using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds what a policy changes in the as-logged model.</summary>
internal sealed class PolicyDifferences(Plant asLogged, string currency)
{
    /// <summary>The priority of a task that sets none.</summary>
    private const int DefaultTaskPriority = -1;

    /// <param name="policy">The changed plant.</param>
    /// <param name="asked">The patch as it was written, with each <c>every: best</c> still open.</param>
    public PolicyDescription Of(Plant policy, PlantPatch asked)
    {
        List<PlantJob> searched =
        [
            .. from station in asked.Stations
               from task in station.Maintenance
               where task.EveryBest
               select PlantJob.In(asLogged, station.Name, task.Name),
        ];
        bool IsKept(PlantJob task) => Interval(policy, task) is { } every && ReferenceEquals(every, Interval(asLogged, task));
        var atStations = asLogged.Stations.Zip(policy.Stations, OfStation).SelectMany(changes => changes);
        return new PolicyDescription([.. Plantwide(policy), .. atStations, .. OfPrices(policy)])
        {
            KeptAsLogged = searched.FindAll(IsKept),
            NoIntervalPays = searched.FindAll(task => Interval(policy, task) is null),
        };
    }

    private static Law? Interval(Plant plant, PlantJob task) =>
        plant.Stations.First(s => s.Name == task.Station).Maintenance.FirstOrDefault(t => t.Name == task.Category)?.Every;

    private static IEnumerable<PolicyChange> OfMode(PlantJob job, FailureMode? before, FailureMode? after)
    {
        if (before is null || after is null)
        {
            yield return before is null ? new PolicyChange.ModeAdded(job) : new PolicyChange.ModeRemoved(job);
            yield break;
        }

        if (after.Life != before.Life)
        {
            yield return new PolicyChange.OtherLives(job, after.Life.Mean / before.Life.Mean);
        }

        if (after.Repair != before.Repair)
        {
            yield return new PolicyChange.OtherRepairs(job, after.Repair.Mean / before.Repair.Mean);
        }

        if (after.Priority != before.Priority)
        {
            yield return new PolicyChange.RepairPriority(job, after.Priority);
        }
    }

    private static IEnumerable<PolicyChange> OfTask(PlantJob job, MaintenanceTask? before, MaintenanceTask? after)
    {
        if (after is null)
        {
            return [new PolicyChange.TaskRemoved(job)];
        }

        var unchanged = new PolicyChange.TaskSetUp(job);
        var keepsInterval = after.Every == before?.Every && after.Clock == before.Clock;
        var change = unchanged with
        {
            Interval = keepsInterval ? null : (after.Every.Mean, after.Clock, before?.Every.Mean),
            DurationHours = after.Duration == before?.Duration ? null : after.Duration.Mean,
            CoolingHours = after.Cooling == before?.Cooling ? null : after.Cooling?.Mean,
            DropsCooling = after.Cooling is null && before?.Cooling is not null,
            IfBusy = after.IfBusy == (before?.IfBusy ?? IfBusy.Wait) ? null : after.IfBusy,
            Renews = after.Renews.SequenceEqual(before?.Renews ?? []) ? null : after.Renews,
            Priority = after.Priority == (before?.Priority ?? DefaultTaskPriority) ? null : after.Priority,
        };
        return change == unchanged ? [] : [change];
    }

    private IEnumerable<PolicyChange> Plantwide(Plant policy)
    {
        if (policy.Crews != asLogged.Crews)
        {
            yield return new PolicyChange.CrewCount(policy.Crews);
        }

        if (policy.Queue != asLogged.Queue)
        {
            yield return new PolicyChange.QueueOrder(policy.Queue);
        }

        if (policy.WhileStopped != asLogged.WhileStopped)
        {
            yield return new PolicyChange.WhilePlantStopped(policy.WhileStopped);
        }
    }

    private IEnumerable<PolicyChange> OfPrices(Plant policy)
    {
        if (asLogged.Economics is not { } before || policy.Economics is not { } after)
        {
            yield break;
        }

        if (after.Fixed != before.Fixed)
        {
            yield return new PolicyChange.FixedCost(after.Fixed - before.Fixed, currency);
        }

        var jobPricesDiffer = after.PerJob.Any(job => before.PerJob.GetValueOrDefault(job.Key) != job.Value);
        if (jobPricesDiffer || (before.Revenue, before.CrewHour, before.Visit) != (after.Revenue, after.CrewHour, after.Visit))
        {
            yield return new PolicyChange.OwnPrices();
        }
    }

    private List<PolicyChange> OfStation(Station before, Station after)
    {
        List<PolicyChange> changes = [.. OfLayout(before, after)];
        foreach (var name in before.Failures.Concat(after.Failures).Select(mode => mode.Name).Distinct())
        {
            FailureMode? At(Station station) => station.Failures.FirstOrDefault(mode => mode.Name == name);
            changes.AddRange(OfMode(PlantJob.In(asLogged, before.Name, name), At(before), At(after)));
        }

        foreach (var name in before.Maintenance.Concat(after.Maintenance).Select(task => task.Name).Distinct())
        {
            MaintenanceTask? At(Station station) => station.Maintenance.FirstOrDefault(task => task.Name == name);
            changes.AddRange(OfTask(PlantJob.In(asLogged, before.Name, name), At(before), At(after)));
        }

        return changes;
    }

    private IEnumerable<PolicyChange> OfLayout(Station before, Station after)
    {
        var station = asLogged.Stations.Count > 1 ? before.Name : null;
        if ((after.Count, after.Need, after.Standby) != (before.Count, before.Need, before.Standby))
        {
            yield return new PolicyChange.MachineCount(station, after.Count, after.Need, after.Standby);
        }

        if (after.Share != before.Share)
        {
            yield return new PolicyChange.OutputShare(station, after.Share);
        }

        if (after.BufferHours != before.BufferHours)
        {
            yield return new PolicyChange.BufferSize(station, after.BufferHours);
        }
    }
}
