using System.Text.Json.Nodes;
using ClosedXML.Excel;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Tests;

/// <summary>How the reports show questions, titles and tags. The expected texts are written by hand.</summary>
public sealed class QuestionReportTests : IDisposable
{
    private const string Asked = "258 stops (94 hours) are booked to \"PRD\". Are they breakdowns?";

    private static readonly Results Rich = ExampleResults.Rich();
    private static readonly Results Provisional = Rich.Asking(decisive: 1, ExampleQuestions.Kind());

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_json_holds_each_answers_settings_as_they_nest_in_a_pipeline_file()
    {
        var expected = JsonNode.Parse("""
            [{"id": "kind-of-reason", "about": "kind", "rows": 258, "hours": 93.5,
              "text": "258 stops (94 hours) are booked to \"PRD\". Are they breakdowns?",
              "options": [
                {"text": "No: production stops", "assumed": true, "settings": {"categories": {"operational": {"labels": ["PRD"]}}}},
                {"text": "Yes", "assumed": false, "settings": {"categories": {"prd": {"kind": "corrective", "labels": ["PRD"]}}}}]}]
            """);
        var json = Json(Provisional);

        Assert.Equal(expected!.ToJsonString(), json["questions"]!.ToJsonString());
        Assert.Equal((true, false), ((bool)json["provisional"]!, (bool)Json(Rich)["provisional"]!));
        Assert.Null(json["advice"]!["policy"]);
        Assert.All(json["studies"]!.AsArray(), study => Assert.Null(study!["advice"]!["policy"]));
    }

    [Fact]
    public void Numbers_and_truth_values_are_typed_and_labels_that_look_like_them_are_not()
    {
        Setting[] settings =
        [
            Setting.Of(["a", "crews"], 2), Setting.Of(["a", "use"], false), Setting.Of(["a", "column"], "12"),
            Setting.ListOf(["b"], ["true"]),
        ];
        var json = Json(Rich.Asking(0, new Question("q", QuestionTopic.Line, "?", [new("So", settings)])));

        Assert.Equal("""{"a":{"crews":2,"use":false,"column":"12"},"b":["true"]}""",
            json["questions"]![0]!["options"]![0]!["settings"]!.ToJsonString());
        Assert.Equal(["a:", "  crews: 2", "  use: false", "  column: \"12\"", "b: [\"true\"]"], SettingsYaml.Lines(settings));
    }

    [Fact]
    public void A_provisional_report_opens_with_the_question_marks_its_figures_and_advises_nothing()
    {
        var pdf = Printed.Report(Provisional);
        using var workbook = new XLWorkbook(ReportWorkbookTests.Write(_folder, Provisional));
        string[] openings = [pdf.Texts[0], workbook.Worksheet("Summary").Words(), string.Join(' ', ReportText.Lines(Provisional))];

        foreach (var text in openings)
        {
            Assert.InRange(text.IndexOf(Asked, StringComparison.Ordinal), 0, text.IndexOf("Availability", StringComparison.Ordinal));
            Assert.All(
                ["a) No: production stops (assumed)", "prd: {kind: corrective, labels: [PRD]}", "(provisional)", "No policy is advised"],
                words => Assert.Contains(words, text));
        }

        Assert.All(pdf.Texts, page => Assert.Contains("PROVISIONAL", page));
        Assert.DoesNotContain(Rich.Advice.Headline, pdf.Text + string.Concat(workbook.Worksheets.Select(sheet => sheet.Words())));
        Assert.All(
            ["Policies", "What if", "PM interval", "Assets"],
            sheet => Assert.Contains("are provisional", workbook.Worksheet(sheet).Words()));
        Assert.Contains("operational: {labels: [PRD]}", workbook.Worksheet("Questions").Words());
    }

    [Fact]
    public void A_small_question_follows_the_figures_and_the_advice_stands()
    {
        var results = Rich.Asking(decisive: 0, ExampleQuestions.Kind());
        using var workbook = new XLWorkbook(ReportWorkbookTests.Write(_folder, results));

        string[] texts =
            [Printed.Report(results).Texts[0], workbook.Worksheet("Summary").Words(), string.Join(' ', ReportText.Lines(results))];
        foreach (var text in texts)
        {
            Assert.InRange(text.IndexOf(Rich.Advice.Headline, StringComparison.Ordinal), 0, text.IndexOf(Asked, StringComparison.Ordinal));
            Assert.Contains("operational: {labels: [PRD]}", text);
            Assert.DoesNotContain("provisional", text, StringComparison.OrdinalIgnoreCase);
        }
    }

    [Theory]
    [InlineData(0, 1)]
    [InlineData(7, 1)]
    [InlineData(0, 30)]
    [InlineData(7, 30)]
    [InlineData(1, 400)]
    public void Five_questions_at_most_are_shown_whole_and_page_one_holds_however_long_they_are(int decisive, int words)
    {
        var questions = Enumerable.Range(1, 7)
            .Select(n => ExampleQuestions.Kind(string.Concat(Enumerable.Repeat("WORD ", words)) + $"end{n}"));
        var pdf = Printed.Report(Rich.Asking(decisive, [.. questions]));

        Assert.Empty(pdf.Faults());
        Assert.All(["end1]}", "end5]}", "2 more questions wait"], part => Assert.Contains(part, pdf.Text));
        Assert.DoesNotContain("end6", pdf.Text);
    }

    [Fact]
    public void Titles_and_tags_are_shown_and_stay_text()
    {
        Tag[] tags = [new("Shift", "=1+1", TagRole.None), new("category", "Night", TagRole.None), new("=Area", "Mill", TagRole.None)];
        var results = Rich.Asking(1, ExampleQuestions.Kind() with { Options = [new("=2+2", [Setting.Of(["assets", "=3+3"], "@x")])] }) with
        {
            Log = Rich.Log with { Titles = new AssetTitles(new Dictionary<string, string> { ["Drawing 1"] = "Rod breakdown" }) },
            Events = [.. Rich.Events.Select(job => job with { Entry = job.Entry with { Tags = tags } })],
        };
        var path = ReportWorkbookTests.Write(_folder, results);
        using var workbook = new XLWorkbook(path);

        Spreadsheets.AssertSound(path);
        Assert.Equal(["Rod breakdown", null], Json(results)["assets"]!.AsArray().Select(asset => (string?)asset!["title"]));
        Assert.Contains("Drawing 1 (Rod breakdown) mechanical", Printed.Report(results).Texts[0]);
        Assert.All(["Summary", "Assets", "Events"], sheet => Assert.Contains("Rod breakdown", workbook.Worksheet(sheet).Words()));
        Assert.All(["Shift", "=1+1", "category (log)", "=Area"], words => Assert.Contains(words, workbook.Worksheet("Events").Words()));
        Assert.All(
            ["Summary", "Events", "Questions"],
            sheet => Assert.DoesNotContain(workbook.Worksheet(sheet).CellsUsed(), cell => cell.HasFormula));
    }

    private static JsonNode Json(Results results)
    {
        using var stream = new MemoryStream();
        ResultsJson.Write(results, stream);
        return JsonNode.Parse(stream.ToArray())!;
    }
}
