using ClosedXML.Excel;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Tests;

public sealed class ModelWorkbookTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_comparison_has_the_two_unit_papers_four_bar_charts()
    {
        static ListedModel Model(string name, SolveMethod method, Estimate mtsf) => new(
            new Plant { Name = name },
            new(method, null, new Dictionary<string, Estimate>
            {
                ["availability"] = Estimate.Exact(0.9996),
                ["mtsf"] = mtsf,
                ["jobs"] = Estimate.Exact(0.00725),
                ["busy"] = Estimate.Exact(0.0293),
            }),
            null);
        var comparison = new ModelComparison(
            [Model("Model I", SolveMethod.Exact, Estimate.Exact(9537.82)), Model("Model II", SolveMethod.Simulate, new(null, 4000, null))]);

        var path = Save(stream => ComparisonWorkbook.Write(comparison, stream));

        Spreadsheets.AssertSound(path);
        var charts = Spreadsheets.Charts(path, "Comparison");
        Assert.Equal(4, charts.Count);
        Assert.Single(
            charts, chart => chart.Contains("MTSF", StringComparison.Ordinal) && chart.Contains("9537.82", StringComparison.Ordinal));
        using var workbook = new XLWorkbook(path);
        Assert.Equal(4000, workbook.Worksheet("Measures").Under("Model II, 95% low")[1].GetDouble());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(3, 3)]
    [InlineData(20, 8)]
    public void A_sweep_is_a_matrix_with_a_curve_for_up_to_eight_of_its_columns(int columns, int curves)
    {
        double[] rates = [0.001, 0.01, 0.1];
        var across = new SweepAxis("mu", [.. Enumerable.Range(1, columns).Select(i => (double)i)]);
        var table = new SweepTable(
            "One machine", "availability", new("lambda", rates), columns == 1 ? null : across,
            [.. rates.Select(rate => across.Values.Select(mu => Estimate.Exact(mu / (mu + rate))).ToList())]);

        var path = Save(stream => SweepWorkbook.Write(table, stream));

        Spreadsheets.AssertSound(path);
        Assert.Equal(curves, Assert.Single(Spreadsheets.Charts(path, "Sweep")).Split("<c:ser>").Length - 1);
        using var workbook = new XLWorkbook(path);
        var last = workbook.Worksheet("Sweep").RowsUsed().Last();
        Assert.Equal(0.1, last.Cell(1).GetDouble());
        Near.Equal(columns / (columns + 0.1), last.Cell(columns + 1).GetDouble(), 1e-12);
    }

    private string Save(Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return _folder.Write("models.xlsx", stream.ToArray());
    }
}
