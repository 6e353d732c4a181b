using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Compares plants by what they hold, so that two policies that come to the same are solved once, and tie.</summary>
internal sealed class SamePlant : EqualityComparer<Plant>
{
    public static SamePlant Instance { get; } = new();

    public override bool Equals(Plant? x, Plant? y) => x is not null && y is not null && Parts(x).SequenceEqual(Parts(y));

    public override int GetHashCode(Plant obj) => HashCode.Combine(obj.Crews, obj.Stations.Sum(s => s.Maintenance.Count));

    private static IEnumerable<object?> Parts(Plant plant) =>
    [
        (plant.Crews, plant.Queue, plant.WhileStopped, plant.Economics?.Revenue, plant.Economics?.CrewHour, plant.Economics?.Visit,
            plant.Economics?.Fixed),
        .. plant.Economics?.PerJob.Cast<object>() ?? [],
        .. plant.Stations.SelectMany<Station, object>(s =>
        [
            (s.Name, s.Count, s.Need, s.Standby, s.Share, s.BufferHours),
            .. s.Failures,
            .. s.Maintenance.Select(
                t => (t.Name, t.Every, t.Duration, t.Clock, t.Cooling, t.IfBusy, t.Priority, string.Join('\n', t.Renews))),
        ]),
    ];
}
