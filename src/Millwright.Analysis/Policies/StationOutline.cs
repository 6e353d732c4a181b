using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What a patch may refer to at one station.</summary>
internal sealed record StationOutline(int Count, int Need, IReadOnlyList<string> Modes, IReadOnlyList<string> Tasks)
{
    public static StationOutline Of(LoggedStation station)
    {
        List<string> Logged(JobKind kind) =>
            [.. station.Activities.Where(a => a.Kind == kind && a.Life.Law is not null).Select(a => a.Category)];
        return new StationOutline(station.Layout.Machines.Count, 1, Logged(JobKind.Corrective), Logged(JobKind.Planned));
    }

    /// <summary>The outline once the pipeline file's description of the station is taken in.</summary>
    public StationOutline With(StationPatch description) => new(
        description.Count ?? Count,
        description.Need ?? Need,
        [.. Modes.Union(description.Failures.Where(f => f is { Life: not null, Repair: not null }).Select(f => f.Name))
            .Except(description.Failures.Where(f => f.Off).Select(f => f.Name))],
        [.. Tasks.Union(description.Maintenance.Where(t => t is { Every: not null, Duration: not null }).Select(t => t.Name))
            .Except(description.Maintenance.Where(t => t.Off).Select(t => t.Name))]);
}
