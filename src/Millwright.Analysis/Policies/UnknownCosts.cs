using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>
/// Finds the changes of PM that would be weighed on a cost that no log gave. A PM that is done at weekends, or logged as 0, is free
/// in the model, which then wants it every day; one that was never timed has only a stand-in for its length.
/// </summary>
internal static class UnknownCosts
{
    /// <summary>Jobs with less than this share of their hours in working time are done outside it.</summary>
    private const double LeastInWorkingTime = 0.25;

    public static IEnumerable<Doubt> Against(LoggedPlant logged, Plant asLogged, Plant policy) =>
        from change in PmEvidence.Changes(asLogged, policy)
        let doubt = DoubtAbout(change, logged.Stations.First(s => s.Name == change.Station), asLogged, policy)
        where doubt is not null
        select doubt;

    /// <summary>Whether a task is done while the plant does not work, so that the model charges it no output and no crew.</summary>
    public static bool IsOffHours(LoggedStation station, string task)
    {
        var stops = station.Layout.Machines.SelectMany(m => m.Stops).Where(stop => stop.Activity == task && !stop.IsInsideAnother).ToList();
        return stops.Sum(stop => Stretch.Hours(stop.Time.Ticks)) < LeastInWorkingTime * stops.Sum(stop => stop.Jobs[0].Entry.Hours ?? 0);
    }

    private static Doubt? DoubtAbout(PmChange change, LoggedStation station, Plant asLogged, Plant policy)
    {
        bool IsPriced(string job) => policy.Economics?.PerJob.GetValueOrDefault($"{station.Name}.{job}") > 0;
        bool IsLoggedAsZero(string job) => station.Jobs.Where(j => j.Category == job).Max(j => j.Hours) == 0;
        bool IsUntimed(string job) => station.Activities.Any(a => a.Category == job && a.Duration?.Law is null);
        MaintenanceTask? TaskOf(Plant plant) =>
            plant.Stations.First(s => s.Name == station.Name).Maintenance.FirstOrDefault(t => t.Name == change.Task);

        // A length that the policy alone gives tells what more PM costs, but not what less would save.
        var described = station.Layout.Description;
        var isGiven = described.Maintenance.Any(t => t.Name == change.Task && t.Duration is not null)
            || (!change.IsCut && TaskOf(policy)?.Duration != TaskOf(asLogged)?.Duration);
        if (!isGiven && IsUntimed(change.Task))
        {
            return new Doubt.PmNotTimed(change);
        }

        var hasNoCost = !isGiven && !IsPriced(change.Task);
        if (hasNoCost && IsOffHours(station, change.Task))
        {
            return new Doubt.PmOffHours(change);
        }

        if (hasNoCost && IsLoggedAsZero(change.Task))
        {
            return new Doubt.PmLoggedAsZero(change);
        }

        bool HasGivenRepair(string mode) => described.Failures.Any(f => f.Name == mode && f.Repair is not null);
        var free = TaskOf(asLogged)?.Renews.FirstOrDefault(mode => !HasGivenRepair(mode) && IsLoggedAsZero(mode) && !IsPriced(mode));
        return change.IsCut && free is not null ? new Doubt.RepairsLoggedAsZero(change, change.Job with { Category = free }) : null;
    }
}
