using System.Text;
using Millwright.Core;
using static Millwright.Models.Tests.Given;

namespace Millwright.Models.Tests;

public class ModelFileTests
{
    private const string Plant = """
        name: Presse à chaud
        parameters: {life: 2 * half-life, half-life: 50}
        stations:
          press:
            count: 2
            need: 1
            failures:
              wear: {life: {mean: life}, repair: {fixed: 4}}
            maintenance:
              pm: {every: {mean: 50}, duration: {mean: 1}, renews: [wear], clock: age}
        economics: {revenue: 100, per-job: {press.wear: 9}}
        """;

    private const string Table = """
        states:
          up: {status: up}
          out: {status: failed, activity: repair}
        activities:
          repair: {mean: 4}
        transitions:
          - {from: up, to: out, rate: 0.1}
          - {from: out, to: up}
        """;

    [Theory]
    [InlineData("count: 2", "cuont: 2", "MW204", 5, "Did you mean \"count\"")]
    [InlineData("repair: {fixed", "repairs: {fixed", "MW204", 8, "Did you mean \"repair\"")]
    [InlineData("{fixed: 4}", "{fixed: 4,5}", "MW204", 8, "1234.5")]
    [InlineData("{fixed: 4}", "{fixed:4}", "MW204", 8, "space after the colon")]
    [InlineData(", repair: {fixed: 4}", "", "MW205", 8, "\"repair\"")]
    [InlineData("need: 1", "count: 1", "MW203", 6, "line 5")]
    [InlineData("    need: 1", "\tneed: 1", "MW201", 6, "tab")]
    [InlineData("    need: 1", "     need: 1", "MW201", 6, "indentation")]
    [InlineData("count: 2", "count: [2]", "MW206", 5, "a number")]
    [InlineData("count: 2", "count: 2.5", "MW207", 5, "whole number")]
    [InlineData("{mean: life}", "{rate: -0.1}", "MW207", 8, "above 0")]
    [InlineData("{mean: life}", "{mean: lief}", "MW207", 8, "Did you mean \"life\"")]
    [InlineData("{mean: life}", "{mean: life / 0}", "MW207", 8, "divides by 0")]
    [InlineData("press.wear: 9", "press.wear: -9", "MW207", 11, "at least 0")]
    [InlineData("{fixed: 4}", "{fixed: 4 h}", "MW207", 8, "no unit")]
    [InlineData("clock: age", "clock: calender", "MW208", 10, "Did you mean \"calendar\"")]
    [InlineData("{fixed: 4}", "4", "MW209", 8, "{mean: 8}")]
    [InlineData("{fixed: 4}", "{fixed: 4, mean: 4}", "MW209", 8, "both")]
    [InlineData("{fixed: 4}", "{loglogistic: {shape: 1, scale: 4}}", "MW209", 8, "infinite")]
    [InlineData("{fixed: 4}", "{uniform: {min: 4, max: 4}}", "MW209", 8, "below")]
    [InlineData("economics", "states: {}\neconomics", "MW300", 11, "both")]
    [InlineData("[wear]", "[waer]", "MW301", 10, "Did you mean \"wear\"")]
    [InlineData("press.wear", "wear", "MW301", 11, "Did you mean \"press.wear\"")]
    [InlineData("pm:", "wear:", "MW302", 4, "press.wear")]
    [InlineData("need: 1", "need: 3", "MW303", 6, "count, which is 2")]
    [InlineData("need: 1", "share: 50", "MW303", 6, "0.5")]
    [InlineData("half-life: 50", "half-life: life - 1", "MW308", 2, "life → half-life → life")]
    [InlineData("{mean: life}", "{log: mechanical}", "MW309", 8, "pipeline")]
    public void A_wrong_plant_gets_one_error_with_its_line_and_remedy(string right, string wrong, string code, int line, string words) =>
        Refused(Plant.Replace(right, wrong, StringComparison.Ordinal), code, line, words);

