using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>The policies side by side: the first study in full, and the others in brief.</summary>
internal static class PoliciesSection
{
    private const int MostStudies = 5;
    private const int MostBars = 12;
    private const int MostCurves = 6;

    /// <summary>Output that falls short of availability by less than this differs only by rounding.</summary>
    private const double RoundingError = 1e-6;

    public static IEnumerable<PageBlock> Of(Results results)
    {
        List<Study> studies = [.. results.Studies.Select(study => study with { Name = results.Log.Titles.Shown(study.Name) })];
        List<PageBlock> blocks = studies.Count == 0 ? [] :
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

    private static string Introduction(List<Study> studies)
    {
        if (studies.All(study => study.Policies.Count == 1))
        {
            return "There is no policy to compare with how things were run in the logs (“As logged”). Policies to try go in policies.xlsx.";
        }

        var scope = studies.Count > 1 ? "The assets that lose most are each modelled on their own. " : "";
        var ranking = studies[0].Economics is null
            ? "With no prices given, policies are ranked by availability."
            : "Policies are ranked by profit.";
        return $"{scope}Each policy is a change to how things were run in the logs (“As logged”). {ranking}";
    }

    private static List<PageBlock> InFull(Study study, bool named)
    {
        var measures = MeasuresOf(study);
        List<PageBlock> blocks = named ? [new Heading(study.Name)] : [];
        blocks.Add(AdvicePanel(study.Advice, mostLines: 40));
        blocks.AddRange(PolicyRanking.Of(study));
        blocks.Add(new Heading(named ? $"{study.Name}: the measures" : "The measures"));
        var rows = study.Policies.Select(policy => new MeasuredRow(policy.Name, policy.Measures)).ToList();
        blocks.Add(MeasureTable(measures, "Policy", rows) with { Note = MeasuresNote(study) });
        if (study.Policies.Count > 1)
        {
            var charts = measures.Select(measure => Chart(study, measure)).Where(chart => !chart.IsEmpty);
            blocks.Add(new BlockGrid(2, [.. charts]) { Together = true });
        }

        if (Curves(study, height: 150) is [_, ..] curves)
        {
            const string Basis = "Each curve varies one PM, with each of the others as logged or at its own best.";
            blocks.Add(new Heading(named ? $"{study.Name}: how often to do PM" : "How often to do PM"));
            blocks.Add(Paragraph.Intro(curves.Count > 1 ? Basis : ""));
            blocks.Add(new BlockGrid(Math.Min(2, curves.Count), curves));
        }

        return blocks;
    }

    private static IEnumerable<PageBlock> InBrief(Study study) =>
    [
        new Heading(study.Name),
        Paragraph.Intro(study.Advice.Text) with { Lead = study.Advice.Headline },
        .. PolicyRanking.Of(study),
        new BlockGrid(Math.Clamp(study.Curves.Count, 1, 2), [.. Curves(study, height: 85).Take(2)]),
    ];

    private static List<Plot> Curves(Study study, double height) => study.Curves
        .Select(curve => IntervalPlot.Of(curve, study.Currency))
        .OfType<Plot>()
        .Take(MostCurves)
        .Select(plot => plot with { Height = height })
        .ToList();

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
        policy.Measures.GetValueOrDefault("availability").Value - policy.Measures.GetValueOrDefault("output").Value > RoundingError;

    private static string MeasuresNote(Study study)
    {
        var note = "";
        if (study.Policies[0].Plant.Stations.Sum(station => station.Count) > 1)
        {
            note += "These are of the whole plant, not of one machine: it is up while every station has the machines that it needs. ";
        }

        if (study.Policies.Any(RunsBelowFullOutput))
        {
            note += "Output is the share of full production. ";
        }

        if (MeasuresOf(study).Any(measure => measure.Key == "mtsf"))
        {
            note += "MTSF is the mean time from all new to the first breakdown that stops production.";
        }

        if (study.Policies.Count > 1)
        {
            note += " Policies are tried on the same draws, so a gain can be sure even where two intervals overlap.";
        }

        return note;
    }

    private static PageTable MeasureTable(List<PrintedMeasure> measures, string title, List<MeasuredRow> rows)
    {
        Func<MeasuredRow, TableCell> Cells(PrintedMeasure measure)
        {
            var cell = PageTable.Alike(rows, row => row.Measures.GetValueOrDefault(measure.Key), measure.Print);
            return row => row.Measures.ContainsKey(measure.Key) ? cell(row) : "–";
        }

        var columns = measures.Select(measure => (Column.Of(measure), Cells(measure)));
        return PageTable.Of(rows, [(Column.Words(title), row => row.Name), .. columns]);
    }

    private static BarChart Chart(Study study, PrintedMeasure measure)
    {
        var shown = study.Policies.Skip(1).OrderBy(policy => policy.Rank).Take(MostBars - 1).Append(study.Policies[0]).ToHashSet();
        var bars = study.Policies
            .Where(shown.Contains)
            .Select(p => (p.Name, p.Measures.GetValueOrDefault(measure.Key), p.Name == study.Advice.Policy));
        return BarChart.Of(measure, [.. bars]);
    }

    private static IEnumerable<PageBlock> ListedModels(Results results)
    {
        if (results.Models.Count == 0)
        {
            return [];
        }

        var asLogged = results.Studies.Take(1).SelectMany(study => study.Policies.Take(1));
        List<MeasuredRow> rows =
        [
            .. asLogged.Select(policy => new MeasuredRow(policy.Name, policy.Measures)),
            .. results.Models.Select(listed => new MeasuredRow(listed.Model.Name, listed.Solution.Measures)),
        ];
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

    /// <summary>A policy or a model.</summary>
    private sealed record MeasuredRow(string Name, IReadOnlyDictionary<string, Estimate> Measures);
}
