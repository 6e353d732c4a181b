using System.Text.Json.Nodes;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Pipeline;

namespace Millwright.EndToEnd.Tests;

/// <summary>The three workbooks in whole runs, on a generated log of two presses that share a crew.</summary>
public sealed class WorkbookRunTests : IDisposable
{
    private const string SecondCrew = "D2";

    private static readonly string[] Activities = ["mechanical", "electrical", "major_pm"];

    private readonly ScratchFolder scratch = new();

    public WorkbookRunTests()
    {
        var random = new Random(7);
        var start = new DateTime(2024, 1, 1);
        var rows = Enumerable.Range(0, 150).Select(i =>
        {
            start = start.AddHours(12 + random.Next(150));
            var category = i % 5 == 4 ? "MSPM" : random.Next(3) == 0 ? "Electrical" : "Mechanical";
            return $"Press {1 + random.Next(2)},{start:yyyy-MM-dd HH:mm},{start.AddMinutes(30 + random.Next(600)):yyyy-MM-dd HH:mm},{category}";
        });
        scratch.Write("logs/log.csv", string.Join('\n', rows.Prepend("Asset,Start,End,Category")));
        using var policies = File.Create(PoliciesPath);
        UserPolicies.Write(
            policies,
            [new("press", ["mechanical", "electrical"], ["major-pm"])],
            [new Policy("Second crew", new() { Crews = 2, Prices = new(default) { ExtraCost = 12 } })]);
    }

    private string PoliciesPath => scratch.Path("policies.xlsx");

    private string CorrectionsPath => scratch.Path("out/corrections.xlsx");

    private string ReportPath => scratch.Path("out/latest/report.xlsx");

    public void Dispose() => scratch.Dispose();

    [LibreOfficeFact]
    public void LibreOffice_gets_what_the_solver_gets_after_a_price_and_a_rate_are_changed()
    {
        Assert.Equal(0, Run(revenue: 400).Exit);
        var edited = scratch.Path("edited.xlsx");
        File.Copy(ReportPath, edited);
        Spreadsheets.Edit(edited, workbook =>
        {
            workbook.Named("revenue").Single().Value = 1234;
            workbook.Named("rate_of_press_mechanical").Single().Value = 0.05;
        });
        Spreadsheets.Edit(PoliciesPath, workbook =>
        {
            workbook.Worksheet(1).Cell(SecondCrew).FormulaA1 = "1+1";
            workbook.Worksheet(1).Cell(SecondCrew).CreateComment().AddText("from March");
        });

        LibreOffice.SaveAgain(scratch, edited, PoliciesPath);

        // LibreOffice would save the labels of a date axis as words where numbers belong, which some readers refuse.
        Assert.All(Spreadsheets.Charts(edited, "Summary"), chart => Assert.DoesNotContain("dateAx", chart));
        var solved = Solver.Solve(PlantOf(edited, revenue: 1234), new SolveOptions { Method = SolveMethod.Exact }).OrThrow();
        Assert.Equal(0.05, Spreadsheets.Saved(edited, "rate_of_press_mechanical")[0]);
        Assert.All(["availability", "mtsf", "profit"], measure =>
            Near.Equal(solved.Measures[measure].Value ?? double.NaN, Spreadsheets.Saved(edited, $"what_if_{measure}")[0], 1e-6, measure));

        // The second run has the new price, and the policies as LibreOffice saved them.
        Assert.Equal(0, Run(revenue: 1234).Exit);
        AssertShowsTheRun(edited);
    }

    [Fact]
    public void The_workbooks_of_a_run_are_valid_and_show_the_figures_of_its_json()
    {
        Assert.Equal(0, Run().Exit);

        Spreadsheets.AssertSound(ReportPath);
        Spreadsheets.AssertSound(CorrectionsPath);
        AssertShowsTheRun(ReportPath);
        var solved = Solver.Solve(PlantOf(ReportPath, revenue: 400)).OrThrow();
        Near.Equal(solved.Measures["profit"].Value ?? double.NaN, Spreadsheets.Saved(ReportPath, "what_if_profit")[0], 1e-9);
    }

