using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>When stations in series stood and ran, worked out from their machines' stops.</summary>
internal sealed class PlantTime
{
    private const long ShortestMonthTicks = 28 * TimeSpan.TicksPerDay;

    /// <summary>A buffer of over a century never runs out, and a longer one could overflow the ticks.</summary>
    private const double LongestBufferHours = 1e6;

    private readonly Dictionary<AssetTimeline, List<(JobKind Kind, Stretch Time)>> _laidOut = new(ReferenceEqualityComparer.Instance);
    private readonly Lazy<TimeSet> _idle;

    public PlantTime(IReadOnlyList<StationLayout> stations, WhileStopped whileStopped)
    {
        Stations = stations;
        LayOut();
        _idle = new(() => whileStopped == WhileStopped.Idle && _laidOut.Count > 1 ? Stopped(_ => true) : TimeSet.Empty);
    }

    public IReadOnlyList<StationLayout> Stations { get; }

    public IEnumerable<AssetTimeline> Machines => Stations.SelectMany(s => s.Machines);

    /// <summary>The time in which every station had a machine observed.</summary>
    public TimeSet Observed => Stations.Select(ObservedAt).Aggregate((a, b) => a.Intersect(b));

    /// <summary>The time in which working machines stand because the plant does.</summary>
    public TimeSet Idle => _idle.Value;

    public static PlantTime Alone(StationLayout station) => new([station], WhileStopped.Running);

    /// <summary>A machine's stops of some kinds, as stretches.</summary>
    public IEnumerable<Stretch> StopsOf(AssetTimeline machine, Func<JobKind, bool> counts) =>
        _laidOut[machine].Where(part => counts(part.Kind)).Select(part => part.Time);

    /// <summary>The time in which stops of some kinds left a station short, and its buffer empty.</summary>
    public TimeSet Stopped(Func<JobKind, bool> counts) => TimeSet.Of(Stations.SelectMany(station => Stopped(station, counts)));

    /// <summary>The time in which a station that stopped the plant had a failed machine.</summary>
    public TimeSet Failed() => TimeSet.Of(Stations.SelectMany(station => Failed(station)));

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
        var onDuty = station.IsCold ? ColdStandby.OnDuty(up, station.Need) : up;
        return [.. onDuty.Select(time => Idle.Ticks == 0 ? time : time.Without(Idle))];
    }

    private static TimeSet ObservedAt(StationLayout station) => TimeSet.Of(station.Machines.SelectMany(m => m.Observed.Stretches));

    private IEnumerable<Stretch> Failed(StationLayout station)
    {
        var stopped = TimeSet.Of(Stopped(station, kind => kind != JobKind.Operational));
        var repairs = station.Machines.SelectMany(machine => StopsOf(machine, kind => kind == JobKind.Corrective));
        return stopped.Intersect(TimeSet.Of(repairs)).Stretches;
    }

    private IEnumerable<Stretch> Stopped(StationLayout station, Func<JobKind, bool> counts)
    {
        // A machine that has not joined yet, or has left, cannot stand in for another.
        var seen = ObservedAt(station);
        TimeSet Unavailable(AssetTimeline machine) => TimeSet.Of(StopsOf(machine, counts).Concat(seen.Without(machine.Observed).Stretches));
        var unavailable = station.Machines.SelectMany(machine => Unavailable(machine).Stretches);
        var spares = station.Machines.Count - station.Need;
        var stops = TimeSet.Of(station.Machines.SelectMany(m => StopsOf(m, counts)));
        var buffer = (long)(Math.Min(station.Description.BufferHours ?? 0, LongestBufferHours) * TimeSpan.TicksPerHour);
        var shortOfMachines = TimeSet.SharedBy(spares + 1, unavailable).Intersect(stops);
        return shortOfMachines.Stretches.Select(stretch => stretch with { From = stretch.From + buffer });
    }

    // Jobs with only a date do not overlap: a day's are laid end to end, from its first working moment. So are a month's.
    private void LayOut()
    {
        foreach (var machine in Machines)
        {
            var timed = machine.Stops.Where(stop => stop.HasTimeOfDay);
            _laidOut[machine] = [.. timed.SelectMany(stop => stop.OwnTime, (stop, part) => (stop.Kind, part))];
        }

        var ownEnd = new Dictionary<AssetTimeline, long>(ReferenceEqualityComparer.Instance);
        var plantEnd = 0L;
        var dated =
            from machine in Machines
            from stop in machine.Stops
            where !stop.HasTimeOfDay
            orderby stop.Time.From
            select (machine, stop);
        foreach (var (machine, stop) in dated)
        {
            var latest = stop.Time.From + (stop.HasMonthOnly ? ShortestMonthTicks : TimeSpan.TicksPerDay);
            var from = Math.Max(Math.Clamp(plantEnd, stop.Time.From, latest), ownEnd.GetValueOrDefault(machine));
            _laidOut[machine].Add((stop.Kind, new Stretch(from, from + stop.Time.Ticks)));
            plantEnd = ownEnd[machine] = from + stop.Time.Ticks;
        }
    }
}
