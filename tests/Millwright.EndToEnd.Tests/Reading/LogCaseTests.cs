using System.IO.Compression;
using System.Text.Json;
using System.Text.Json.Nodes;
using System.Xml.Linq;
using Microsoft.VisualBasic.FileIO;

namespace Millwright.EndToEnd.Tests.Reading;

/// <summary>Runs each folder of logs as a user would. The expected figures are in the expected.json that came with it.</summary>
public class LogCaseTests
{
    private static readonly string CaseFolder = Repository.Path("tests/Millwright.EndToEnd.Tests/Cases/logs");

    /// <summary>A key of expected.json that is not among these would pass unchecked.</summary>
    private static readonly string[] CheckedKeys =
    [
        "about", "rows", "assets", "asset-count", "failures", "down-hours", "starts", "categories", "exit", "mentions", "warns", "asks",
        "diagnostic-rows", "never-formulas", "tolerance",
    ];

    public static TheoryData<string> Cases { get; } =
        [.. new DirectoryInfo(CaseFolder).GetDirectories().Select(folder => folder.Name).Order()];

    [Theory]
    [MemberData(nameof(Cases))]
    public void A_log_as_people_keep_it_gives_its_expected_result(string name) => Check(Path.Combine(CaseFolder, name));

    [Theory]
    [MemberData(nameof(Cases))]
    public void Every_answer_to_a_question_of_a_case_is_accepted_and_closes_it(string name) =>
        Answering.EveryOptionCloses(SourceOf(Path.Combine(CaseFolder, name)));

    [SharedTheory]
    [InlineData("computers")]
    [InlineData("elevators")]
    [InlineData("excavators")]
    public void A_real_log_gives_its_expected_result(string name) => Check(Repository.Shared($"real-logs/{name}"));

    [SharedFact]
    public void With_no_pipeline_file_the_computers_are_asked_which_columns_name_a_machine()
    {
        var call = Call.Of("check", Repository.Shared("real-logs/computers/logs"));

        Assert.Contains("PROVISIONAL", call.Out);
        Assert.Contains("columns: {asset: [System, nodenum]}", call.Out);
    }

    [SharedFact]
    public void With_no_pipeline_file_the_elevators_are_read_from_the_columns_that_theirs_names()
    {
        static IEnumerable<string> Times(Call call) => call.Out.Split('\n').Select(line => string.Join(',', line.Split(',').Take(4)));
        var bare = Call.Of("read", Repository.Shared("real-logs/elevators/logs"));
        Assert.Equal(4359 + 2, Times(bare).Count());
        Assert.Equal(Times(Call.Of("read", Repository.Shared("real-logs/elevators/pipeline.yaml"))), Times(bare));
        Assert.Contains("columns: {end: first_missed}", bare.Error);
    }

    private static string SourceOf(string folder)
    {
        var pipeline = Path.Combine(folder, "pipeline.yaml");
        return File.Exists(pipeline) ? pipeline : Path.Combine(folder, "logs");
    }

