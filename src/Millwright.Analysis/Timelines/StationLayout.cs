using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>The logged machines of one station, and how they stand in for each other.</summary>
internal sealed record StationLayout(StationPatch Description, IReadOnlyList<AssetTimeline> Machines)
{
    public string Name => Description.Name;

    /// <summary>The logged machines that must work; a station may have more machines than the logs tell apart.</summary>
    public int Need => Math.Min(Description.Need ?? 1, Machines.Count);

    public bool IsCold => Description.Standby == Standby.Cold && Machines.Count > Need;

    /// <summary>An asset as a machine on its own.</summary>
    public static StationLayout Alone(AssetTimeline asset) => new(new StationPatch(asset.Name, default), [asset]);

    public StationLayout Within(Window window) => this with { Machines = [.. Machines.Select(m => m.Within(window))] };
}
