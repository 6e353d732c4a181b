using Millwright.Analysis;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>The parts of a patch that levers act on.</summary>
internal static class PatchParts
{
    public static PatchPart<PlantPatch> Plant { get; } = new(LeverScope.Plant, (patch, _) => patch, (_, _, patch) => patch);

    public static PatchPart<PricePatch> Prices { get; } = new(
        LeverScope.Plant,
        (patch, target) => patch.Prices ?? new(target.Place),
        (patch, _, prices) => patch with { Prices = prices });

    public static PatchPart<StationPatch> Station { get; } = new(LeverScope.Station, StationOf, (patch, _, s) => WithStation(patch, s));

    public static PatchPart<FailurePatch> Failure { get; } = new(LeverScope.Failure, FailureOf, WithFailure);

    public static PatchPart<TaskPatch> Task { get; } = new(LeverScope.Task, TaskOf, WithTask);

    public static bool SameName(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static StationPatch StationOf(PlantPatch patch, LeverTarget target) =>
        patch.Stations.FirstOrDefault(station => SameName(station.Name, target.Station)) ?? new(target.Station, target.Place);

    private static FailurePatch FailureOf(PlantPatch patch, LeverTarget target) =>
        StationOf(patch, target).Failures.FirstOrDefault(mode => SameName(mode.Name, target.Item)) ?? new(target.Item, target.Place);

    private static TaskPatch TaskOf(PlantPatch patch, LeverTarget target) =>
        StationOf(patch, target).Maintenance.FirstOrDefault(task => SameName(task.Name, target.Item)) ?? new(target.Item, target.Place);

    private static PlantPatch WithStation(PlantPatch patch, StationPatch station) =>
        patch with { Stations = ReplaceOrAdd(patch.Stations, station, other => other.Name == station.Name) };

    private static PlantPatch WithFailure(PlantPatch patch, LeverTarget target, FailurePatch mode)
    {
        var station = StationOf(patch, target);
        var failures = ReplaceOrAdd(station.Failures, mode, other => other.Name == mode.Name);
        return WithStation(patch, station with { Failures = failures });
    }

    private static PlantPatch WithTask(PlantPatch patch, LeverTarget target, TaskPatch task)
    {
        var station = StationOf(patch, target);
        var tasks = ReplaceOrAdd(station.Maintenance, task, other => other.Name == task.Name);
        return WithStation(patch, station with { Maintenance = tasks });
    }

    private static List<T> ReplaceOrAdd<T>(IReadOnlyList<T> parts, T part, Func<T, bool> isReplaced)
    {
        if (!parts.Any(isReplaced))
        {
            return [.. parts, part];
        }

        return [.. parts.Select(old => isReplaced(old) ? part : old)];
    }
}
