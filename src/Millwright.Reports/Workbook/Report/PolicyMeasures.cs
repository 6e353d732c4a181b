using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>The part of the Policies sheet that no price changes: the measures, their charts, and what each policy is.</summary>
internal static class PolicyMeasures
{
    /// <summary>A value, and the two ends of its interval.</summary>
    private const int ColumnsOfAMeasure = 3;

    /// <summary>The charts stand two abreast.</summary>
    private const int RowsOfCharts = 3;

    /// <returns>The column of values of each of <see cref="PrintedMeasure.Compared"/> that the study has.</returns>
    public static IReadOnlyList<Area> Write(SheetWriter sheet, Study study)
    {
        sheet.Heading("Measures at the run");
        var values = new List<Area>();
        foreach (var keys in Keys(study).Chunk(PoliciesSheet.FigureColumns / ColumnsOfAMeasure))
        {
            var columns = keys.SelectMany(
                key => MeasureColumns.Estimate(study.Policies, PrintedMeasure.Of(key, study.Currency), p => Of(p, key)));
            var table = sheet.Table(study.Policies, [new("Policy", p => p.Name), .. columns]);
            values.AddRange(keys.Select((_, i) => table.Column(1 + (ColumnsOfAMeasure * i))));
            sheet.Row++;
        }

        sheet.Row--;
        sheet.Book.Name(values[0], "availability");
        sheet.Book.Name(values[1], "mtsf");
        return values;
    }

    public static void Describe(SheetWriter sheet, Study study)
    {
        sheet.Heading("What each policy changes");
        sheet.Table(
            study.Policies,
            new("Policy", p => p.Name),
            new("Change", p => p.Description.Text) { Span = 4 },
            new("Bear in mind", p => string.Join(' ', p.Cautions.Select(caution => caution.Text))) { Span = 4 },
            new("Method", p => MeasureColumns.Method(p.Method)));
        if (study.Assumptions.Count > 0)
        {
            sheet.Heading("What the model takes for granted");
            study.Assumptions.ToList().ForEach(assumption => sheet.Paragraph(assumption.Text));
        }
    }

    /// <summary>The rows that <see cref="Charts"/> take.</summary>
    public static int ChartRows(Study study) =>
        study.Policies.Count == 1 ? 0 : RowsOfCharts * (1 + SheetWriter.BarChartRows(study.Policies.Count));

    /// <summary>The profit and the gain are drawn from the ranking, and so follow the prices. One policy alone gets no chart.</summary>
    public static IEnumerable<Chart> Charts(Study study, Area ranking, IReadOnlyList<Area> measures)
    {
        if (study.Policies.Count == 1)
        {
            yield break;
        }

        var names = ranking.Column(PoliciesSheet.NameColumn);
        var gains = ranking.Column(PoliciesSheet.GainColumn);
        var profits = ranking.Column(PoliciesSheet.ProfitColumn);

        // The gains carry no figures: that at the end of a loss's bar would run into the policy's name.
        yield return new(ChartKind.Bars, gains.Header, null, new Series("Gain a year", names, gains, Look.Green));
        if (study.Economics is not null)
        {
            yield return new(ChartKind.Bars, profits.Header, Formats.Hundredths, new Series("Profit", names, profits, Look.Green));
        }

        foreach (var (key, values) in Keys(study).Zip(measures).Where(measure => measure.First != "profit"))
        {
            yield return MeasureColumns.Bars(PrintedMeasure.Of(key), names, values);
        }
    }

    private static IEnumerable<string> Keys(Study study) =>
        PrintedMeasure.Compared.Where(key => key != "profit" || study.Economics is not null);

    private static Estimate Of(PolicyResult policy, string key) => policy.Measures.GetValueOrDefault(key);
}
