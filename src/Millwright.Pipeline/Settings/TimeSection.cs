using System.Globalization;
using System.Text.RegularExpressions;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Yaml;
using NodaTime;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>period</c>, <c>calendar</c>, <c>longest-stop</c> and time zone.</summary>
internal static partial class TimeSection
{
    private static readonly string[] PeriodKeys = ["from", "to", "logged", "unlogged"];

    public static TimeSettings Read(YamlReader reader, YamlMap root, YamlNode? zone, IEqualityComparer<string> names)
    {
        var period = reader.Map(root["period"], [.. PeriodKeys, "assets"]);
        var assets = new Dictionary<string, Core.Period>(names);
        var assetMonths = new Dictionary<string, DeclaredMonths>(names);
        foreach (var asset in reader.Entries(period?["assets"]))
        {
            var own = reader.Map(asset, PeriodKeys);
            if (!assetMonths.TryAdd(asset.Key, MonthLists.Read(reader, own)))
            {
                reader.Error(PipelineCodes.NamedTwice, asset, $"{asset.Key} has a period already, under another spelling.", "Keep one.");
            }

            // Months alone do not say when an asset joined or left.
            var isMonthsAlone = own is { Entries.Count: > 0 } && (own["from"] ?? own["to"]) is null;
            if (!isMonthsAlone)
            {
                assets[asset.Key] = Period(reader, own);
            }
        }

        return new TimeSettings
        {
            Period = Period(reader, period),
            AssetPeriods = assets,
            Months = MonthLists.Read(reader, period),
            AssetMonths = assetMonths,
            LongestStopHours = LongestStop(reader, root["longest-stop"]),
            Calendar = Calendar(reader, reader.Entries(root["calendar"])),
            TimeZone = zone is null ? null : Zone(reader, zone),
        };
    }

    [GeneratedRegex(@"^([0-9]{1,2})(?:[:.]([0-5][0-9]))?\s*(?:-|–|to)\s*([0-9]{1,2})(?:[:.]([0-5][0-9]))?$")]
    private static partial Regex ShiftTimes();

    private static Core.Period Period(YamlReader reader, YamlMap? map)
    {
        DateOnly? DayAt(string key) => map?[key] is { IsEmpty: false } node && reader.Text(node) is { } text ? Day(reader, node, text) : null;
        var period = new Core.Period(DayAt("from"), DayAt("to"));
        if (map is not null && period.From >= period.To)
        {
            reader.Error(PipelineCodes.WrongDate, map, "The period has no days: \"to\" is not after \"from\".",
                "\"to\" is the day after the last one wanted.");
        }

        return period;
    }

    private static DateOnly? Day(YamlReader reader, YamlNode node, string text)
    {
        if (DateOnly.TryParseExact(text.Trim(), ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d"], CultureInfo.InvariantCulture, default, out var day)
            && day.Year is >= 1900 and <= 2200)
        {
            return day;
        }

        reader.Error(PipelineCodes.WrongDate, node, $"\"{text}\" is no date from 1900 to 2200.", "Write it year first, as 2024-03-01.");
        return null;
    }

    private static double? LongestStop(YamlReader reader, YamlNode? node)
    {
        var isAny = node is YamlScalar { Text: var text } && text.Equals("any", StringComparison.OrdinalIgnoreCase);
        return isAny ? double.PositiveInfinity : reader.Positive(node);
    }

    private static string? Zone(YamlReader reader, YamlNode node)
    {
        var ids = DateTimeZoneProviders.Tzdb.Ids;
        var text = reader.Text(node);
        var id = ids.FirstOrDefault(id => id.Equals(text?.Replace(' ', '_'), StringComparison.OrdinalIgnoreCase));
        if (text is not null && id is null)
        {
            reader.Error(PipelineCodes.UnknownTimeZone, node, $"There is no time zone \"{text}\".",
                $"Name it as Europe/Berlin. {NearestName.Suggest(text, ids)}");
        }

        return id;
    }

    private static WorkCalendar Calendar(YamlReader reader, IReadOnlyList<YamlNode> entries)
    {
        var shifts = new List<Shift>();
        var closed = new List<(DateOnly, DateOnly)>();
        foreach (var entry in entries)
        {
            if (entry.Key == "closed")
            {
                closed.AddRange(reader.List(entry).SelectMany(days => Closure(reader, days)));
            }
            else
            {
                var times = reader.Texts(entry).SelectMany(text => text.Split(',', StringSplitOptions.TrimEntries))
                    .SelectMany(text => Times(reader, entry, text)).ToList();
                shifts.AddRange(Weekdays(reader, entry).SelectMany(day => times.Select(time => new Shift(day, time.From, time.To))));
            }
        }

        if (shifts.Count == 0 && !reader.HasErrors && entries.FirstOrDefault(entry => entry.Key != "closed") is { } idle)
        {
            reader.Error(PipelineCodes.WrongCalendar, idle, "The calendar has no working time.",
                "List the days that the plant works, as mon-fri: 06:00-22:00.");
        }

        return new WorkCalendar(shifts, closed);
    }

    private static IEnumerable<(DateOnly, DateOnly)> Closure(YamlReader reader, YamlNode node)
    {
        var ends = reader.Text(node)?.Split("..", 2).Select(text => Day(reader, node, text)).ToList() ?? [null];
        if ((ends[0], ends[^1]) is not ({ } first, { } last))
        {
            return [];
        }

        if (last < first)
        {
            reader.Error(PipelineCodes.WrongCalendar, node, "The closure ends before it starts.",
                "Write its first and last day, as 2024-08-05..2024-08-16.");
        }

        return [(first, last)];
    }

    private static IEnumerable<(TimeSpan From, TimeSpan To)> Times(YamlReader reader, YamlNode node, string text)
    {
        if (text.ToLowerInvariant() is "off" or "closed")
        {
            return [];
        }

        var parts = ShiftTimes().Match(text).Groups;
        TimeSpan Time(int group) => new(int.Parse("0" + parts[group].Value), int.Parse("0" + parts[group + 1].Value), 0);
        var day = TimeSpan.FromDays(1);
        if (!parts[0].Success || Time(1) >= day || Time(3) > day)
        {
            reader.Error(
                PipelineCodes.WrongCalendar, node, $"\"{text}\" is no working time.", "Write it as 06:00-22:00; a whole day is 00:00-24:00.");
            return [];
        }

        return [(Time(1), Time(3) > Time(1) ? Time(3) : Time(3) + day)];
    }

    private static List<DayOfWeek> Weekdays(YamlReader reader, YamlNode entry)
    {
        static int Number(string name) =>
            name.Length < 3 ? -1 : Array.FindIndex(Enum.GetNames<DayOfWeek>(), day => day.StartsWith(name, StringComparison.OrdinalIgnoreCase));
        var days = new List<DayOfWeek>();
        foreach (var range in entry.Key.Split(','))
        {
            var ends = range.Split(['-', '–'], 2, StringSplitOptions.TrimEntries).Select(Number).ToList();
            if (ends.Contains(-1))
            {
                reader.Error(PipelineCodes.WrongCalendar, entry, $"Unknown key \"{entry.Key}\" under \"calendar\".",
                    "Name days as mon, mon-fri or sat-wed; or write closed.");
                return [];
            }

            days.AddRange(Enumerable.Range(ends[0], ((ends[^1] - ends[0] + 7) % 7) + 1).Select(day => (DayOfWeek)(day % 7)));
        }

        return days;
    }
}