    private static void Check(string folder)
    {
        using var reports = new ScratchFolder();
        var expected = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "expected.json")))!;
        Assert.Empty(expected.AsObject().Select(entry => entry.Key).Except(CheckedKeys));
        var call = Call.Of("run", SourceOf(folder), "--out", reports.Root);
        Assert.True(call.Exit == ((int?)expected["exit"] ?? 0), $"Exit {call.Exit}: {call.Error}");
        Assert.All(Texts(expected["mentions"]), word => Assert.Contains(word, call.Error));
        var asked = Answering.Check(SourceOf(folder));
        var topics = asked["questions"]!.AsArray().Select(question => (string?)question!["about"]).ToList();
        Assert.All(Texts(expected["asks"]), topic => Assert.Contains(topic, topics));
        if (call.Exit is 1 or 2)
        {
            Assert.False(Directory.Exists(reports.Path("latest")));
            return;
        }

        var results = JsonNode.Parse(File.ReadAllText(reports.Path("latest/results.json")))!;
        CheckFigures(expected, results);
        Assert.Equal((bool?)asked["provisional"], (bool?)results["provisional"]);
        Assert.Equal(asked["questions"]!.ToJsonString(), results["questions"]!.ToJsonString());
        var diagnostics = results["diagnostics"]!.AsArray();
        Assert.True(expected["warns"] is null || diagnostics.Any(note => (string?)note!["severity"] == "warning"), "No warning was given.");
        Assert.All(expected["diagnostic-rows"]?.AsArray() ?? [],
            row => Assert.Contains((int?)row, diagnostics.Select(note => (int?)note!["row"])));

        var events = ReadCsv(reports.Path("latest/events.csv"));
        foreach (var (key, header) in new[] { ("starts", "start"),
            ("categories", "category") }.Where(column => expected[column.Item1] is not null))
        {
            Assert.Equal(Texts(expected[key]),
                events.Skip(1).Select(row => row[Array.IndexOf(events[0], header)]).Order(StringComparer.Ordinal));
        }

        foreach (var text in Texts(expected["never-formulas"]))
        {
            Assert.Contains(events.SelectMany(row => row), cell => cell.EndsWith(text, StringComparison.Ordinal));
            Assert.DoesNotContain(events.SelectMany(row => row), cell => cell.StartsWith(text, StringComparison.Ordinal));
            Assert.DoesNotContain(text.TrimStart('=', '@'), Formulas(reports.Path("latest/report.xlsx")));
        }
    }

    private static void CheckFigures(JsonNode expected, JsonNode results)
    {
        // The expected files round to six figures.
        var tolerance = (double?)expected["tolerance"] ?? 1e-5;
        var assets = results["assets"]!.AsArray();
        Assert.All(expected["rows"]?.AsObject() ?? [],
            count => Assert.Equal((count.Key, (int?)count.Value), (count.Key, (int?)results["rows"]![count.Key])));
        if (expected["asset-count"] is { } assetCount)
        {
            Assert.Equal((int)assetCount, assets.Count);
        }

        if (expected["failures"] is { } failures)
        {
            Assert.Equal((int)failures, assets.Sum(asset => (int)asset!["failures"]!));
        }

        if (expected["down-hours"] is { } downHours)
        {
            Near.Equal((double)downHours, assets.Sum(asset => (double?)asset!["down-hours"]), tolerance, "The sum of down hours");
        }

        foreach (var (name, figures) in expected["assets"]?.AsObject() ?? [])
        {
            var asset = Assert.Single(assets, asset => (string?)asset!["name"] == name)!;
            foreach (var (key, figure) in figures!.AsObject())
            {
                if (figure is null)
                {
                    Assert.True(asset.AsObject().TryGetPropertyValue(key, out var unknown) && unknown is null,
                        $"{name}'s {key} should be null.");
                }
                else if (figure.GetValueKind() == JsonValueKind.String)
                {
                    Assert.Equal((string?)figure, (string?)asset[key]);
                }
                else
                {
                    Near.Equal((double)figure, (double?)asset[key], tolerance, $"{name}'s {key}");
                }
            }
        }
    }

    private static List<string> Texts(JsonNode? list) => [.. (list?.AsArray() ?? []).Select(text => (string)text!)];

    private static List<string[]> ReadCsv(string path)
    {
        using var parser = new TextFieldParser(path) { Delimiters = [","], TrimWhiteSpace = false };
        var rows = new List<string[]>();
        while (parser.ReadFields() is { } row)
        {
            rows.Add(row);
        }

        return rows;
    }

    private static List<string> Formulas(string workbook)
    {
        using var zip = ZipFile.OpenRead(workbook);
        var sheets = zip.Entries.Where(entry => entry.FullName.Contains("worksheets/sheet", StringComparison.Ordinal));
        return [.. sheets.SelectMany(sheet => XDocument.Load(sheet.Open()).Descendants()).Where(cell => cell.Name.LocalName == "f")
            .Select(cell => cell.Value)];
    }
}
