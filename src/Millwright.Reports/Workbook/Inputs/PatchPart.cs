using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>The part of a patch that a row speaks of: how to find it, or an empty one, and how to put it back.</summary>
internal sealed record PatchPart<T>(LeverScope Scope, Func<PlantPatch, LeverTarget, T> Get, Func<PlantPatch, LeverTarget, T, PlantPatch> Set)
    where T : class
{
    /// <summary>A lever on this part. <paramref name="read"/> gives null for a wrong entry.</summary>
    public PolicyLever Lever(string name, string unit, string takes, Func<T, SavedCell, T?> read, Func<T, Content> show) => new(
        name,
        unit,
        Scope,
        takes,
        (patch, target, cell) => read(Get(patch, target), cell) is { } changed ? Set(patch, target, changed) : null,
        (patch, target) => show(Get(patch, target)));

    public PolicyLever Number(
        string name, string unit, string takes, Func<double, bool> isAllowed, Func<T, double?> get, Func<T, double, T> set) =>
        Lever(
            name,
            unit,
            takes,
            (part, cell) => (unit == "hours" ? cell.Hours : cell.Figure) is { } x && isAllowed(x) ? set(part, x) : null,
            part => get(part));

    public PolicyLever Whole(string name, int least, string meaning, Func<T, int?> get, Func<T, int, T> set)
    {
        const int Most = 10_000;
        var lever = Number(
            name,
            "",
            $"a whole number{(least > 0 ? $" from {least}" : "")}: {meaning}",
            x => x >= least && x <= Most && double.IsInteger(x),
            part => get(part),
            (part, x) => set(part, (int)x));
        return least > 0 ? lever with { Choices = ["1", "2", "3", "4"] } : lever;
    }

    public PolicyLever Choice<TChoice>(string name, string meaning, Func<T, TChoice?> get, Func<T, TChoice, T> set)
        where TChoice : struct, Enum
    {
        static string Word(TChoice choice) => choice.ToString().ToLowerInvariant();
        var choices = Enum.GetValues<TChoice>().ToDictionary(Word);
        var lever = Lever(
            name,
            "",
            meaning,
            (part, cell) => choices.TryGetValue(cell.Key, out var choice) ? set(part, choice) : null,
            part => get(part) is { } choice ? Word(choice) : null);
        return lever with { Choices = [.. choices.Keys] };
    }
}

/// <summary>The parts of a patch.</summary>
internal static class PatchPart
{
    public static PatchPart<PlantPatch> Plant { get; } = new(LeverScope.Plant, (patch, _) => patch, (_, _, patch) => patch);

    public static PatchPart<PricePatch> Prices { get; } = new(
        LeverScope.Plant, (patch, target) => patch.Prices ?? new(target.Place), (patch, _, prices) => patch with { Prices = prices });

    public static PatchPart<StationPatch> Station { get; } = new(
        LeverScope.Station,
        (patch, target) => patch.Stations.FirstOrDefault(s => Same(s.Name, target.Station)) ?? new(target.Station, target.Place),
        (patch, _, station) => patch with { Stations = With(patch.Stations, station, s => s.Name) });

    public static PatchPart<FailurePatch> Failure { get; } = new(
        LeverScope.Failure,
        (patch, target) => Station.Get(patch, target).Failures.FirstOrDefault(f => Same(f.Name, target.Item)) ?? new(target.Item, target.Place),
        (patch, target, mode) => OnStation(patch, target, station => station with { Failures = With(station.Failures, mode, f => f.Name) }));

    public static PatchPart<TaskPatch> Task { get; } = new(
        LeverScope.Task,
        (patch, target) =>
            Station.Get(patch, target).Maintenance.FirstOrDefault(t => Same(t.Name, target.Item)) ?? new(target.Item, target.Place),
        (patch, target, task) => OnStation(
            patch, target, station => station with { Maintenance = With(station.Maintenance, task, t => t.Name) }));

    public static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static PlantPatch OnStation(PlantPatch patch, LeverTarget target, Func<StationPatch, StationPatch> change) =>
        Station.Set(patch, target, change(Station.Get(patch, target)));

    private static List<T> With<T>(IReadOnlyList<T> parts, T part, Func<T, string> nameOf) =>
        parts.Any(p => nameOf(p) == nameOf(part)) ? [.. parts.Select(p => nameOf(p) == nameOf(part) ? part : p)] : [.. parts, part];
}
