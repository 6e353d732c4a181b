using Millwright.Analysis;
using Millwright.Logs;
using Millwright.Models;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>logs</c> and <c>assets</c>.</summary>
internal static class LogsSection
{
    public static IReadOnlyList<string> Keys { get; } =
    [
        "folder", "use", "skip", "columns", "never", "dates", "blank-dates", "duration-unit", "same-day-hours", "time-zone", "keep", "drop",
    ];

    public static LogSettings Read(YamlReader reader, YamlMap? logs, TimeSettings time)
    {
        return new LogSettings
        {
            Use = reader.Texts(logs?["use"]),
            Skip = reader.Texts(logs?["skip"]),
            Columns = Roles(reader, logs?["columns"]),
            Never = Roles(reader, logs?["never"]),
            BlankDates = reader.Choice<BlankDates>(logs?["blank-dates"]),
            SameDayHours = reader.Number(logs?["same-day-hours"], min: 0, max: 24),
            Dates = reader.Choice<DateOrder>(logs?["dates"]),
            DurationUnit = reader.Choice<DurationUnit>(logs?["duration-unit"]),
            TimeZone = time.TimeZone,
            Keep = Values(reader, logs?["keep"]),
            Drop = Values(reader, logs?["drop"]),
            Period = time.Period,
            AssetPeriods = time.AssetPeriods,
        };
    }

    public static Dictionary<string, IReadOnlyList<string>> Aliases(YamlReader reader, YamlNode? assets)
    {
        var aliases = new Dictionary<string, IReadOnlyList<string>>();
        var owners = new Dictionary<string, string>(NameComparer.Plain);
        foreach (var asset in reader.Entries(assets))
        {
            aliases[asset.Key] = reader.Texts(asset);
            bool IsAnothers(string spelling) => !owners.TryAdd(spelling, asset.Key) && owners[spelling] != asset.Key;
            foreach (var spelling in aliases[asset.Key].Append(asset.Key).Where(IsAnothers))
            {
                reader.Error(PipelineCodes.NamedTwice, asset, $"\"{spelling}\" is a spelling of both {owners[spelling]} and {asset.Key}.",
                    "Keep it under one.");
            }
        }

        return aliases;
    }

    private static Dictionary<ColumnRole, IReadOnlyList<string>> Roles(YamlReader reader, YamlNode? node)
    {
        var roles = Enum.GetValues<ColumnRole>().ToDictionary(YamlReader.Word);
        var columns = reader.Map(node, roles.Keys)?.Entries ?? [];
        return columns.Where(column => roles.ContainsKey(column.Key)).ToDictionary(column => roles[column.Key], reader.Texts);
    }

    private static Dictionary<string, IReadOnlyList<string>> Values(YamlReader reader, YamlNode? filter)
    {
        // An empty text stands for the empty cell.
        string TextOf(YamlNode value) => value.IsEmpty ? "" : reader.Text(value) ?? "";
        IReadOnlyList<string> TextsOf(YamlNode column) => column.IsEmpty ? [""] : [.. reader.List(column).Select(TextOf)];
        return reader.Entries(filter).ToDictionary(column => column.Key, TextsOf);
    }
}
