using Millwright.Core;
using NodaTime;

namespace Millwright.Analysis;

/// <summary>
/// A clock that runs only while the plant works. Every stretch on a timeline is in its ticks, so that weekends,
/// closures and changes to summer time are dealt with once, here.
/// </summary>
internal sealed class WorkClock
{
    private readonly DateTimeZone? zone;
    private readonly List<(DateTime Since, TimeSpan Offset)> writtenOffsets = [];
    private readonly TimeSet working;

    /// <summary>Makes a clock that covers the given days.</summary>
    public WorkClock(WorkCalendar calendar, string? timeZone, IEnumerable<LogEntry> entriesInOrder, DateOnly from, DateOnly to)
    {
        zone = timeZone is null ? null : DateTimeZoneProviders.Tzdb[timeZone];
        foreach (var entry in zone is null ? entriesInOrder : [])
        {
            if (writtenOffsets.Count == 0 || writtenOffsets[^1].Offset != entry.Start.Offset)
            {
                writtenOffsets.Add((entry.Start.DateTime, entry.Start.Offset));
            }
        }

        working = TimeSet.Of(calendar.WallTime(from, to).Stretches.Select(s => new Stretch(UtcTicks(s.From), UtcTicks(s.To))));
    }

    public long At(long utcTicks) => working.TicksBefore(utcTicks);

    public long At(DateOnly midnight) => working.TicksBefore(UtcTicks(midnight.DayNumber * TimeSpan.TicksPerDay));

    public Stretch Of(Stretch utc) => new(At(utc.From), At(utc.To));

    /// <summary>Another calendar's working time in some days, on this clock.</summary>
    public TimeSet Of(WorkCalendar other, Window days) =>
        TimeSet.Of(other.WallTime(days.From, days.To).Stretches.Select(wall => Of(new Stretch(UtcTicks(wall.From), UtcTicks(wall.To)))));

    public Window Days(DateOnly from, DateOnly to) => new(from, to, new Stretch(At(from), At(to)));

    private long UtcTicks(long wallTicks)
    {
        var wall = new DateTime(wallTicks);
        if (zone is not null)
        {
            return zone.AtLeniently(LocalDateTime.FromDateTime(wall)).ToDateTimeUtc().Ticks;
        }

        // With no zone named, the plant's offset is the one that the logs last wrote.
        var found = writtenOffsets.BinarySearch((wall, TimeSpan.MaxValue));
        return wallTicks - writtenOffsets[Math.Max(0, ~found - 1)].Offset.Ticks;
    }
}

/// <summary>Whole days, up to and not including <paramref name="To"/>, and their stretch on the work clock.</summary>
internal readonly record struct Window(DateOnly From, DateOnly To, Stretch Time)
{
    public int Days => To.DayNumber - From.DayNumber;

    public bool Holds(DateOnly day) => From <= day && day < To;

    /// <summary>The part of another window that lies in this one; it may be empty.</summary>
    public Window Clip(Window other) => new(
        other.From > From ? other.From : From,
        other.To < To ? other.To : To,
        new Stretch(Math.Max(other.Time.From, Time.From), Math.Min(other.Time.To, Time.To)));
}
