using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One asset's stops, and the working time in which the logs would have shown one.</summary>
/// <param name="Name">The asset.</param>
/// <param name="Period">Its own period, inside the plant's.</param>
/// <param name="Stops">In order of start.</param>
/// <param name="Observed">The covered months of its period, and its stops wherever they reach.</param>
internal sealed record AssetTimeline(string Name, Window Period, IReadOnlyList<Stop> Stops, TimeSet Observed)
{
    /// <summary>False for the rows that name no asset: they are counted, but have no hours of running and no lives.</summary>
    public bool IsMachine => Name != LogEntry.NoAsset;

    /// <summary>The part of the timeline inside a window.</summary>
    public AssetTimeline Within(Window window)
    {
        var period = Clip(window);
        bool IsInside(Stop stop) => period.Holds(stop.Day) || stop.TicksIn(period) > 0;
        return this with
        {
            Period = period,
            Stops = Stops.All(IsInside) ? Stops : [.. Stops.Where(IsInside)],
            Observed = Observed.Intersect(TimeSet.Of(period.Time)),
        };
    }

    /// <summary>The part of a window that lies in this asset's period; it may be empty.</summary>
    public Window Clip(Window window) => Period.Clip(window);
}
