using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>The policies side by side: the first study in full, and the others in brief.</summary>
internal static class PoliciesSection
{
    private const int MostStudies = 5;
    private const int MostBars = 12;
    private const int MostCurves = 6;

    public static IEnumerable<Block> Of(Results results)
    {
        List<Study> studies = [.. results.Studies.Select(study => study with { Name = results.Log.Titles.Shown(study.Name) })];
        List<Block> blocks = studies.Count == 0 ? [] :
        [
            Paragraph.Intro(Introduction(studies)),
            .. InFull(studies[0], studies.Count > 1),
            .. studies.Take(MostStudies).Skip(1).SelectMany(InBrief),
        ];
        if (studies.Count > MostStudies)
        {
            blocks.Add(Paragraph.Note($"The workbook has the policies of {Numbers.Count(studies.Count - MostStudies, "more asset")}."));
        }

        blocks.AddRange(ListedModels(results));
        return blocks.Count == 0 ? [] : [new Heading("Policies", 1), .. blocks];
    }

    public static Panel AdvicePanel(Advice advice, int mostLines) => new(
    [
        new Paragraph("RECOMMENDATION") { Style = TextStyle.Small.Strong.In(Palette.Accent) },
        new Paragraph(advice.Headline)
        {
            Style = TextStyle.Topic with { Size = 12, Leading = 1.3 },
            Gap = 2,
            MostLines = Math.Min(5, mostLines),
        },
        new Paragraph(advice.Text) { Gap = 4, MostLines = mostLines },
    ]);

    private static string Introduction(List<Study> studies) => studies.All(study => study.Policies.Count == 1)
        ? "There is no policy to compare with how things were run in the logs (“As logged”). Policies to try go in policies.xlsx."
        : (studies.Count > 1 ? "The assets that lose most are each modelled on their own. " : "")
            + "Each policy is a change to how things were run in the logs (“As logged”). "
            + (studies[0].Economics is null ? "With no prices given, policies are ranked by availability." : "Policies are ranked by profit.");

    private static List<Block> InFull(Study study, bool named)
    {
        var measures = MeasuresOf(study);
        List<Block> blocks = named ? [new Heading(study.Name)] : [];
        blocks.Add(AdvicePanel(study.Advice, 40));
        blocks.AddRange(PolicyRanking.Of(study));
        blocks.Add(new Heading(named ? $"{study.Name}: the measures" : "The measures"));
        blocks.Add(MeasureTable(measures, "Policy", [.. study.Policies.Select(p => (p.Name, p.Measures))]) with
        {
            Note = MeasuresNote(study),
        });
        if (study.Policies.Count > 1)
        {
            var charts = measures.Select(measure => Chart(study, measure)).Where(chart => !chart.IsEmpty);
            blocks.Add(new SideBySide(2, [.. charts]) { Together = true });
        }

        var curves = Curves(study, 150);
        var heading = new Heading(named ? $"{study.Name}: how often to do PM" : "How often to do PM");
        var basis = Paragraph.Intro(curves.Count > 1 ? "Each curve varies one PM, with each of the others as logged or at its own best." : "");
        return curves.Count == 0 ? blocks : [.. blocks, heading, basis, new SideBySide(Math.Min(2, curves.Count), curves)];
    }

    private static IEnumerable<Block> InBrief(Study study) =>
    [
        new Heading(study.Name),
        Paragraph.Intro(study.Advice.Text) with { Lead = study.Advice.Headline },
        .. PolicyRanking.Of(study),
        new SideBySide(Math.Clamp(study.Curves.Count, 1, 2), [.. Curves(study, 85).Take(2)]),
    ];

    private static List<Plot> Curves(Study study, double height) =>
        [.. study.Curves.Select(curve => IntervalPlot.Of(curve, study.Currency)).OfType<Plot>().Take(MostCurves)
            .Select(p => p with { Height = height })];

    /// <summary>Those that some policy has a figure for; profit only where there are prices, and output where it tells more.</summary>
    private static List<PrintedMeasure> MeasuresOf(Study study) =>
    [
        .. PrintedMeasure.Compared
            .Where(key => study.Policies.Any(policy => policy.Measures.GetValueOrDefault(key).Value is not null))
            .Where(key => key != "profit" || study.Economics is not null)
            .SelectMany(key => key == "availability" && study.Policies.Any(RunsBelowFullOutput) ? [key, "output"] : new[] { key })
            .Select(key => PrintedMeasure.Of(key, study.Currency)),
    ];

    private static bool RunsBelowFullOutput(PolicyResult policy) =>
        policy.Measures.GetValueOrDefault("availability").Value - policy.Measures.GetValueOrDefault("output").Value > 1e-6;

    private static string MeasuresNote(Study study) =>
        (study.Policies[0].Plant.Stations.Sum(station => station.Count) > 1
            ? "These are of the whole plant, not of one machine: it is up while every station has the machines that it needs. "
            : "")
        + (study.Policies.Any(RunsBelowFullOutput) ? "Output is the share of full production. " : "")
        + (MeasuresOf(study)
            .Any(m => m.Key == "mtsf") ? "MTSF is the mean time from all new to the first breakdown that stops production." : "")
        + (study.Policies.Count > 1 ? " Policies are tried on the same draws, so a gain can be sure even where two intervals overlap." : "");

    private static Table MeasureTable(
        List<PrintedMeasure> measures, string title, List<(string Name, IReadOnlyDictionary<string, Estimate> Measures)> rows)
    {
        Func<(string Name, IReadOnlyDictionary<string, Estimate> Measures), Cell> Cells(PrintedMeasure measure)
        {
            var cell = Table.Alike(rows, row => row.Measures.GetValueOrDefault(measure.Key), measure.Print);
            return row => row.Measures.ContainsKey(measure.Key) ? cell(row) : "–";
        }

        return Table.Of<(string Name, IReadOnlyDictionary<string, Estimate> Measures)>(
            rows, [(Column.Words(title), row => row.Name), .. measures.Select(measure => (Column.Of(measure), Cells(measure)))]);
    }

    private static BarChart Chart(Study study, PrintedMeasure measure)
    {
        var shown = study.Policies.Skip(1).OrderBy(policy => policy.Rank).Take(MostBars - 1).Append(study.Policies[0]).ToHashSet();
        var bars = study.Policies
            .Where(shown.Contains)
            .Select(p => (p.Name, p.Measures.GetValueOrDefault(measure.Key), p.Name == study.Advice.Policy));
        return BarChart.Of(measure, [.. bars]);
    }

    private static IEnumerable<Block> ListedModels(Results results)
    {
        if (results.Models.Count == 0)
        {
            return [];
        }

        var rows = results.Studies.Take(1).SelectMany(study => study.Policies.Take(1)).Select(policy => (policy.Name, policy.Measures))
            .Concat(results.Models.Select(listed => (listed.Model.Name, listed.Solution.Measures)))
            .ToList();
        var currency = results.Studies.Count > 0 ? results.Studies[0].Currency : "";
        var measures = PrintedMeasure.Compared
            .Select(key => key == "repairs" ? "jobs" : key)
            .Where(key => rows.Any(row => row.Measures.ContainsKey(key)));
        return
        [
            new Heading("Further models"),
            Paragraph.Intro("Those that the pipeline file lists. They are not ranked, as each may have its own plant and prices."),
            MeasureTable([.. measures.Select(key => PrintedMeasure.Of(key, currency))], "Model", rows) with
            {
                Note = "Jobs are repairs and PMs together. A further model's figures do not carry the doubt in the fitted laws.",
            },
        ];
    }
}
