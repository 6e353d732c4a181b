namespace Millwright.Logs;

/// <summary>What sort of thing a date or time cell holds.</summary>
internal enum StampShape : byte
{
    /// <summary>Something that is no date or time.</summary>
    Unreadable,

    /// <summary>Nothing, or what systems write for nothing, such as 00.00.0000.</summary>
    Blank,

    /// <summary>A time of day alone.</summary>
    Clock,

    /// <summary>A date whose month is certain: <see cref="Stamp.First"/> is the day and <see cref="Stamp.Second"/> the month.</summary>
    Certain,

    /// <summary>A date such as 03/04/2024, whose order its column decides.</summary>
    Numeric,
}

/// <summary>The order of the three numbers of a date.</summary>
internal enum FieldOrder
{
    DayFirst,
    MonthFirst,

    /// <summary>24-03-14 for 14 March 2024.</summary>
    YearFirst,
}

/// <summary>A date, a time of day or both, as written and before the order of day and month is known.</summary>
internal readonly record struct Stamp(StampShape Shape, int First = 0, int Second = 0, int Year = 0)
{
    /// <summary>Stands in for a missing year. It is a leap year, so that 29 February is a date.</summary>
    private const int StandInYear = 2000;

    /// <summary>The time of day, which may be 24:00, or 25:30 for half past one on the next day.</summary>
    public TimeSpan? Clock { get; init; }

    public short? OffsetMinutes { get; init; }

    public DayOfWeek? Weekday { get; init; }

    /// <summary>Whether the year was written with two digits.</summary>
    public bool HasShortYear { get; init; }

    /// <summary>Whether it was one number, such as 45365 or 20240314, which only a header can make a date.</summary>
    public bool IsBareNumber { get; init; }

    public bool IsDate => Shape is StampShape.Certain or StampShape.Numeric;

    /// <summary>The day, where a date written with no year may be of any: to compare months, or days of one table.</summary>
    public DateTime? DayInAnyYear(FieldOrder order) => Day(order, StandInYear);

    /// <summary>The day, or null where there is no such day. A date written with no year takes <paramref name="defaultYear"/>.</summary>
    public DateTime? Day(FieldOrder order, int? defaultYear = null)
    {
        var (day, month, year) = (First, Second, Year == 0 ? defaultYear ?? 0 : Year);
        if (Shape == StampShape.Numeric && order == FieldOrder.MonthFirst)
        {
            (day, month) = (month, day);
        }
        else if (Shape == StampShape.Numeric && order == FieldOrder.YearFirst && HasShortYear)
        {
            (day, year) = (Year % 100, 2000 + First);
        }

        return IsDate && year is > 1 and < 9999 && month is >= 1 and <= 12 && day >= 1 && day <= DateTime.DaysInMonth(year, month)
            ? new DateTime(year, month, day)
            : null;
    }
}
