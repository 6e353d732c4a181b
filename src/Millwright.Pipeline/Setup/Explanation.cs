using Millwright.Core;
using Millwright.Logs;

namespace Millwright.Pipeline.Setup;

/// <summary>What <c>check</c> prints: for each table, the choices that were made and a few rows as they were read.</summary>
public static class Explanation
{
    private const int MostAssetsListed = 12;
    private const int LongestText = 50;

    public static void Write(LogSurvey survey, TextWriter output)
    {
        TableChoices? previous = null;
        foreach (var table in survey.Tables)
        {
            var header = table.Place.Row is { } row ? $"header in row {row}" : "no header";
            output.WriteLine($"{table.Place with { Row = null }}: {table.Format}, {header}");
            var choices = Choices(table);
            var isAsBefore = previous is not null && choices.SequenceEqual(Choices(previous));
            foreach (var (topic, choice) in isAsBefore ? [("columns", "and their reading as above")] : choices)
            {
                output.WriteLine($"  {topic,-10} {choice}");
            }

            output.WriteLine($"  {"rows",-10} {(table.Rows.Total == 0 ? "none read" : Describe(table.Rows))}");
            foreach (var entry in table.Examples.Take(isAsBefore ? 1 : table.Examples.Count))
            {
                output.WriteLine($"  {$"row {entry.Row}",-10} {Describe(entry)}");
            }

            output.WriteLine();
            previous = table;
        }

        if (survey.Reading.Value is { } reading)
        {
            WriteTotals(reading, output);
        }
    }

    private static List<(string Topic, string Choice)> Choices(TableChoices table) =>
    [
        .. table.Columns.Select(role => (SettingText.Key(role.Key), Chosen(role.Value, table.Reasons.GetValueOrDefault(role.Key)))),
        .. Listed("tags", table.Tags),
        .. Listed("not used", table.UnusedColumns),
        .. table.Remarks,
    ];

    private static IEnumerable<(string Topic, string Choice)> Listed(string topic, IReadOnlyList<string> headers) =>
        headers.Count == 0 ? [] : [(topic, string.Join(", ", headers.Select(name => $"\"{name}\"")))];

    private static string Chosen(IReadOnlyList<string> headers, string? reasons)
    {
        var names = string.Join(" + ", headers.Select(name => $"\"{name}\""));
        return string.IsNullOrEmpty(reasons) ? names : $"{names}: {reasons}";
    }

    private static void WriteTotals(LogReading reading, TextWriter output)
    {
        var files = reading.Account.Files;
        var assets = reading.Entries.CountBy(entry => entry.Asset).OrderByDescending(asset => asset.Value).ToList();
        var listed = string.Join(", ", assets.Take(MostAssetsListed).Select(asset => $"{asset.Key} ({asset.Value:N0})"));
        output.WriteLine("In all");
        output.WriteLine($"  {"files",-10} {files.Count(file => file.LeftOutBecause is null):N0} read");
        foreach (var file in files.Where(file => file.LeftOutBecause is not null))
        {
            output.WriteLine($"  {"left out",-10} {file.Path}");
        }

        foreach (var file in files.Where(file => file is { LeftOutBecause: null, Rows.Total: 0 }))
        {
            var months = file.Months.Count == 0 ? "no month" : string.Join(", ", file.Months.Select(month => $"{month:MMMM yyyy}"));
            output.WriteLine($"  {"empty",-10} {file.Path}, which stands for {months}");
        }

        output.WriteLine($"  {"rows",-10} {Describe(reading.Account.Rows)}");
        output.WriteLine($"  {"starts",-10} from {reading.Entries[0].Start:yyyy-MM-dd} to {reading.Entries[^1].Start:yyyy-MM-dd}");
        output.WriteLine($"  {"assets",-10} {assets.Count:N0}: {listed}{(assets.Count > MostAssetsListed ? ", …" : "")}");
    }

    private static string Describe(RowCounts rows)
    {
        (int Count, string Fate)[] unused = [(rows.Duplicate, "duplicate"), (rows.Filtered, "filtered"), (rows.Rejected, "rejected")];
        return string.Join(", ",
            unused.Where(part => part.Count > 0).Select(part => $"{part.Count:N0} {part.Fate}").Prepend($"{rows.Used:N0} used"));
    }

    /// <summary>The month is spelt, so that a wrong order of day and month strikes the eye.</summary>
    private static string Describe(LogEntry entry)
    {
        var text = entry.Text.ReplaceLineEndings(" ");
        string?[] parts =
        [
            entry.Asset,
            entry.Start.ToString(entry.HasTimeOfDay ? "d MMM yyyy HH:mm" : "d MMM yyyy"),
            entry.Hours is { } hours ? $"{hours:0.##} h" : "no end",
            entry.Label,
            entry.KindLabel == entry.Label ? null : entry.KindLabel,
            text.Length > LongestText ? text[..(char.IsLowSurrogate(text[LongestText]) ? LongestText - 1 : LongestText)] + "…" : text,
        ];
        return string.Join(" | ", parts.Where(part => !string.IsNullOrEmpty(part)));
    }
}
