using System.Globalization;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Asks when the plant works. The calendar seen is never assumed, since a plant may run at hours when no job is logged.</summary>
internal static class CalendarQuestion
{
    /// <summary>Null where the pipeline file gives the working week, or the breakdowns avoid no time.</summary>
    public static Question? Of(Timeline timeline)
    {
        if (timeline.Calendar.Shifts.Count > 0 || SeenCalendar.Of(timeline) is not { } seen)
        {
            return null;
        }

        Answer[] options =
        [
            new(Prose.Capital(Described(seen)), [.. SettingsOf(seen, timeline)]),
            new("Round the clock, as the figures now take it", [Setting.Of(["calendar", "mon-sun"], "00:00-24:00")]),
        ];
        var text = $"{Finding(seen)} That time now counts as running, so MTBF and availability may be too high. "
            + "When does the plant work?";
        return new Question("working-time", QuestionTopic.Calendar, text, options)
        {
            Rows = seen.Breakdowns,
            Stake = StakeOf(seen.ToCalendar(timeline.Months), timeline),
            Weight = QuestionWeight.Optional,
        };
    }

    private static IEnumerable<Setting> SettingsOf(SeenCalendar seen, Timeline timeline)
    {
        if (seen.HasWeek)
        {
            var (first, last) = WorkingDays(seen);
            var days = $"{first.ToString()[..3]}-{last.ToString()[..3]}".ToLowerInvariant();
            yield return Setting.Of(["calendar", days], $"{Hour(seen.DayBegins)}-{EndOfDay(seen)}");
        }

        if (seen.OffSeason is not null)
        {
            yield return Setting.ListOf(["calendar", "closed"], seen.Closures(timeline.Months).Select(run => run.AsDays));
        }
    }

    /// <summary>The hours that the calendar would take away. Nights that the log itself books as stops are no up hours now.</summary>
    private static Stake StakeOf(WorkCalendar calendar, Timeline timeline)
    {
        var off = TimeSet.Of(timeline.Period.Time).Without(timeline.Clock.Of(calendar, timeline.Period));
        double HoursOff(Stretch time) => Stretch.Hours(Math.Max(0, off.TicksIn(time)));
        var (stopped, down) = (0.0, 0.0);
        foreach (var stop in timeline.Machines.SelectMany(machine => machine.Stops).Where(stop => stop.HasTimeOfDay))
        {
            var hours = stop.Left?.Stretches.Sum(HoursOff) ?? HoursOff(stop.Time);
            stopped += hours;
            down += stop.Kind == JobKind.Operational ? 0 : hours;
        }

        var inService = timeline.Machines.Sum(machine => HoursOff(machine.Period.Time));
        return new Stake(DownHours: down) { UpHours = Math.Max(0, inService - stopped) };
    }

    private static string Finding(SeenCalendar seen)
    {
        List<string> times = [];
        if (seen.Night is { } night)
        {
            times.Add($"between {Hour(night.First)} and {Hour(night.End)}");
        }

        if (seen.Weekend is { } weekend)
        {
            var days = Enumerable.Range(weekend.First, weekend.Length).Select(day => (DayOfWeek)(day % 7));
            times.Add($"on a {string.Join(" or ", days)}");
        }

        if (seen.OffSeason is { } season)
        {
            times.Add(Months(season));
        }

        var hasStrays = new[] { seen.Night, seen.Weekend, seen.OffSeason }.Any(run => run?.Strays > 0);
        return $"{(hasStrays ? "Very few" : "None")} of the {seen.Breakdowns:N0} breakdowns began {string.Join(", or ", times)}.";
    }

    private static string Described(SeenCalendar seen)
    {
        var (first, last) = WorkingDays(seen);
        List<string> parts = [seen.Weekend is null ? "every day" : $"{first} to {last}"];
        if (seen.Night is not null)
        {
            parts.Add($"{Hour(seen.DayBegins)} to {EndOfDay(seen)}");
        }
        else
        {
            parts.Add(seen.DayBegins == 0 ? "day and night" : $"day and night from {Hour(seen.DayBegins)}");
        }

        if (seen.OffSeason is { } season)
        {
            parts.Add($"closed {Months(season)}");
        }

        return string.Join(", ", parts);
    }

    private static (DayOfWeek First, DayOfWeek Last) WorkingDays(SeenCalendar seen)
    {
        var (first, count) = seen.WorkingDays;
        return (first, (DayOfWeek)(((int)first + count - 1) % 7));
    }

    private static string EndOfDay(SeenCalendar seen)
    {
        var end = seen.DayBegins + seen.WorkingHoursADay;
        return Hour(end > 24 ? end - 24 : end);
    }

    private static string Hour(int hour) => $"{hour:00}:00";

    private static string Months(QuietRun season) => $"from {Month(season.First)} to {Month(season.First + season.Length - 1)}";

    private static string Month(int fromJanuary) => DateTimeFormatInfo.InvariantInfo.GetMonthName((fromJanuary % 12) + 1);
}
