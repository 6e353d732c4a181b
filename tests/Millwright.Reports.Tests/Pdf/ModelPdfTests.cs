using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Reports.Tests;

public class ModelPdfTests
{
    [Fact]
    public void Models_stand_side_by_side_with_four_bar_charts()
    {
        var pdf = Compare(Solved("Model I", 0.97068), Solved("Model II", 0.935), Solved("Model III", 0.92523));

        Assert.Contains("Availability 97.07% 93.50% 92.52%", pdf.Text);
        Assert.Equal(4, pdf.Text.Split(" is better").Length - 1);
        Assert.Empty(pdf.Faults());
    }

    [Fact]
    public void One_model_has_no_charts_to_compare()
    {
        var pdf = Compare(Solved("Cable machine", 0.9511));

        Assert.Contains("Availability 95.11%", pdf.Text);
        Assert.DoesNotContain(" is better", pdf.Text);
    }

    [Fact]
    public void Many_models_are_split_over_tables()
    {
        var pdf = Compare([.. Enumerable.Range(1, 12).Select(i => Solved($"A model with a long name, number {i}", 0.5 + (i / 100.0)))]);

        Assert.Contains("Availability 61.00% 62.00%", pdf.Text);
        Assert.Empty(pdf.Faults());
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    [InlineData(12)]
    [InlineData(30)]
    [InlineData(90)]
    public void Any_diagram_lists_all_its_arrows_and_no_label_lies_over_another(int states)
    {
        var random = new Random(states);
        var arrows = Enumerable.Range(0, 2 * states).Select(i => new DiagramArrow(i / 2, random.Next(states), $"way{i}")).ToList();
        var diagram = new StateDiagram(
            [.. Enumerable.Range(0, states).Select(i => new DiagramState($"state {i}", (StateStatus)(i % 3)))], arrows);

        var pdf = Compare(Solved("Random", 0.9) with { Diagram = diagram });

        Assert.All(arrows, arrow => Assert.Contains($"{arrow.Label} → S{arrow.To}", pdf.Text));
        Assert.Empty(pdf.Faults());
    }

    [Theory]
    [InlineData(1, 1)]
    [InlineData(5, 5)]
    [InlineData(80, 20)]
    public void A_sweep_prints_every_figure_and_a_chart_where_there_is_a_curve(int rows, int columns)
    {
        var failure = new SweepAxis("lambda", [.. Enumerable.Range(1, rows).Select(i => i / 1000.0)]);
        var repair = new SweepAxis("mu", [.. Enumerable.Range(1, columns).Select(i => i / 10.0)]);
        var values = failure.Values.Select(lambda => repair.Values.Select(mu => Estimate.Exact(mu / (lambda + mu))).ToList()).ToList();

        var pdf = new Printed(stream => SweepPdf.Write(new("One machine", "availability", failure, repair, values), stream));

        // 0.1 ÷ 0.101
        Assert.Contains("0.001 99.01%", pdf.Text);
        Assert.Equal(rows * columns, pdf.Text.Split(' ').Count(word => word.EndsWith('%')));
        Assert.Equal(rows > 1, pdf.Text.Contains("mu = 0.1"));
        Assert.Empty(pdf.Faults());
    }

    [Fact]
    public void A_sweep_with_unknown_figures_says_so()
    {
        Estimate[][] values = [[Estimate.Unknown], [new(900, 850, 950)], [Estimate.Unknown], [new(400, 380, 420)]];

        var pdf = new Printed(stream => SweepPdf.Write(new("Line", "mtsf", new("rate", [0, 1, 2, 3]), null, values), stream));

        Assert.Contains("0 unknown 1 900 850 to 950", pdf.Text);
        Assert.Empty(pdf.Faults());
    }

    private static Printed Compare(params ListedModel[] models) => new(stream => ComparisonPdf.Write(new(models), stream));

    private static ListedModel Solved(string name, double availability)
    {
        var measures = new Dictionary<string, double>
        {
            ["availability"] = availability,
            ["mtsf"] = 3644,
            ["jobs"] = 0.0104,
            ["busy"] = 1 - availability
        };
        return new(
            new Plant { Name = name }, new(SolveMethod.Exact, 3, measures.ToDictionary(m => m.Key, m => Estimate.Exact(m.Value))), null);
    }
}
