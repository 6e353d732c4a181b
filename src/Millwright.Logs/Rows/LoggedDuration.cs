namespace Millwright.Logs;

/// <summary>A cell of the duration column.</summary>
/// <param name="Seconds">Null where the cell is blank or unreadable, or its unit is unknown.</param>
/// <param name="Tolerance">By how many seconds its rounding may make it differ from the times.</param>
/// <param name="IsUnreadable">Whether it holds something that is no duration.</param>
internal readonly record struct LoggedDuration(double? Seconds, double Tolerance = 0, bool IsUnreadable = false)
{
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
                DurationUnit.Seconds => new(number, 60),
                DurationUnit.Minutes => new(number * 60, 60),
                DurationUnit.Hours => new(hours * 3600, 180),
                DurationUnit.Days => new(number * 86_400, 432),
                _ when number == 0 => new(0),
                _ => default,
            };
        }

        if (conventions.IsHoursDotMinutes && DottedHours.Figure(cell, conventions.Mark) is { } dotted)
        {
            return new(DottedHours.ToHours(dotted) * 3600, 180);
        }

        var seconds = DurationText.Seconds(cell.Text, conventions.Mark, conventions.IsMinutesAndSeconds && cell.Kind == CellKind.Text);
        if (conventions.IsDaysHoursMinutes && cell.Kind == CellKind.Text && cell.Text.Count(':') == 2 && seconds is { } asClock)
        {
            seconds = (Math.Floor(asClock / 3600) * 86_400) + (asClock % 3600 * 60);
        }

        return new LoggedDuration(seconds, cell.Text.ContainsAny('.', ',') ? 180 : 60, seconds is null);
    }

    /// <summary>Whether a cell is 0 in any unit.</summary>
    public static bool IsZero(Cell cell) => cell.Text.Contains('0') && NonRows.IsFiller(cell);

    public bool Agrees(TimeSpan between) =>
        Seconds is { } seconds && Math.Abs(seconds - between.TotalSeconds) <= Math.Max(Tolerance, 0.01 * seconds) + 0.5;
}
