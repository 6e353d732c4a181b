using Millwright.Core;

namespace Millwright.Logs;

/// <summary>When a job began and ended, or why that cannot be told.</summary>
internal readonly record struct Timing(DateTimeOffset Start, DateTimeOffset? End, bool HasTimeOfDay, bool EndIsFromDuration = false)
{
    /// <summary>Whether the job has dates alone and ends on its first day, so that its length is a guess.</summary>
    public bool EndIsEstimated { get; init; }

    /// <summary>Why the row is rejected.</summary>
    public Diagnostic? Fault { get; init; }

    /// <summary>What the user should know of a row that is used.</summary>
    public Diagnostic? Flag { get; init; }
}

/// <summary>Makes one start and one end of a row's dates, clock times and duration.</summary>
internal sealed class TimeReader(Table table, ColumnPlan plan, Conventions conventions, PlantClock? zone)
{
    /// <summary>A job that ends on its first day took between 0 and 24 hours. Nothing tells which, so it is given the middle.</summary>
    public const double HalfADayHours = 12;

    /// <summary>An end before its start on one date is the next day's if the job then lasts no longer than this.</summary>
    public static readonly TimeSpan LongestNight = TimeSpan.FromHours(16);

    private static readonly TimeSpan Day = TimeSpan.FromDays(1);

    /// <summary>A year outside these is a slip.</summary>
    private const int FirstYear = 1950, LastYear = 2100;

    /// <summary>A duration of over twenty years is a slip.</summary>
    private const double LongestSeconds = 20 * 365.25 * TimeSpan.SecondsPerDay;

    private const int NoonHour = 12;

    private readonly MomentReader _starts = new(table, plan.Start, plan.End, conventions, repeatsDates: true);
    private readonly MomentReader _ends = new(table, plan.End, plan.Start, conventions, repeatsDates: plan.Start.Date < 0);
    private readonly RowFaults _faults = new(table, plan, conventions);

    private readonly Lazy<MomentReader>[] _standIns = Array.ConvertAll(
        plan.StandIns,
        standIn => new Lazy<MomentReader>(() => new MomentReader(table, standIn, MomentColumns.None, conventions, repeatsDates: false)));

    public double SameDayHours { get; init; } = HalfADayHours;

    public Timing Read(int row)
    {
        var logged = plan.Duration < 0 ? default : LoggedDuration.Of(table[row, plan.Duration], conventions);
        var start = _starts.Read(row);
        var ignoresEnd = plan.DurationWins && logged.Seconds >= 0 && !start.IsBlank;
        var end = ignoresEnd ? new WallTime(null, null, null) : _ends.Read(row);
        if (start is { Day: null, Clock: not null, BadColumn: < 0 } && end.Day is not null)
        {
            var beganDayBefore = end.Clock < start.Clock && plan.Start.Date < 0;
            start = start with { Day = beganDayBefore ? end.Day - Day : end.Day };
        }

        if (start.BadColumn >= 0 || (start.Day is null && !start.IsBlank))
        {
            return new Timing { Fault = _faults.Unreadable(row, start.BadColumn < 0 ? plan.TimeColumns.First() : start.BadColumn) };
        }

        if (IsWild(start.Day) || IsWild(end.Day))
        {
            return new Timing { Fault = _faults.WildYear(row, IsWild(start.Day) ? plan.Start : plan.End) };
        }

        if (logged.Seconds is < 0 or > LongestSeconds && (start.Clock is null || end.Clock is null))
        {
            return new Timing { Fault = _faults.ImpossibleDuration(row) };
        }

        if (start.Day is not { } day)
        {
            var hasLength = end is { Day: not null, BadColumn: < 0 } && logged.Seconds > 0;
            return hasLength ? FromEnd(row, end, logged) : FromStandIn(row, logged) ?? FromEnd(row, end, logged);
        }

        var from = InZone(day + (start.Clock ?? default), start.OffsetMinutes);
        var open = new Timing(from, null, start.Clock is not null);
        if (end.BadColumn >= 0 && Spelling.HasDigit(table[row, end.BadColumn].Text))
        {
            return logged.Seconds > 0
                ? ByDuration(open, logged) with { Flag = _faults.EndFromDuration(row, end.BadColumn) }
                : new Timing { Fault = _faults.Unreadable(row, end.BadColumn) };
        }

        if (end.BadColumn >= 0 || end.IsBlank)
        {
            return WithoutEnd(row, open, logged);
        }

        return start.Clock is not null && end.Clock is { } clock
            ? ByTimes(row, open, end.Day, clock, end.OffsetMinutes ?? start.OffsetMinutes, day, logged)
            : ByDays(row, open, end, logged);
    }

    private static bool IsWild(DateTime? day) => day?.Year is < FirstYear or > LastYear;