    [Theory]
    [InlineData("rate: 0.1", "rate: -0.1", "MW207", 7, "at least 0")]
    [InlineData("to: out", "to: uot", "MW301", 7, "Did you mean \"out\"")]
    [InlineData("activity: repair", "activity: repiar", "MW301", 3, "Did you mean \"repair\"")]
    [InlineData(", rate: 0.1", "", "MW304", 7, "no rate")]
    [InlineData("rate: 0.1", "rate: 0.1, probability: 1", "MW304", 7, "both")]
    [InlineData("to: up}", "to: up, probability: 0.9}", "MW305", 8, "sum to 0.9")]
    [InlineData("\n  - {from: out, to: up}", "", "MW306", 3, "trap")]
    [InlineData("to: up}", "to: out}", "MW306", 3, "trap")]
    [InlineData("\n  - {from: up, to: out, rate: 0.1}", "", "MW306", 2, "trap")]
    public void A_wrong_table_gets_one_error_with_its_line_and_remedy(string right, string wrong, string code, int line, string words) =>
        Refused(Table.Replace(right, wrong, StringComparison.Ordinal), code, line, words);

    [Fact]
    public void A_model_built_in_code_is_checked_like_a_file()
    {
        var plant = PlantOf(new Station("m") { Need = 2 }.WithFailure("f", Mean(9), new LoglogisticLaw(1, 4)));

        Assert.Equal(["MW303", "MW303"], Solver.Solve(plant).Diagnostics.Select(d => d.Code));
        Assert.Null(RateChain.Of(plant));
    }

    [Fact]
    public void A_state_that_cannot_be_reached_is_warned_of()
    {
        var outcome = Read(Table.Replace("activities", "  spare: {status: up}\nactivities", StringComparison.Ordinal));

        Assert.Equal(("MW307", 4), (Assert.Single(outcome.Diagnostics).Code, outcome.Diagnostics[0].Place.Row));
        Near.Equal(10 / 14.0, outcome.OrThrow().Exactly().Of("availability"), 1e-12);
    }

    [Theory]
    [InlineData("1 + 2 * 3 - 4 / 8", 6.5)]
    [InlineData("-(1 - 3) * 2e-1", 0.4)]
    [InlineData("life-half-life", 50)]
    [InlineData("12 / 2 / 3", 2)]
    public void A_number_may_be_an_expression(string expression, double value) =>
        Near.Equal(
            value, FromYaml(Plant.Replace("revenue: 100", $"revenue: {expression}", StringComparison.Ordinal)).Economics?.Revenue, 1e-15);

    [Fact]
    public void Settings_replace_parameters_and_prices_and_what_rests_on_them()
    {
        var plant = (Plant)Read(Plant, new() { ["half-life"] = 8, ["visit"] = 3, ["per-job.press.pm"] = 2 }).OrThrow();

        Assert.Equal(16, plant.Stations[0].Failures[0].Life.Mean);
        Assert.Equal(100 - 3 - 9 - 2, plant.Economics?.Profit(_ => 1));
        Assert.Equal("MW308", Assert.Single(Read(Plant, new() { ["halflife"] = 8 }).Diagnostics).Code);
    }

    [Theory]
    [InlineData("utf-8", true, "")]
    [InlineData("utf-16", true, "")]
    [InlineData("utf-16BE", false, "")]
    [InlineData("latin1", false, "MW210")]
    public void A_file_is_read_however_it_was_saved(string encodingName, bool marked, string warning)
    {
        using var folder = new ScratchFolder();
        var encoding = Encoding.GetEncoding(encodingName);
        var text = Plant.Replace("\n", " \t\r\n", StringComparison.Ordinal)
            .Replace("    count", "\u00A0 \u00A0 count", StringComparison.Ordinal);

        var outcome = ModelFile.Load(folder.Write("m.yaml", [.. marked ? encoding.Preamble : [], .. encoding.GetBytes(text)]));

        Assert.Equal("Presse à chaud", outcome.OrThrow().Name);
        Assert.Equal(FromYaml(Plant).Exactly().Measures, outcome.OrThrow().Exactly().Measures);
        Assert.Equal(warning, string.Concat(outcome.Diagnostics.Select(d => d.Code)));
    }

