namespace Millwright.Logs;

/// <summary>A cell of the duration column.</summary>
/// <param name="Seconds">Null where the cell is blank or unreadable, or its unit is unknown.</param>
/// <param name="Tolerance">By how many seconds its rounding may make it differ from the times.</param>
/// <param name="IsUnreadable">Whether it holds something that is no duration.</param>
internal readonly record struct LoggedDuration(double? Seconds, double Tolerance = 0, bool IsUnreadable = false)
{
    /// <summary>Times are rounded to a minute.</summary>
    private const double RoundingOfMinutes = 60;

    /// <summary>Half of a tenth of an hour, in seconds.</summary>
    private const double RoundingOfHours = 180;

    /// <summary>Half of a hundredth of a day, in seconds.</summary>
    private const double RoundingOfDays = 432;

    /// <summary>A long duration may be out by this share of itself.</summary>
    private const double RelativeTolerance = 0.01;

    public static LoggedDuration Of(Cell cell, Conventions conventions)
    {
        if (cell.IsBlank)
        {
            return default;
        }

        if (NumberText.Read(cell.Text, cell.Mark(conventions.Mark)) is { } number)
        {
            var hours = conventions.IsHoursDotMinutes ? DottedHours.ToHours(number) : number;
            return conventions.Unit switch
            {
                DurationUnit.Seconds => new(number, RoundingOfMinutes),
                DurationUnit.Minutes => new(number * TimeSpan.SecondsPerMinute, RoundingOfMinutes),
                DurationUnit.Hours => new(hours * TimeSpan.SecondsPerHour, RoundingOfHours),
                DurationUnit.Days => new(number * TimeSpan.SecondsPerDay, RoundingOfDays),
                _ when number == 0 => new(0),
                _ => default,
            };
        }

        if (conventions.IsHoursDotMinutes && DottedHours.Figure(cell, conventions.Mark) is { } dotted)
        {
            return new(DottedHours.ToHours(dotted) * TimeSpan.SecondsPerHour, RoundingOfHours);
        }

        var seconds = DurationText.Seconds(cell.Text, conventions.Mark, conventions.IsMinutesAndSeconds && cell.Kind == CellKind.Text);
        if (conventions.IsDaysHoursMinutes && cell.Kind == CellKind.Text && cell.Text.Count(':') == 2 && seconds is { } asClock)
        {
            // It was read as h:mm:ss, so each field moves up by one unit.
            var days = Math.Floor(asClock / TimeSpan.SecondsPerHour);
            var minutes = asClock % TimeSpan.SecondsPerHour;
            seconds = (days * TimeSpan.SecondsPerDay) + (minutes * TimeSpan.SecondsPerMinute);
        }

        return new LoggedDuration(seconds, cell.Text.ContainsAny('.', ',') ? RoundingOfHours : RoundingOfMinutes, seconds is null);
    }

    /// <summary>Whether a cell is 0 in any unit.</summary>
    public static bool IsZero(Cell cell) => cell.Text.Contains('0') && NonRows.IsFiller(cell);

    public bool Agrees(TimeSpan between) =>
        Seconds is { } seconds && Math.Abs(seconds - between.TotalSeconds) <= Math.Max(Tolerance, RelativeTolerance * seconds) + 0.5;
}
