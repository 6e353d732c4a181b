using System.Globalization;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Yaml;
using NodaTime;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>period</c>, <c>longest-stop</c> and time zone, and joins them with its calendar.</summary>
internal static class TimeSection
{
    // A year outside these is a typing slip.
    public const int FirstYear = 1900;
    public const int LastYear = 2200;

    private static readonly string[] DateFormats = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d"];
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
            Calendar = CalendarSection.Read(reader, root["calendar"]),
            TimeZone = zone is null ? null : Zone(reader, zone),
        };
    }

    private static Core.Period Period(YamlReader reader, YamlMap? map)
    {
        DateOnly? DayAt(string key)
        {
            var node = map?[key];
            return node is { IsEmpty: false } && reader.Text(node) is { } text ? Day(reader, node, text) : null;
        }

        var period = new Core.Period(DayAt("from"), DayAt("to"));
        if (map is not null && period.From >= period.To)
        {
            reader.Error(PipelineCodes.WrongDate, map, "The period has no days: \"to\" is not after \"from\".",
                "\"to\" is the day after the last one wanted.");
        }

        return period;
    }

    /// <summary>A date written year first; null, with an error, for anything else.</summary>
    public static DateOnly? Day(YamlReader reader, YamlNode node, string text)
    {
        var isDate = DateOnly.TryParseExact(text.Trim(), DateFormats, CultureInfo.InvariantCulture, default, out var day);
        if (isDate && day.Year is >= FirstYear and <= LastYear)
        {
            return day;
        }

        reader.Error(
            PipelineCodes.WrongDate, node, $"\"{text}\" is no date from {FirstYear} to {LastYear}.", "Write it year first, as 2024-03-01.");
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
}
