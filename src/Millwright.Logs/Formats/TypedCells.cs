namespace Millwright.Logs;

/// <summary>Adds a workbook's numbers, dates and times to a grid, in the forms that <see cref="CellKind"/> promises.</summary>
internal static class TypedCells
{
    /// <summary>A date or time below so many days is a length of time: the day itself would be in 1927 at the latest.</summary>
    private const double LongestSpanDays = 10_000;

    /// <summary>A day of the year 9839, near the last that can be written.</summary>
    private const double LastDay = 2_900_000;

    /// <summary>The day from which workbooks count.</summary>
    public static DateTime DayZero { get; } = new(1899, 12, 30);

    /// <summary>The day from which those of the 1904 date system count.</summary>
    public static DateTime MacDayZero { get; } = new(1904, 1, 1);

    /// <summary>Whether a number is just that. 90 in a cell that was once a date shows as 30 March 1900, and is still 90.</summary>
    public static bool IsPlain(double number, NumberStyle style) =>
        style == NumberStyle.Number
        || Math.Abs(number) > LastDay
        || (style == NumberStyle.Date && number < LongestSpanDays && double.IsInteger(number));

    /// <summary>Adds a number as what its style shows it as.</summary>
    public static void AddStyled(this Grid grid, double number, NumberStyle style, DateTime dayZero)
    {
        if (IsPlain(number, style))
        {
            grid.AddNumber(number);
        }
        else if (number < LongestSpanDays)
        {
            grid.AddSpan(TimeSpan.FromDays(number));
        }
        else
        {
            grid.AddTime(dayZero.AddDays(number));
        }
    }

    /// <summary>Fifteen digits, as Excel shows, so that 0.1 + 0.2 is 0.3.</summary>
    public static void AddNumber(this Grid grid, double number)
    {
        Span<char> text = stackalloc char[32];
        number.TryFormat(text, out var length, "G15");
        grid.Add(text[..length], CellKind.Number);
    }

    /// <summary>
    /// Adds a date, to the second; or, where it is in a date system's first year, the time or duration that it stands for.
    /// </summary>
    public static void AddTime(this Grid grid, DateTime time)
    {
        const long Second = TimeSpan.TicksPerSecond;
        time = new DateTime(Math.Min(time.Ticks + (Second / 2), DateTime.MaxValue.Ticks) / Second * Second);
        if (time.Year is 1899 or 1900 or 1904)
        {
            // Excel counts a 29 February 1900 that never was.
            var isBeforeLeap = time >= new DateTime(1899, 12, 31) && time < new DateTime(1900, 3, 1);
            var dayZeroOf1900 = new DateTime(1899, 12, isBeforeLeap ? 31 : 30);
            grid.AddSpan(time - (time.Year == 1904 ? new DateTime(1904, 1, 1) : dayZeroOf1900));
            return;
        }

        Span<char> text = stackalloc char[19];
        time.TryFormat(text, out _, "s");
        text[10] = ' ';
        grid.Add(time.TimeOfDay == TimeSpan.Zero ? text[..10] : text, CellKind.Date);
    }

    public static void AddSpan(this Grid grid, TimeSpan span)
    {
        var seconds = (long)Math.Round(Math.Abs(span.TotalSeconds));
        grid.Add($"{(span.TotalSeconds <= -1 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}", CellKind.Clock);
    }
}
