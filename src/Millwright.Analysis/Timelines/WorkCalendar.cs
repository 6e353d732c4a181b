namespace Millwright.Analysis;

/// <summary>When the plant works.</summary>
/// <param name="Shifts">The working times of a week; none means round the clock.</param>
/// <param name="Closed">Days on which it does not, both ends included.</param>
public sealed record WorkCalendar(IReadOnlyList<Shift> Shifts, IReadOnlyList<(DateOnly First, DateOnly Last)> Closed)
{
    public static WorkCalendar Always { get; } = new([], []);

    /// <summary>The working hours of a 365-day year, with the closures of these days spread over their years.</summary>
    internal double HoursAYear(DateOnly from, DateOnly to)
    {
        var open = this with { Closed = [] };
        var weekHours = open.WallTime(from, from.AddDays(7)).Hours;
        var closedHours = open.WallTime(from, to).Hours - WallTime(from, to).Hours;
        var years = Math.Max(1, (to.DayNumber - from.DayNumber) / 365.0);
        return (weekHours * 365 / 7) - (closedHours / years);
    }

    /// <summary>The working time between two days, in ticks of the wall clock.</summary>
    internal TimeSet WallTime(DateOnly from, DateOnly to)
    {
        var days = TimeSet.Of(new Stretch(Midnight(from.DayNumber), Midnight(to.DayNumber)));
        var closures = Closed.Select(closure => new Stretch(Midnight(closure.First.DayNumber), Midnight(closure.Last.DayNumber + 1)));
        var open = days.Without(TimeSet.Of(closures));
        if (Shifts.Count == 0)
        {
            return open;
        }

        // The night shift of the day before reaches into the first day.
        var dayNumbers = Enumerable.Range(from.DayNumber - 1, to.DayNumber - from.DayNumber + 1);
        var shifts =
            from day in dayNumbers
            from shift in Shifts
            where shift.Day == DateOnly.FromDayNumber(day).DayOfWeek
            select new Stretch(Midnight(day) + shift.From.Ticks, Midnight(day) + shift.To.Ticks);
        return open.Intersect(TimeSet.Of(shifts));
    }

    private static long Midnight(int dayNumber) => dayNumber * TimeSpan.TicksPerDay;
}

/// <summary>Working time, counted from the midnight that begins a weekday. A night shift ends after more than 24 hours.</summary>
public readonly record struct Shift(DayOfWeek Day, TimeSpan From, TimeSpan To);