    [Theory]
    [InlineData(SecondCrew, "two", "policies.xlsx, sheet Policies, row 2, column \"D\": Cell D2 holds \"two\"")]
    [InlineData("A5", "pres", "policies.xlsx, sheet Policies, row 5, column \"D\"")]
    public void A_wrong_entry_in_the_policies_stops_the_run_and_is_reported_by_its_cell(string cell, string entry, string message)
    {
        Spreadsheets.Edit(PoliciesPath, workbook =>
        {
            workbook.Worksheet(1).Cell("D5").Value = 3;
            workbook.Worksheet(1).Cell(cell).Value = entry;
        });

        var call = Run();

        Assert.Equal(2, call.Exit);
        Assert.Contains(message, string.Join(' ', call.Error.Split([' ', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries)));
        Assert.False(File.Exists(ReportPath));
    }

    [Fact]
    public void Workbooks_that_are_open_in_Excel_do_not_stop_a_run()
    {
        Assert.Equal(0, Run(revenue: 400).Exit);

        // Excel holds a workbook for writing, lets others read it, and leaves an owner file beside it.
        List<FileStream> open = [.. new[] { PoliciesPath, CorrectionsPath, ReportPath }.Select(path =>
        {
            File.WriteAllText(Path.Combine(Path.GetDirectoryName(path) ?? "", "~$" + Path.GetFileName(path)), "owner");
            return new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);
        })];
        var call = Run(revenue: 500);
        open.ForEach(file => file.Dispose());

        Assert.True(call.Exit == 0, call.Error);
        Assert.Contains(
            500,
            Directory.GetFiles(scratch.Path("out/runs"), "report.xlsx", SearchOption.AllDirectories)
                .Select(path => Spreadsheets.Saved(path, "revenue")[0]));
    }

    /// <summary>The pipeline file's plant, with the rates that stand on a workbook's What if sheet.</summary>
    private static Plant PlantOf(string workbook, double revenue)
    {
        var laws = Activities.Select(activity => (
            Arises: new ExponentialLaw(Spreadsheets.Saved(workbook, $"rate_of_press_{activity}")[0]),
            Takes: new ExponentialLaw(Spreadsheets.Saved(workbook, $"repair_rate_of_press_{activity}")[0]))).ToList();
        var presses = new Station("press")
        {
            Count = 2,
            Share = 0.5,
            Failures = [new("mechanical", laws[0].Arises, laws[0].Takes), new("electrical", laws[1].Arises, laws[1].Takes)],
            Maintenance = [new("major-pm", laws[2].Arises, laws[2].Takes)],
        };
        var perJob = new Dictionary<string, double> { ["press.mechanical"] = 900 };
        return new Plant
        {
            Stations = [presses],
            Economics = new() { Revenue = revenue, CrewHour = 30, Visit = 20, Fixed = 5, PerJob = perJob },
        };
    }

    private void AssertShowsTheRun(string workbook)
    {
        var policies = JsonNode.Parse(File.ReadAllText(scratch.Path("out/latest/results.json")))?["policies"]?.AsArray() ?? [];
        var profits = Spreadsheets.Saved(workbook, "profit");
        Assert.Equal((2, 2), (policies.Count, profits.Count));
        Assert.All(
            policies.Zip(profits),
            pair => Near.Equal((double?)pair.First?["measures"]?["profit"]?["value"] ?? double.NaN, pair.Second, 1e-6, "Profit"));
        Assert.Equal(policies.Select(policy => (double?)policy?["rank"] ?? 0), Spreadsheets.Saved(workbook, "policy_rank"));
    }

    private Call Run(double revenue = 400) => Call.Of("run", scratch.Write("pipeline.yaml", $$$"""
        logs: {folder: logs}
        plant:
          stations:
            press: {assets: [Press 1, Press 2], share: 0.5}
        economics: {revenue: {{{revenue}}}, crew-hour: 30, visit: 20, fixed: 5, per-job: {press.mechanical: 900}}
        policies: policies.xlsx
        reports: out
        """));
}
