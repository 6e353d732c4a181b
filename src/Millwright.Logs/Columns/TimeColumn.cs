namespace Millwright.Logs;

/// <summary>Whose time a column gives, from the least to the most to be trusted.</summary>
internal enum Standing
{
    Planned = -2,
    Paperwork = -1,
    Plain = 0,
    Actual = 1,
    Breakdown = 2,
}

/// <summary>A column that holds dates or clock times, with what its header says of them.</summary>
/// <param name="Profile">The column.</param>
/// <param name="Side"><see cref="Sense.Start"/>, <see cref="Sense.End"/>, or neither.</param>
/// <param name="IsClock">Whether it holds times of day with no date.</param>
internal sealed record TimeColumn(ColumnProfile Profile, Sense Side, bool IsClock)
{
    /// <summary>Bare numbers are times of day only if this share of them can be.</summary>
    private const double MostlyClocks = 0.8;

    /// <summary>Few jobs start at midnight, so a column with this share of zeros holds amounts.</summary>
    private const double ManyZeros = 0.5;

    private const Sense NoMoment =
        Sense.Other | Sense.Number | Sense.Status | Sense.Text | Sense.Assets | Sense.Type | Sense.Cause | Sense.Name;

    public int Index => Profile.Index;

    public Header Header => Profile.Header;

    public Standing Standing => Header switch
    {
        _ when Header.Has(Sense.Planned) => Standing.Planned,
        _ when Header.Has(Sense.Created) => Standing.Paperwork,
        _ when Header.Has(Sense.Failure) => Standing.Breakdown,
        _ when Header.Has(Sense.Actual) => Standing.Actual,
        _ => Standing.Plain,
    };

    /// <summary>Whether nothing in its header speaks of a job's time.</summary>
    public bool IsGuess => !Header.Has(Sense.Times | Sense.Failure | Sense.Created | Sense.Actual | Sense.Planned);

    /// <summary>The columns of dates and of times among some, each with its side.</summary>
    public static List<TimeColumn> Among(IEnumerable<ColumnProfile> columns)
    {
        var times = columns.Select(Of).OfType<TimeColumn>().ToList();
        return WithEndClocks(WithStopSides(times));
    }

    private static TimeColumn? Of(ColumnProfile column)
    {
        var header = column.Header;
        if (header.Has(Sense.Never | Sense.Cost | Sense.Count | Sense.Register))
        {
            return null;
        }

        var side = header.Has(Sense.End) ? Sense.End : header.Senses & Sense.Start;
        var namesMoment = header.IsWhollyKnown && (side != Sense.None || header.Has(Sense.Date)) && !header.Has(NoMoment);
        if (column.Dates > 0 && column.Dates >= column.Clocks.Count && (namesMoment || column.HoldsDates))
        {
            return new TimeColumn(column, side, IsClock: false);
        }

        if (HoldsClocks(column, side, namesMoment))
        {
            return new TimeColumn(column, side, IsClock: true);
        }

        // An end that is empty or unreadable is still the end: its rows must be flagged, not passed over.
        var mayBeTimes = column.IsEmpty || (!column.HoldsAnswers && column.Mostly(value => Spelling.HasDigit(value)));
        if (namesMoment && side == Sense.End && mayBeTimes)
        {
            return new TimeColumn(column, side, IsClock: header.Has(Sense.Clock) && !header.Has(Sense.Date));
        }

        return null;
    }

    private static bool HoldsClocks(ColumnProfile column, Sense side, bool namesMoment)
    {
        if (column.Header.Has(Sense.Other | Sense.Labour))
        {
            return false;
        }

        if (column.Clocks.Count > 0)
        {
            return namesMoment || (column.Clocks.Count + column.Numbers) * 2 > column.Values.Count;
        }

        return (namesMoment || column.Header.Has(Sense.Stop | Sense.Clock)) && HoldsClockNumbers(column, side);
    }

    /// <summary>Whether its bare numbers are times such as 0830, 8.30 or a fraction of a day.</summary>
    private static bool HoldsClockNumbers(ColumnProfile column, Sense side)
    {
        var isMostlyZero = column.Share(value => value == "0") >= ManyZeros;
        if (column.Numbers == 0 || column.Header.Has(Sense.Date) || column.HoldsAnswers || isMostlyZero)
        {
            return false;
        }

        var style = ClockStyles.Of(column.Cells).Style;
        bool MayBeClock(string value) => ClockText.ReadCell(value, style).Shape == StampShape.Clock;
        static bool IsWrittenAsClock(string value) => value is [_, _, < '6', _] or [_, _, '.', < '6', _];
        var headerSaysMoment = (side != Sense.None && !column.Header.Has(Sense.Down)) || column.Header.Has(Sense.Stop);
        var looksLikeClock = headerSaysMoment || column.Share(IsWrittenAsClock) > MostlyClocks;

        // Minutes of downtime such as 5, 20 and 45 could be read as times just after midnight.
        var areSmall = column.Values.Count >= ColumnProfile.FewestToJudge && style == ClockStyle.Military
            && column.Mostly(value => value.Length < 3);
        return looksLikeClock && !areSmall && column.Share(MayBeClock) > MostlyClocks;
    }

    /// <summary>A job starts and then stops, but a machine stops and then starts: the order of the columns tells which is meant.</summary>
    private static List<TimeColumn> WithStopSides(List<TimeColumn> times)
    {
        static bool IsStop(TimeColumn time) => time.Side == Sense.None && time.Header.Has(Sense.Stop);
        var hasStartDate = times.Exists(time => time is { Side: Sense.Start, IsClock: false });
        var stop = times.Find(time => IsStop(time) && (time.IsClock || time.Profile.DatesWithTime > 0 || hasStartDate));
        var start = times.Find(time => time.Side == Sense.Start && time.IsClock == stop?.IsClock);
        if (stop is null || start is null || times.Exists(time => time is { Side: Sense.End, Standing: >= Standing.Plain }))
        {
            return times;
        }

        var (ofStart, ofStop) = stop.Index < start.Index ? (Sense.End, Sense.Start) : (Sense.Start, Sense.End);
        return times.ConvertAll(time => time switch
        {
            { Side: Sense.Start } => time with { Side = ofStart },
            _ when IsStop(time) => time with { Side = ofStop },
            _ => time,
        });
    }

    /// <summary>The "Time" just after an "End date" is the end's.</summary>
    private static List<TimeColumn> WithEndClocks(List<TimeColumn> times)
    {
        bool FollowsEndDate(TimeColumn clock) =>
            times.Exists(date => date is { IsClock: false, Side: Sense.End } && date.Index == clock.Index - 1);
        return times.ConvertAll(time =>
            time is { IsClock: true, Side: Sense.None } && FollowsEndDate(time) && !time.Header.Has(Sense.Duration | Sense.Total)
                ? time with { Side = Sense.End }
                : time);
    }
}
