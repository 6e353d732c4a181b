using ClosedXML.Excel;
using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Tests;

/// <summary>The Policies and PM interval sheets, recalculated by ClosedXML. The figures follow from the definition of profit.</summary>
public sealed class LivePoliciesTests : IDisposable
{
    private static readonly Results Priced = ExampleResults.Rich(events: 6);
    private static readonly Study Study = Priced.Studies[0];

    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_saved_profit_rank_and_gain_are_those_of_the_run()
    {
        var path = ReportWorkbookTests.Write(_folder, Priced);

        AssertNear(Study.Policies.Select(p => Of(p, "profit")), Spreadsheets.Saved(path, "profit"));
        AssertNear(Study.Policies.Select(p => p.GainAYear.Value ?? 0), Spreadsheets.Saved(path, "gain_a_year"));
        Assert.Equal(Study.Policies.Select(p => (double)p.Rank), Spreadsheets.Saved(path, "policy_rank"));
        AssertNear(Study.Curves[0].Points.Select(p => p.Measures["profit"].Value ?? 0), Spreadsheets.Saved(path, "interval_profit"));
    }

    [Fact]
    public void Profit_follows_every_price_and_a_policy_keeps_its_extra_cost()
    {
        using var workbook = Open(Priced);
        Assert.False(workbook.Named("prices_changed").Single().GetBoolean());

        (string Name, double Price)[] prices =
        [
            ("revenue", 1000), ("crew_hour", 45), ("visit", 5), ("fixed_cost", 3), ("price_of_drawing_major_pm", 250),
        ];
        Array.ForEach(prices, price => workbook.Type(price.Name, price.Price));

        static double Profit(IReadOnlyDictionary<string, Estimate> m) =>
            (1000 * m["output"].Value) - (45 * m["busy"].Value) - (5 * m["visits"].Value) - 3
            - (900 * m["jobs.drawing.mechanical"].Value) - (250 * (m.GetValueOrDefault("jobs.drawing.major-pm").Value ?? 0)) ?? double.NaN;
        AssertNear(Study.Policies.Select(p => Profit(p.Measures) - (p.Name == "Second crew" ? 12 : 0)), workbook.Numbers("profit"));
        AssertNear(Study.Curves[0].Points.Select(point => Profit(point.Measures)), workbook.Numbers("interval_profit"));
        Assert.Contains("A price has changed, but the intervals", workbook.Worksheet("Policies").Words());
    }

    [Fact]
    public void A_price_that_a_policy_sets_does_not_follow_the_plants()
    {
        var own = ExampleResults.Prices with { Revenue = 500, PerJob = new Dictionary<string, double> { ["drawing.mechanical"] = 100 } };
        var policy = Study.Policies[0] with { Name = "Better wire", Plant = Study.Policies[0].Plant with { Economics = own } };
        using var workbook = Open(Priced with { Studies = [Study with { Policies = [Study.Policies[0], policy] }] });

        workbook.Type("revenue", 1);
        workbook.Type("price_of_drawing_mechanical", 5000);

        var expected = Of(policy, "profit") + (100 * Of(policy, "output")) + (800 * Of(policy, "jobs.drawing.mechanical"));
        Near.Equal(expected, workbook.Numbers("profit")[1], 1e-12);
    }

    [Fact]
    public void At_its_break_even_revenue_a_policy_makes_no_profit()
    {
        using var workbook = Open(Priced);

        workbook.Type("revenue", workbook.Numbers("break_even_revenue")[2]);

        Assert.Equal(0, workbook.Numbers("profit")[2], 1e-12);
    }

    [Fact]
    public void With_no_prices_the_rank_is_by_availability_until_one_is_typed()
    {
        var results = ExampleResults.WithoutPrices();
        using var workbook = Open(results);
        Assert.Equal([3, 4, 2, 1], workbook.Numbers("policy_rank"));
        AssertNear(results.Studies[0].Policies.Select(p => p.GainAYear.Value ?? 0), workbook.Numbers("gain_a_year"));
        Assert.Contains("Gain (up hours a year)", workbook.Worksheet("Policies").Words());

        workbook.Type("price_of_drawing_major_pm", 1000);

        // With PM as the only cost, the fewer PMs the better; two policies have the same interval, and tie.
        Assert.Equal([2, 1, 2, 4], workbook.Numbers("policy_rank"));
        Assert.Contains("the first is No PM. The logs cannot vouch for it", workbook.Worksheet("Policies").Words());
    }

