namespace Millwright.Logs;

/// <summary>Adds a workbook's numbers, dates and times to a grid, in the forms that <see cref="CellKind"/> promises.</summary>
internal static class TypedCells
{
    /// <summary>Fifteen digits, as Excel shows, so that 0.1 + 0.2 is 0.3.</summary>
    public static void AddNumber(this Grid grid, double number)
    {
        Span<char> text = stackalloc char[32];
        number.TryFormat(text, out var length, "G15");
        grid.Add(text[..length], CellKind.Number);
    }

    /// <summary>Adds a date, to the second; or, where it is in a date system's first year, the time or duration that it stands for.</summary>
    public static void AddTime(this Grid grid, DateTime time)
    {
        const long Second = TimeSpan.TicksPerSecond;
        time = new DateTime(Math.Min(time.Ticks + (Second / 2), DateTime.MaxValue.Ticks) / Second * Second);
        if (time.Year is 1899 or 1900 or 1904)
        {
            // Excel counts a 29 February 1900 that never was.
            var isBeforeLeap = time >= new DateTime(1899, 12, 31) && time < new DateTime(1900, 3, 1);
            grid.AddSpan(time - (time.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, isBeforeLeap ? 31 : 30)));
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
