using Millwright.Core;
using NodaTime;

namespace Millwright.Analysis;

/// <summary>
/// A clock that runs only while the plant works. Every stretch on a timeline is in its ticks, so that weekends,
/// closures and changes to summer time are dealt with once, here.
/// </summary>
internal sealed class WorkClock
{
    private readonly DateTimeZone? _zone;
    private readonly List<(DateTime Since, TimeSpan Offset)> _writtenOffsets = [];
    private readonly TimeSet _working;

    /// <summary>Makes a clock that covers the given days.</summary>
    public WorkClock(WorkCalendar calendar, string? timeZone, IEnumerable<LogEntry> entriesInOrder, DateOnly from, DateOnly to)
    {
        _zone = timeZone is null ? null : DateTimeZoneProviders.Tzdb[timeZone];
        foreach (var entry in _zone is null ? entriesInOrder : [])
        {
            if (_writtenOffsets.Count == 0 || _writtenOffsets[^1].Offset != entry.Start.Offset)
            {
                _writtenOffsets.Add((entry.Start.DateTime, entry.Start.Offset));
            }
        }

        _working = TimeSet.Of(calendar.WallTime(from, to).Stretches.Select(InUtc));
    }

    public long At(long utcTicks) => _working.TicksBefore(utcTicks);

    public long At(DateOnly midnight) => _working.TicksBefore(UtcTicks(midnight.DayNumber * TimeSpan.TicksPerDay));

    public Stretch Of(Stretch utc) => new(At(utc.From), At(utc.To));

    /// <summary>Another calendar's working time in some days, on this clock.</summary>
    public TimeSet Of(WorkCalendar other, Window days) =>
        TimeSet.Of(other.WallTime(days.From, days.To).Stretches.Select(wall => Of(InUtc(wall))));

    public Window Days(DateOnly from, DateOnly to) => new(from, to, new Stretch(At(from), At(to)));

    private Stretch InUtc(Stretch wall) => new(UtcTicks(wall.From), UtcTicks(wall.To));

    private long UtcTicks(long wallTicks)
    {
        var wall = new DateTime(wallTicks);
        if (_zone is not null)
        {
            return _zone.AtLeniently(LocalDateTime.FromDateTime(wall)).ToDateTimeUtc().Ticks;
        }

        // With no zone named, the plant's offset is the one that the logs last wrote.
        var found = _writtenOffsets.BinarySearch((wall, TimeSpan.MaxValue));
        return wallTicks - _writtenOffsets[Math.Max(0, ~found - 1)].Offset.Ticks;
    }
}