    [Fact]
    public void A_policy_whose_measures_are_unknown_is_not_ranked()
    {
        var unknown = Study.Policies[3] with { Measures = Study.Policies[3].Measures.ToDictionary(m => m.Key, _ => Estimate.Unknown) };
        var path = ReportWorkbookTests.Write(
            _folder, Priced with { Studies = [Study with { Policies = [.. Study.Policies.Take(3), unknown] }] });
        using var workbook = new XLWorkbook(path);

        workbook.Type("revenue", 0);

        Assert.Equal(["1", "2", "3", "unknown"], workbook.Named("policy_rank").Select(cell => cell.GetString()));
        Spreadsheets.AssertSound(path);
    }

    [Fact]
    public void A_job_too_rare_to_have_a_rate_still_costs_what_it_did_at_the_run()
    {
        static Dictionary<string, Estimate> Rare(IReadOnlyDictionary<string, Estimate> measures) =>
            new(measures) { ["jobs.drawing.mechanical"] = Estimate.Unknown };
        var curve = Study.Curves[0] with { Points = [.. Study.Curves[0].Points.Select(p => p with { Measures = Rare(p.Measures) })] };
        var study = Study with { Policies = [.. Study.Policies.Select(p => p with { Measures = Rare(p.Measures) })], Curves = [curve] };

        var path = ReportWorkbookTests.Write(_folder, Priced with { Studies = [study] });

        AssertNear(Study.Policies.Select(p => Of(p, "profit")), Spreadsheets.Saved(path, "profit"));
        AssertNear(curve.Points.Select(p => p.Measures["profit"].Value ?? 0), Spreadsheets.Saved(path, "interval_profit"));
    }

    [Fact]
    public void The_five_measures_the_gain_and_the_curve_have_native_charts_with_their_values()
    {
        var path = ReportWorkbookTests.Write(_folder, Priced);

        var charts = Spreadsheets.Charts(path, "Policies");

        Assert.All(
            ["Availability", "MTSF", "Repairs", "Busy time", "Profit", "Gain"],
            title => Assert.Single(charts, chart => chart.Contains(title, StringComparison.Ordinal)));
        Assert.All(charts, chart => Assert.Contains("Second crew", chart));
        Assert.Contains("Longest life seen", Assert.Single(Spreadsheets.Charts(path, "PM interval")));
    }

    [Fact]
    public void Further_studies_stand_below_the_first_and_have_their_own_chain_and_curve()
    {
        var path = ReportWorkbookTests.Write(_folder, Priced with { Studies = [Study, Study with { Name = "Press 2" }] });
        using var workbook = new XLWorkbook(path);

        Assert.Contains("Press 2, as solved at the run", workbook.Worksheet("Policies").Words());
        Assert.Equal(4, workbook.Named("profit").Count);
        Assert.Equal(2, workbook.DefinedNames.Count(name => name.Name.StartsWith("what_if_mtsf", StringComparison.Ordinal)));
        Assert.Equal(2, Spreadsheets.Charts(path, "PM interval").Count);
        Spreadsheets.AssertSound(path);
    }

    [Fact]
    public void A_plant_with_hundreds_of_kinds_of_job_keeps_its_formulas_within_Excels_limit()
    {
        var jobs = Enumerable.Range(1, 300).ToDictionary(i => $"jobs.station {i}.wear", _ => Estimate.Exact(1 / 3000.0));
        Dictionary<string, Estimate> WithJobs(IReadOnlyDictionary<string, Estimate> measures) => measures.Concat(jobs).ToDictionary();
        var curve = Study.Curves[0] with { Points = [.. Study.Curves[0].Points.Select(p => p with { Measures = WithJobs(p.Measures) })] };
        var study =
            Study with { Policies = [Study.Policies[0] with { Measures = WithJobs(Study.Policies[0].Measures) }], Curves = [curve] };

        var path = ReportWorkbookTests.Write(_folder, Priced with { Studies = [study] });

        Assert.InRange(Spreadsheets.Formulas(path).Max(formula => formula.Length), 1, 8192);
    }

    private static double Of(PolicyResult policy, string measure) => policy.Measures[measure].Value ?? double.NaN;

    private static void AssertNear(IEnumerable<double> expected, List<double> actual) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= 1e-9 * Math.Abs(a));

    private XLWorkbook Open(Results results) => new(ReportWorkbookTests.Write(_folder, results));
}
