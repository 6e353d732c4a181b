using Millwright.Analysis;
using Millwright.Logs;
using Millwright.Models;

namespace Millwright.Pipeline;

/// <summary>Reads the pipeline file's <c>logs</c> and <c>assets</c>.</summary>
internal static class LogsSection
{
    public static IReadOnlyList<string> Keys { get; } = ["folder", "columns", "dates", "duration-unit", "time-zone", "keep", "drop"];

    public static LogSettings Read(YamlReader reader, YamlMap? logs, TimeSettings time)
    {
        var roles = Enum.GetValues<ColumnRole>().ToDictionary(YamlReader.Word);
        var columns = reader.Map(logs?["columns"], roles.Keys)?.Entries ?? [];
        return new LogSettings
        {
            Columns = columns.Where(column => roles.ContainsKey(column.Key)).ToDictionary(column => roles[column.Key], reader.Texts),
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
            foreach (var spelling in aliases[asset.Key].Append(asset.Key).Where(s => !owners.TryAdd(s, asset.Key) && owners[s] != asset.Key))
            {
                reader.Error(PipelineCodes.NamedTwice, asset, $"\"{spelling}\" is a spelling of both {owners[spelling]} and {asset.Key}.",
                    "Keep it under one.");
            }
        }

        return aliases;
    }

    // An empty text stands for the empty cell.
    private static Dictionary<string, IReadOnlyList<string>> Values(YamlReader reader, YamlNode? filter) => reader.Entries(filter).ToDictionary(
        column => column.Key,
        IReadOnlyList<string> (column) =>
            column.IsEmpty ? [""] : [.. reader.List(column).Select(value => value.IsEmpty ? "" : reader.Text(value) ?? "")]);
}
