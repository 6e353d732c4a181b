using System.Text;
using Millwright.Core;
using Millwright.Logs;
using Millwright.Reports;
using static Millwright.Logs.SettingText;

namespace Millwright.Pipeline.Setup;

/// <summary>
/// The text of a first pipeline file. What the logs show for themselves stands in comments, so that next month's files are
/// still read afresh; every example uses the plant's own names, and works once its "#" is taken away.
/// </summary>
internal sealed class StarterText(
    PipelineSettings settings, LogSurvey survey, IReadOnlyList<MaintenanceEvent> events, IReadOnlyList<StarterStation> stations)
{
    private readonly StringBuilder _text = new();

    /// <summary>The errors that a line under <c>logs</c> would mend, each such line once.</summary>
    public static List<Diagnostic> Questions(IEnumerable<Diagnostic> diagnostics) =>
        [.. diagnostics.Where(fault => fault.Severity == Severity.Error && SuggestedLines(fault).Any())
            .DistinctBy(fault => SuggestedLines(fault).First())];

    /// <param name="home">The folder that the file will be in.</param>
    /// <param name="hasPolicies">Whether policies.xlsx is written beside it.</param>
    public string For(string home, bool hasPolicies)
    {
        Lines("# A Millwright pipeline file. Paths are relative to it. To use an example, take away its \"#\".");
        Lines($"name: {Quote(settings.Name)}", "", "logs:",
            $"  folder: {Quote(PathFrom(home))}");
        WriteLogs();
        WriteTime();
        if (stations.Count > 0)
        {
            WritePlant();
        }

        Lines("", "# The policies to compare with the plant as logged: a column for each in the workbook, or a list here.");
        Lines($"{(hasPolicies ? "" : "# ")}policies: policies.xlsx");
        Lines("", "# Where runs publish. The default is reports/NAME under the working folder.", "# reports: reports/maintenance");
        return _text.ToString();
    }

    private static IEnumerable<string> SuggestedLines(Diagnostic diagnostic) =>
        diagnostic.Remedy.Split('\n').Where(line => line.StartsWith("  ", StringComparison.Ordinal)).Select(line => line.Trim());

    /// <summary>The log folder relative to the file, so that the two can be moved together, unless they are far apart.</summary>
    private string PathFrom(string home)
    {
        var relative = Path.GetRelativePath(home, settings.LogFolder).Replace('\\', '/');
        return relative.StartsWith("../../../", StringComparison.Ordinal) ? settings.LogFolder.Replace('\\', '/') : relative;
    }

    private void WriteLogs()
    {
        var questions = Questions(survey.Reading.Diagnostics);
        foreach (var question in questions)
        {
            Lines("", $"  # Answer this: {question.Place}: {question.Message}");
            Lines([.. SuggestedLines(question).Select(line => $"  # {line}")]);
        }

        var usual = survey.Tables.GroupBy(ColumnsOf).MaxBy(template => template.Count());
        if (usual is not null && !questions.Exists(question => question.Remedy.Contains("columns:", StringComparison.Ordinal)))
        {
            var where = usual.Count() == survey.Tables.Count ? "" : $" in {usual.Count():N0} of the {survey.Tables.Count:N0} tables";
            Lines("", $"  # These columns were found{where}. Name one only to overrule the choice.", $"  # columns: {usual.Key}");
        }

        if (survey.Tables.Select(table => table.Dates).OfType<DateOrder>().Distinct().ToList() is [var order])
        {
            Lines("", "  # As the logs show. It settles a later file in which no day is past the 12th.");
            Lines($"  # dates: {(order == DateOrder.DayFirst ? "day-first" : "month-first")}");
        }

        if (survey.Tables.Select(table => table.DurationUnit).OfType<DurationUnit>().Distinct().ToList() is [var unit])
        {
            Lines("", "  # As the logs show. It settles a later file whose header names no unit.",
                $"  # duration-unit: {unit.ToString().ToLowerInvariant()}");
        }

        Lines("", "  # With a zone, a stop across a change of the clocks gets its true hours.", "  # time-zone: Europe/Berlin");
        if (survey.Tables is [var table, ..] && table.Columns.GetValueOrDefault(ColumnRole.Asset, table.UnusedColumns) is [var column, ..])
        {
            Lines("", "  # Rows to leave out, by the value in any column. keep lists the only values to use.",
                $"  # drop: {{{Quote(column)}: [Test]}}");
        }
    }

    private static string ColumnsOf(TableChoices table) =>
        $"{{{string.Join(", ", table.Columns.Select(role => $"{Key(role.Key)}: {OneOrList(role.Value)}"))}}}";

    private void WriteTime()
    {
        if (events.Count > 0)
        {
            var (first, last) = (events[0].Entry.Start, events[^1].Entry.Start);
            Lines("", "# The days to report on; \"to\" is the day after the last. The default is all that the logs hold.");
            Lines($"# period: {{from: {first:yyyy-MM}-01, to: {last.AddMonths(1):yyyy-MM}-01}}");
        }

        var year = events.Count > 0 ? events[^1].Entry.Start.Year : 2024;
        Lines("", "# When the plant works. The default is round the clock, which flatters a plant that stands at night.");
        Lines($"# calendar: {{mon-fri: 06:00-22:00, closed: [{year}-12-24..{year}-12-26]}}");
    }

    private void WritePlant()
    {
        var aliases = survey.Reading.Diagnostics.SelectMany(SuggestedLines)
            .Where(line => line.StartsWith("assets: {", StringComparison.Ordinal))
            .Select(line => line["assets: {".Length..^1]).DistinctBy(alias => alias.Split(": [")[0]).Take(20).ToList();
        Lines("", aliases.Count > 0
            ? "# These names may be other spellings of one machine's."
            : "# A machine's other names. Case, spaces and hyphens never matter.", "# assets:");
        Lines([.. (aliases.Count > 0 ? aliases : [$"{Quote(stations[0].Name)}: [Its other name]"]).Select(alias => $"#   {alias}")]);

        var own = events.Select(job => job.Category).Distinct().Except(settings.Categories.Categories).Take(20).ToList();
        Lines("", own.Count > 0
            ? "# The logs' own labels. Say which are corrective, planned or operational."
            : "# Categories of your own, beside the built-in ones.", "# categories:");
        Lines(own.Count > 0
            ? [.. own.Select(category => $"#   {Quote(category.Name)}: {{kind: {category.Kind.ToString().ToLowerInvariant()}}}")]
            : ["#   tooling: {kind: corrective, labels: [Tool, Die], keywords: [punch]}"]);

        Lines("", "# With no plant, each asset is a machine on its own. Stations are in series, and the assets of one are pooled.");
        Lines("# policies.xlsx names the stations, so rename them in both.", "# plant:", "#   crews: 1", "#   stations:");
        Lines([.. stations.Select(station => $"#     {Quote(station.Name)}: {{assets: {List([station.Name])}}}")]);

        Lines("", "# Prices turn hours into money. These figures are only examples.", "# economics:", "#   currency: EUR");
        Lines("#   revenue: 400      # earned by an hour of full output", "#   crew-hour: 30     # paid for an hour of one crew's work");
        if (stations.FirstOrDefault(station => station.Modes.Count > 0) is { } priced)
        {
            Lines($"#   per-job: {{{Quote(priced.Modes[0])}: 900}}");
        }
    }

    private void Lines(params string[] lines) => Array.ForEach(lines, line => _text.Append(line.ReplaceLineEndings(" ")).Append('\n'));
}
