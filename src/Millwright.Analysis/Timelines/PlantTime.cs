using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>When stations in series stood and ran, worked out from their machines' stops.</summary>
internal sealed class PlantTime
{
    private const long ShortestMonthTicks = 28 * TimeSpan.TicksPerDay;

    private readonly Dictionary<AssetTimeline, List<(JobKind Kind, Stretch Time)>> laidOut = new(ReferenceEqualityComparer.Instance);
    private readonly Lazy<TimeSet> idle;

    public PlantTime(IReadOnlyList<StationLayout> stations, WhileStopped whileStopped)
    {
        Stations = stations;
        LayOut();
        idle = new(() => whileStopped == WhileStopped.Idle && laidOut.Count > 1 ? Stopped(_ => true) : TimeSet.Empty);
    }

    public IReadOnlyList<StationLayout> Stations { get; }

    public IEnumerable<AssetTimeline> Machines => Stations.SelectMany(s => s.Machines);

    /// <summary>The time in which every station had a machine observed.</summary>
    public TimeSet Observed => Stations.Select(s => TimeSet.Of(s.Machines.SelectMany(m => m.Observed.Stretches))).Aggregate((a, b) => a.Intersect(b));

    /// <summary>The time in which working machines stand because the plant does.</summary>
    public TimeSet Idle => idle.Value;

    public static PlantTime Alone(StationLayout station) => new([station], WhileStopped.Running);

    /// <summary>A machine's stops of some kinds, as stretches.</summary>
    public IEnumerable<Stretch> StopsOf(AssetTimeline machine, Func<JobKind, bool> counts) =>
        laidOut[machine].Where(part => counts(part.Kind)).Select(part => part.Time);

    /// <summary>The time in which stops of some kinds left a station short, and its buffer empty.</summary>
    public TimeSet Stopped(Func<JobKind, bool> counts) => TimeSet.Of(Stations.SelectMany(station => Stopped(station, counts)));

    /// <summary>The time in which a station that stopped the plant had a failed machine.</summary>
    public TimeSet Failed() => TimeSet.Of(Stations.SelectMany(station =>
        TimeSet.Of(Stopped(station, kind => kind != JobKind.Operational))
            .Intersect(TimeSet.Of(station.Machines.SelectMany(m => StopsOf(m, kind => kind == JobKind.Corrective)))).Stretches));

    /// <summary>The time in which more machines were down than there are crews, by the jobs that have a time of day.</summary>
    public TimeSet MoreJobsThanCrews(int crews)
    {
        var worked = Machines.SelectMany(m => m.Stops).Where(s => s.HasTimeOfDay && s.Kind != JobKind.Operational);
        return TimeSet.SharedBy(crews + 1, worked.SelectMany(stop => stop.OwnTime));
    }

    /// <summary>The time in which each machine of a station ran, and so aged.</summary>
    public IReadOnlyList<TimeSet> Running(StationLayout station)
    {
        var up = station.Machines.Select(m => m.Observed.Without(TimeSet.Of(StopsOf(m, _ => true)))).ToList();
        return [.. (station.IsCold ? ColdStandby.OnDuty(up, station.Need) : up).Select(time => Idle.Ticks == 0 ? time : time.Without(Idle))];
    }

    private IEnumerable<Stretch> Stopped(StationLayout station, Func<JobKind, bool> counts)
    {
        // A machine that has not joined yet, or has left, cannot stand in for another.
        var seen = TimeSet.Of(station.Machines.SelectMany(m => m.Observed.Stretches));
        var away = station.Machines.SelectMany(m => TimeSet.Of(StopsOf(m, counts).Concat(seen.Without(m.Observed).Stretches)).Stretches);
        var stops = TimeSet.Of(station.Machines.SelectMany(m => StopsOf(m, counts)));
        var buffer = (long)(Math.Min(station.Description.BufferHours ?? 0, 1e6) * TimeSpan.TicksPerHour);
        return TimeSet.SharedBy(station.Machines.Count - station.Need + 1, away).Intersect(stops)
            .Stretches.Select(s => s with { From = s.From + buffer });
    }

    // Jobs with only a date do not overlap: a day's are laid end to end, from its first working moment. So are a month's.
    private void LayOut()
    {
        foreach (var machine in Machines)
        {
            laidOut[machine] = [.. from stop in machine.Stops where stop.HasTimeOfDay from part in stop.OwnTime select (stop.Kind, part)];
        }

        var ownEnd = new Dictionary<AssetTimeline, long>(ReferenceEqualityComparer.Instance);
        var plantEnd = 0L;
        var dated = Machines.SelectMany(machine => machine.Stops.Where(stop => !stop.HasTimeOfDay).Select(stop => (Machine: machine, Stop: stop)));
        foreach (var (machine, stop) in dated.OrderBy(each => each.Stop.Time.From))
        {
            var latest = stop.Time.From + (stop.HasMonthOnly ? ShortestMonthTicks : TimeSpan.TicksPerDay);
            var from = Math.Max(Math.Clamp(plantEnd, stop.Time.From, latest), ownEnd.GetValueOrDefault(machine));
            laidOut[machine].Add((stop.Kind, new Stretch(from, from + stop.Time.Ticks)));
            plantEnd = ownEnd[machine] = from + stop.Time.Ticks;
        }
    }
}
