using System.Text;
using Millwright.Core;
using Millwright.Logs;
using Millwright.Pipeline.Publishing;
using Millwright.Reports;
using static Millwright.Logs.SettingText;

namespace Millwright.Pipeline.Setup;

/// <summary>
/// The text of a first pipeline file. What the logs show for themselves stands in comments, so that next month's files are
/// still read afresh; every example uses the plant's own names, and works once its "#" is taken away.
/// </summary>
internal sealed class StarterText(PipelineSettings settings, Inquiry inquiry, IReadOnlyList<StarterStation> stations)
{
    /// <summary>More would bury the rest of the file.</summary>
    private const int MostOwnLabels = 20;

    /// <summary>For the calendar's example, where the logs give no year.</summary>
    private const int ExampleYear = 2024;

    /// <summary>The keys that have a place of their own in the file.</summary>
    private static readonly string[] Sections = ["logs", "period", "calendar", "assets", "categories", "plant", "economics", "policies"];

    private readonly StringBuilder _text = new();
    private readonly LogSurvey _survey = inquiry.Survey;
    private readonly IReadOnlyList<MaintenanceEvent> _events = inquiry.Logs.Outcome.Value?.Categorised.Events ?? [];
    private readonly StarterAnswers _answers = new(inquiry.Questions);