    private Timing ByTimes(int row, Timing open, DateTime? endDay, TimeSpan clock, short? offset, DateTime startDay, LoggedDuration logged)
    {
        var wall = (endDay ?? startDay) + clock;

        // From 23:30 on the 14th to 24:15 on the 15th: the date has turned already, and must not turn again.
        var hasTurned = clock > Day && endDay == startDay + Day && wall - Day - open.Start.DateTime <= LongestNight;
        if (hasTurned && !Agrees(logged, open.Start, InZone(wall, offset)))
        {
            wall -= Day;
        }

        var to = InZone(wall, offset);
        if (to < open.Start && offset is null && zone?.Of(wall, isLater: true) is { } later && later >= open.Start)
        {
            to = later;
        }

        // With no date of its own, an end is as many days on as the duration says: 08:00 to 10:00 may be 26 hours.
        var isSameDate = (endDay ?? startDay) == startDay;
        var isBackwardsOnOneDate = isSameDate && to < open.Start;
        var days = logged.Seconds is > 0 and < LongestSeconds && (endDay is null || isBackwardsOnOneDate)
            ? Math.Round((logged.Seconds.Value - (to - open.Start).TotalSeconds) / TimeSpan.SecondsPerDay)
            : 0;
        if (days > 0 && InZone(wall.AddDays(days), offset) is var moved && Agrees(logged, open.Start, moved))
        {
            to = moved;
        }
        else if (isBackwardsOnOneDate && clock.Hours < NoonHour && InZone(wall.AddHours(NoonHour), offset) is var afternoon
            && Agrees(logged, open.Start, afternoon))
        {
            to = afternoon;
        }
        else if (isBackwardsOnOneDate && to.DateTime + Day - open.Start.DateTime <= LongestNight)
        {
            to = InZone(wall + Day, offset);
        }

        if (to < open.Start && plan.StartIsPaperwork)
        {
            // The order was written after the job was done.
            return WithoutEnd(row, open, logged);
        }

        if (to < open.Start)
        {
            return new Timing { Fault = _faults.EndsBeforeStart(row, open.Start, to) };
        }

        // A form shows 00:00 to 00:00 until its times are filled in.
        if (to == open.Start && clock == TimeSpan.Zero)
        {
            var untimed = open with { HasTimeOfDay = false };
            return logged.Seconds > 0 ? ByDuration(untimed, logged) : untimed with { End = to };
        }

        var disagrees = logged.Seconds is not (null or 0) && !Agrees(logged, open.Start, to);
        return open with { End = to, Flag = disagrees ? _faults.Disagrees(row, to - open.Start) : null };
    }

    /// <summary>A job of which one end has no time of day: its duration is better than its dates.</summary>
    private Timing ByDays(int row, Timing open, WallTime end, LoggedDuration logged)
    {
        var days = (end.Day - open.Start.Date)?.Days ?? 0;
        var wallEnd = end.Day.GetValueOrDefault() + (end.Clock ?? default);
        if (days < 0 && !plan.StartIsPaperwork)
        {
            return new Timing { Fault = _faults.EndsBeforeStart(row, open.Start, InZone(wallEnd, null)) };
        }

        if (days == 0 && plan.Duration < 0 && !open.HasTimeOfDay && end is { Day: not null, Clock: null })
        {
            return open with { End = After(open.Start, SameDayHours * TimeSpan.SecondsPerHour), EndIsEstimated = true };
        }

        if (logged.Seconds > 0 || days <= 0)
        {
            return WithoutEnd(row, open, logged);
        }

        return open with { End = InZone(wallEnd, end.OffsetMinutes), Flag = _faults.WholeDays(row, days) };
    }

    private Timing WithoutEnd(int row, Timing open, LoggedDuration logged)
    {
        if (logged.Seconds > 0)
        {
            return ByDuration(open, logged);
        }

        return open with { Flag = plan.TellsDurations ? _faults.NoEnd(row, logged.IsUnreadable) : null };
    }

    private Timing ByDuration(Timing open, LoggedDuration logged) =>
        open with { End = After(open.Start, logged.Seconds), EndIsFromDuration = true };

    /// <summary>
    /// A job with no start, dated by its next best date. That is not when the machine stopped, so its end gives it no length.
    /// </summary>
    private Timing? FromStandIn(int row, LoggedDuration logged)
    {
        foreach (var (columns, reader) in plan.StandIns.Zip(_standIns))
        {
            if (reader.Value.Read(row) is { Day: { Year: >= FirstYear and <= LastYear } day, BadColumn: < 0 } moment)
            {
                var open = new Timing(InZone(day + (moment.Clock ?? default), moment.OffsetMinutes), null, moment.Clock is not null);
                return (logged.Seconds > 0 ? ByDuration(open, logged) : open) with { Flag = _faults.StandIn(row, columns.Date) };
            }
        }

        return null;
    }

    /// <summary>A job with no start: it began its duration before it ended.</summary>
    private Timing FromEnd(int row, WallTime end, LoggedDuration logged)
    {
        if (end.Day is not { } day || end.BadColumn >= 0 || (plan.Start.Exists && logged.Seconds is not > 0))
        {
            var endColumn = end.BadColumn < 0 ? plan.End.Date : end.BadColumn;
            return new Timing { Fault = _faults.Unreadable(row, plan.Start.Exists ? plan.TimeColumns.First() : endColumn) };
        }

        var to = InZone(day + (end.Clock ?? default), end.OffsetMinutes);
        return end.Clock is null || logged.Seconds is not > 0
            ? WithoutEnd(row, new Timing(to, null, end.Clock is not null), logged)
            : new Timing(After(to, -logged.Seconds), to, HasTimeOfDay: true);
    }

    /// <summary>A duration that was worked out on the wall clock is an hour out across a change of the clocks, and still agrees.</summary>
    private static bool Agrees(LoggedDuration logged, DateTimeOffset from, DateTimeOffset to) =>
        logged.Seconds > 0 && (logged.Agrees(to - from) || logged.Agrees(to.DateTime - from.DateTime));

    private DateTimeOffset After(DateTimeOffset time, double? seconds)
    {
        var moved = time.AddTicks((long)Math.Round(seconds.GetValueOrDefault() * 1000) * TimeSpan.TicksPerMillisecond);
        return zone?.Of(moved) ?? moved;
    }

    private DateTimeOffset InZone(DateTime wall, short? offsetMinutes)
    {
        var written = new DateTimeOffset(wall, TimeSpan.FromMinutes(offsetMinutes.GetValueOrDefault()));
        if (zone is null)
        {
            return written;
        }

        return offsetMinutes is null ? zone.Of(wall) : zone.Of(written);
    }
}
