using System.Text.RegularExpressions;
using Millwright.Analysis;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>calendar</c>: the shifts of each weekday, and the closures.</summary>
internal static partial class CalendarSection
{
    private const string ClosedKey = "closed";
    private const int DaysInWeek = 7;

    // "mon" names a day. "m" or "t" could be anything.
    private const int ShortestDayName = 3;

    private static readonly TimeSpan WholeDay = TimeSpan.FromDays(1);

    public static WorkCalendar Read(YamlReader reader, YamlNode? calendar)
    {
        var entries = reader.Entries(calendar);
        var shifts = new List<Shift>();
        var closed = new List<(DateOnly, DateOnly)>();
        foreach (var entry in entries)
        {
            if (entry.Key == ClosedKey)
            {
                closed.AddRange(reader.List(entry).SelectMany(days => Closure(reader, days)));
            }
            else
            {
                shifts.AddRange(Shifts(reader, entry));
            }
        }

        if (shifts.Count == 0 && !reader.HasErrors && entries.FirstOrDefault(entry => entry.Key != ClosedKey) is { } idle)
        {
            var remedy = "List the days that the plant works, as mon-fri: 06:00-22:00.";
            reader.Error(PipelineCodes.WrongCalendar, idle, "The calendar has no working time.", remedy);
        }

        return new WorkCalendar(shifts, closed);
    }

    [GeneratedRegex(@"^(?<from>[0-9]{1,2})(?:[:.](?<fromMinutes>[0-5][0-9]))?"
        + @"\s*(?:-|–|to)\s*"
        + @"(?<to>[0-9]{1,2})(?:[:.](?<toMinutes>[0-5][0-9]))?$")]
    private static partial Regex ShiftTimes();

    private static IEnumerable<(DateOnly, DateOnly)> Closure(YamlReader reader, YamlNode node)
    {
        if (reader.Text(node) is not { } text)
        {
            return [];
        }

        var ends = text.Split("..", 2).Select(end => TimeSection.Day(reader, node, end)).ToList();
        if (ends[0] is not { } first || ends[^1] is not { } last)
        {
            return [];
        }

        if (last < first)
        {
            var remedy = "Write its first and last day, as 2024-08-05..2024-08-16.";
            reader.Error(PipelineCodes.WrongCalendar, node, "The closure ends before it starts.", remedy);
        }

        return [(first, last)];
    }

    private static IEnumerable<Shift> Shifts(YamlReader reader, YamlNode entry)
    {
        var written = reader.Texts(entry).SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries));
        var times = written.SelectMany(text => Times(reader, entry, text)).ToList();
        return Weekdays(reader, entry).SelectMany(day => times.Select(time => new Shift(day, time.From, time.To)));
    }

    private static IEnumerable<(TimeSpan From, TimeSpan To)> Times(YamlReader reader, YamlNode node, string text)
    {
        if (text.ToLowerInvariant() is "off" or "closed")
        {
            return [];
        }

        var match = ShiftTimes().Match(text);
        int Number(string group) => match.Groups[group] is { Success: true } digits ? int.Parse(digits.Value) : 0;
        var from = new TimeSpan(Number("from"), Number("fromMinutes"), 0);
        var to = new TimeSpan(Number("to"), Number("toMinutes"), 0);
        if (!match.Success || from >= WholeDay || to > WholeDay)
        {
            var remedy = "Write it as 06:00-22:00; a whole day is 00:00-24:00.";
            reader.Error(PipelineCodes.WrongCalendar, node, $"\"{text}\" is no working time.", remedy);
            return [];
        }

        var endsNextDay = to <= from;
        return [(from, endsNextDay ? to + WholeDay : to)];
    }

    private static List<DayOfWeek> Weekdays(YamlReader reader, YamlNode entry)
    {
        var days = new List<DayOfWeek>();
        foreach (var range in entry.Key.Split(','))
        {
            var ends = range.Split(['-', '–'], 2, StringSplitOptions.TrimEntries);
            if (DayNumber(ends[0]) is not { } first || DayNumber(ends[^1]) is not { } last)
            {
                var remedy = "Name days as mon, mon-fri or sat-wed; or write closed.";
                reader.Error(PipelineCodes.WrongCalendar, entry, $"Unknown key \"{entry.Key}\" under \"calendar\".", remedy);
                return [];
            }

            // A range may run over the week's end, as sat-wed does.
            var count = ((last - first + DaysInWeek) % DaysInWeek) + 1;
            days.AddRange(Enumerable.Range(first, count).Select(day => (DayOfWeek)(day % DaysInWeek)));
        }

        return days;
    }

    private static int? DayNumber(string name)
    {
        var number = Array.FindIndex(Enum.GetNames<DayOfWeek>(), day => day.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        return name.Length >= ShortestDayName && number >= 0 ? number : null;
    }
}