    /// <param name="home">The folder that the file will be in.</param>
    /// <param name="hasPolicies">Whether policies.xlsx is written beside it.</param>
    public string For(string home, bool hasPolicies)
    {
        Lines("# A Millwright pipeline file. Paths are relative to it. To use an example, take away its \"#\".");
        WriteQuestions();
        Lines($"name: {Quote(settings.Name)}", "", "logs:",
            $"  folder: {Quote(PathFrom(home))}");
        WriteLogs();
        WriteTime();
        if (stations.Count > 0)
        {
            WritePlant();
        }

        foreach (var section in _answers.Sections.Except(Sections))
        {
            Lines("");
            Example(section);
        }

        Lines("", "# The policies to compare with the plant as logged: a column for each in the workbook, or a list here.");
        Lines($"{(hasPolicies ? "" : "# ")}policies: policies.xlsx");
        Lines("", "# Where runs publish. The default is reports/NAME under the working folder.", "# reports: reports/maintenance");
        return _text.ToString();
    }

    /// <summary>The log folder relative to the file, so that the two can be moved together, unless they are far apart.</summary>
    private string PathFrom(string home)
    {
        var relative = Path.GetRelativePath(home, settings.LogFolder).Replace('\\', '/');
        return relative.StartsWith("../../../", StringComparison.Ordinal) ? settings.LogFolder.Replace('\\', '/') : relative;
    }

    /// <summary>The questions are marked "##", to tell them from the examples, whose one "#" the user takes away.</summary>
    private void WriteQuestions()
    {
        if (inquiry.QuestionLines(hasPipelineFile: true) is [_, ..] questions)
        {
            Lines(["", .. questions.Select(line => $"## {line}".TrimEnd())]);
            Lines("## For each question, one answer stands ready as an example below.", "");
        }
    }

    /// <summary>A section in comments, with the answers that belong to it.</summary>
    private void Example(string section, params IEnumerable<string> lines)
    {
        if (_answers.Sets(section))
        {
            Lines($"# {_answers.Caption(section)}");
        }

        Lines([.. _answers.Lines(section, lines).Select(line => $"# {line}")]);
    }

    private void WriteLogs()
    {
        if (_answers.Sets("logs"))
        {
            Lines("", $"  # {_answers.Caption("logs")}");
            Lines([.. _answers.Lines("logs").Skip(1).Select(line => $"  # {line[2..]}")]);
        }

        var usual = _survey.Tables.GroupBy(ColumnsOf).MaxBy(template => template.Count());
        if (usual is not null && !_answers.Sets("logs", "columns"))
        {
            var where = usual.Count() == _survey.Tables.Count ? "" : $" in {usual.Count():N0} of the {_survey.Tables.Count:N0} tables";
            Lines("", $"  # These columns were found{where}. Name one only to overrule the choice.", $"  # columns: {usual.Key}");
        }

        var orders = _survey.Tables.Select(table => table.Dates).OfType<DateOrder>().Distinct().ToList();
        if (orders is [var order] && !_answers.Sets("logs", "dates"))
        {
            Lines("", "  # As the logs show. It settles a later file in which no day is past the 12th.");
            Lines($"  # dates: {(order == DateOrder.DayFirst ? "day-first" : "month-first")}");
        }

        var units = _survey.Tables.Select(table => table.DurationUnit).OfType<DurationUnit>().Distinct().ToList();
        if (units is [var unit] && !_answers.Sets("logs", "duration-unit"))
        {
            Lines("", "  # As the logs show. It settles a later file whose header names no unit.",
                $"  # duration-unit: {unit.ToString().ToLowerInvariant()}");
        }

        Lines("", "  # With a zone, a stop across a change of the clocks gets its true hours.", "  # time-zone: Europe/Berlin");
        var columns = _survey.Tables.Take(1).SelectMany(table => table.Columns.GetValueOrDefault(ColumnRole.Asset, table.UnusedColumns));
        if (columns.FirstOrDefault() is { } column && !_answers.Sets("logs", "drop"))
        {
            Lines("", "  # Rows to leave out, by the value in any column. keep lists the only values to use.",
                $"  # drop: {{{Quote(column)}: [Test]}}");
        }
    }

    private static string ColumnsOf(TableChoices table)
    {
        var roles = table.Columns.Select(role => $"{Key(role.Key)}: {OneOrList(role.Value)}");
        return "{" + string.Join(", ", roles) + "}";
    }

    private void WriteTime()
    {
        if (_events.Count > 0)
        {
            var (first, last) = (_events[0].Entry.Start, _events[^1].Entry.Start);
            Lines("", "# The days to report on; \"to\" is the day after the last. The default is all that the logs hold.");
            Example("period", $"period: {{from: {first:yyyy-MM}-01, to: {last.AddMonths(1):yyyy-MM}-01}}");
        }

        var year = _events.Count > 0 ? _events[^1].Entry.Start.Year : ExampleYear;
        var calendar = $"calendar: {{mon-fri: 06:00-22:00, closed: [{year}-12-24..{year}-12-26]}}";
        Lines("", "# When the plant works. The default is round the clock, which flatters a plant that stands at night.");
        Example("calendar", _answers.Sets("calendar") ? [] : [calendar]);
    }

    private void WriteCategories()
    {
        if (_answers.Sets("categories"))
        {
            Lines("", "# Which of the logs' labels are corrective, planned or operational.");
            Example("categories");
            return;
        }

        var own = _events.Select(job => job.Category).Distinct().Except(settings.Categories.Categories).Take(MostOwnLabels).ToList();
        if (own.Count == 0)
        {
            Lines("", "# Categories of your own, beside the built-in ones.");
            Example("categories", "categories:", "  tooling: {kind: corrective, labels: [Tool, Die], keywords: [punch]}");
            return;
        }

        var kinds = own.Select(category => $"  {Quote(category.Name)}: {{kind: {category.Kind.ToString().ToLowerInvariant()}}}");
        Lines("", "# The logs' own labels. Say which are corrective, planned or operational.");
        Example("categories", ["categories:", .. kinds]);
    }

    private void WritePlant()
    {
        Lines("", "# A machine's other names. Case, spaces and hyphens never matter.");
        Example("assets", _answers.Sets("assets") ? [] : ["assets:", $"  {Quote(stations[0].Name)}: [Its other name]"]);
        WriteCategories();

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

    private void Lines(params string[] lines) =>
        Array.ForEach(lines, line => _text.Append(PlainText.Of(line.ReplaceLineEndings(" "))).Append('\n'));
}