    [Fact]
    public void A_model_copied_with_its_code_fence_is_read() =>
        Assert.Equal(FromYaml(Table).Exactly().Measures, FromYaml($"```yaml\n{Table}\n```\n").Exactly().Measures);

    [Fact]
    public void A_file_indented_with_tabs_is_told_so() => Refused(Plant.Replace("  ", "\t", StringComparison.Ordinal), "MW201", 4, "tab");

    [Fact]
    public void Anchors_and_merge_keys_repeat_a_station()
    {
        var plant = (Plant)FromYaml(
            "stations:\n  a: &a {count: 2, failures: {f: {life: {mean: 9}, repair: {mean: 1}}}}\n  b: {<<: *a, count: 3}");

        Assert.Equal([("a", 2, 1), ("b", 3, 1)], plant.Stations.Select(s => (s.Name, s.Count, s.Failures.Count)));
    }

    [Fact]
    public void Files_past_the_limits_and_files_that_are_no_text_are_refused()
    {
        using var folder = new ScratchFolder();
        var doubling = string.Concat(Enumerable.Range(1, 60).Select(i => $"a{i}: &a{i} [*a{i - 1}, *a{i - 1}]\n"));
        string Code(string path) => Assert.Single(ModelFile.Load(path).Diagnostics).Code;

        Assert.Equal("MW202", Code(folder.Write("aliases.yaml", "a0: &a0 x\n" + doubling)));
        Assert.Equal("MW202", Code(folder.Write("deep.yaml", new string('[', 100) + new string(']', 100))));
        Assert.Equal("MW202", Code(folder.Write("large.yaml", new string('#', 5 << 20))));
        Assert.Equal("MW200", Code(folder.Write("book.xlsx", [0x50, 0x4B, 3, 4, 0, 0])));
        Assert.Equal("MW200", Code(folder.Path("absent.yaml")));
        Assert.Equal("MW300", Code(folder.Write("empty.yaml", "")));
    }

    [Fact]
    public void No_truncation_or_slip_of_one_character_makes_the_reader_throw()
    {
        var random = new Random(1);
        const string Slips = ":{}[],-#&*!|>'\"%?\t\n 0e(";
        var texts = new[] { Plant, Table }.SelectMany(text => Enumerable.Range(0, text.Length).SelectMany(i =>
            new[] { text[..i], text.Remove(i, 1), text.Insert(i, Slips[random.Next(Slips.Length)].ToString()) }));

        Assert.All(texts.Select(text => Read(text)), outcome =>
            Assert.True(outcome.Succeeded || outcome.Diagnostics.Any(d => d is { Severity: Severity.Error, Place.Row: not null })));
    }

    [Fact]
    public void A_pipeline_is_asked_for_each_law_from_the_logs()
    {
        using var folder = new ScratchFolder();
        var requests = new List<LogLawRequest>();
        Model Load(string text) => ModelFile.Load(folder.Write("m.yaml", text), null, request =>
        {
            requests.Add(request);
            return Outcome.Success(Mean(8));
        }).OrThrow();

        Load(Plant.Replace("{fixed: 4}", "{log: wear, assets: [A, B]}", StringComparison.Ordinal));
        var table = (StateTable)Load(Table.Replace("0.1", "{log: trips}", StringComparison.Ordinal));

        Assert.Equal(
            [("wear", 2, LogLaw.Best, false, "press", 8), ("trips", 0, LogLaw.Exponential, true, null, 7)],
            requests.Select(r => (r.Category, r.Assets.Count, r.Law, r.IsLife, r.Station, r.Place.Row ?? 0)));
        Assert.Equal(0.125, table.Transitions[0].Rate);
    }

    private static void Refused(string yaml, string code, int line, string words)
    {
        var outcome = Read(yaml);

        Assert.False(outcome.Succeeded);
        var error = Assert.Single(outcome.Diagnostics, d => d.Severity == Severity.Error);
        Assert.Equal((code, line), (error.Code, error.Place.Row));
        Assert.Contains(words, error.ToString(), StringComparison.Ordinal);
    }
}
