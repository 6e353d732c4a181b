using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Rows that name no asset are not a machine. Files that list them as a station still run, without that station.</summary>
internal static class UnnamedRows
{
    public static AnalysisSettings LeftOutOf(AnalysisSettings settings)
    {
        bool IsUnnamed(string asset) => settings.Names.Equals(asset, LogEntry.NoAsset);
        bool HasNoMachine(StationPatch station) =>
            station.Assets is { Count: > 0 } assets ? assets.All(IsUnnamed) : IsUnnamed(station.Name);

        var leftOut = (settings.Plant?.Stations ?? []).Where(HasNoMachine).Select(station => station.Name).ToList();
        bool Stays(StationPatch station) => !HasNoMachine(station) && !leftOut.Contains(station.Name, settings.Names);
        StationPatch WithNamedAssets(StationPatch station) =>
            station with { Assets = station.Assets?.Where(asset => !IsUnnamed(asset)).ToList() };
        PlantPatch Without(PlantPatch patch) => patch with { Stations = [.. patch.Stations.Where(Stays).Select(WithNamedAssets)] };

        return settings with
        {
            Plant = settings.Plant is null ? null : Without(settings.Plant),
            Policies = [.. settings.Policies.Select(policy => policy with { Patch = Without(policy.Patch) })],
        };
    }
}
