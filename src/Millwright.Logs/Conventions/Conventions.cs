namespace Millwright.Logs;

/// <summary>How a table writes its dates, times and numbers. Each is decided for whole columns, never for a row.</summary>
internal sealed record Conventions
{
    /// <summary>Null where no date of the table depends on it.</summary>
    public FieldOrder? Order { get; init; }

    /// <summary>What showed the order, in words that follow "as".</summary>
    public string OrderBecause { get; init; } = "";

    /// <summary>Whether Excel took the day for the month in every cell that it made a date of.</summary>
    public bool SwapsWorkbookDates { get; init; }

    /// <summary>The year and month that the sheet, file or title is named for.</summary>
    public (int? Year, int? Month) Named { get; init; }

    /// <summary>A date with no year that comes before this month is in the year after the named one.</summary>
    public int OpeningMonth { get; init; }

    /// <summary>False where every time is midnight, which is how systems write a date alone.</summary>
    public bool HasTimes { get; init; }

    public ClockStyle Clocks { get; init; }

    public DecimalMark Mark { get; init; }

    /// <summary>What a bare number in the duration column counts; null where it has none, or nothing tells.</summary>
    public DurationUnit? Unit { get; init; }

    /// <summary>What showed the unit, in words that follow "as".</summary>
    public string UnitBecause { get; init; } = "";

    /// <summary>Whether the start and end times bear the unit out.</summary>
    public bool TimesShowUnit { get; init; }

    /// <summary>What the figures show, where nothing else told the unit.</summary>
    public UnitByFigures? UnitGuess { get; init; }

    /// <summary>Whether a blank date is that of the row above, also in a row with no time of day.</summary>
    public bool RepeatsDates { get; init; }

    /// <summary>Whether a duration of 1.30 is an hour and a half.</summary>
    public bool IsHoursDotMinutes { get; init; }

    /// <summary>Whether a duration of 1:30 is a minute and a half.</summary>
    public bool IsMinutesAndSeconds { get; init; }

    /// <summary>Whether a duration of 1:02:30 is a day and two and a half hours.</summary>
    public bool IsDaysHoursMinutes { get; init; }
}
