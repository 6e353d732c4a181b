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
        var studies = results.Studies;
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

    private static string Introduction(IReadOnlyList<Study> studies) =>
        (studies.Count > 1 ? "The assets that lose most are each modelled on their own. " : "")
        + "Each policy is a change to how things were run in the logs (“As logged”). "
        + (studies[0].Economics is null ? "No prices were given, so policies are ranked by availability." : "Policies are ranked by profit.");

    private static List<Block> InFull(Study study, bool named)
    {
        var measures = MeasuresOf(study);
        List<Block> blocks = named ? [new Heading(study.Name)] : [];
        blocks.Add(AdvicePanel(study.Advice, 40));
        if (study.Policies.Count > 1)
        {
            var note = $"Small figures and whiskers are 95% intervals. Chances come from {Numbers.Count(study.Draws, "draw")} of the laws. "
                + $"A year is {Numbers.Hours(study.HoursAYear)} working hours.";
            blocks.Add(Ranking(study) with { Note = note });
        }

        blocks.AddRange(Cautions(study));
        blocks.Add(new Heading(named ? $"{study.Name}: the measures" : "The measures, policy by policy"));
        blocks.Add(MeasureTable(measures, "Policy", [.. study.Policies.Select(p => (p.Name, p.Measures))]) with
        {
            Note = MeasuresNote(study),
        });
        if (study.Policies.Count > 1)
        {
            blocks.Add(new SideBySide(2, [.. measures.Select(measure => Chart(study, measure))]) { Together = true });
        }

        var curves = Curves(study, 150);
        var heading = new Heading(named ? $"{study.Name}: how often to do PM" : "How often to do PM");
        return curves.Count == 0 ? blocks : [.. blocks, heading, new SideBySide(Math.Min(2, curves.Count), curves)];
    }

    private static IEnumerable<Block> InBrief(Study study) =>
    [
        new Heading(study.Name),
        Paragraph.Intro(study.Advice.Text) with { Lead = study.Advice.Headline },
        .. study.Policies.Count > 1 ? (Block[])[Ranking(study)] : [],
        .. Cautions(study),
        new SideBySide(Math.Clamp(study.Curves.Count, 1, 2), [.. Curves(study, 85).Take(2)]),
    ];

    private static List<Plot> Curves(Study study, double height) =>
        [.. study.Curves.Select(curve => IntervalPlot.Of(curve, study.Currency)).OfType<Plot>().Take(MostCurves)
            .Select(p => p with { Height = height })];

    /// <summary>Those that some policy has a figure for; profit only where there are prices, and output where it tells more.</summary>
    private static List<Measure> MeasuresOf(Study study) =>
    [
        .. Measure.Compared
            .Where(key => study.Policies.Any(policy => policy.Measures.GetValueOrDefault(key).Value is not null))
            .Where(key => key != "profit" || study.Economics is not null)
            .SelectMany(key => key == "availability" && study.Policies.Any(RunsBelowFullOutput) ? [key, "output"] : new[] { key })
            .Select(key => Measure.Of(key, study.Currency)),
    ];

    private static bool RunsBelowFullOutput(PolicyResult policy) =>
        policy.Measures.GetValueOrDefault("availability").Value - policy.Measures.GetValueOrDefault("output").Value > 1e-6;

    private static string MeasuresNote(Study study) =>
        (study.Policies[0].Plant.Stations.Sum(station => station.Count) > 1
            ? "These are of the whole plant, not of one machine: it is up while every station has the machines that it needs. "
            : "")
        + (study.Policies.Any(RunsBelowFullOutput) ? "Output is the share of full production. " : "")
        + "MTSF is the mean time from all new to the first breakdown that stops production."
        + (study.Policies.Count > 1 ? " Policies are tried on the same draws, so a gain can be sure even where two intervals overlap." : "");

    private static Table Ranking(Study study)
    {
        bool IsToday(PolicyResult policy) => ReferenceEquals(policy, study.Policies[0]);
        string About(PolicyResult policy) => $"{policy.Description} {(policy.Supported ? "" : "Not advised: the logs cannot vouch for it.")}";
        return Table.Of(
            study.Policies.OrderBy(policy => policy.Rank),
            (Column.Words("Rank"), policy => $"{policy.Rank}"),
            (Column.Words("Policy"), policy => new Cell(policy.Name, About(policy)) { Strong = policy.Name == study.Advice.Policy }),
            (Column.Figures("Gain", Measure.GainUnit(study.Economics is not null, study.Currency)),
                policy => IsToday(policy) ? "–" : Rounded.Change(policy.GainAYear)),
            (Column.Bars(), policy => new Bar(policy.GainAYear, policy.Name == study.Advice.Policy)),
            (Column.Figures("Chance", "beats today"), policy => IsToday(policy) ? "–" : Numbers.Chance(policy.ChanceBetter)),
            (Column.Figures("Chance", "is best"), policy => Numbers.Chance(policy.ChanceBest)));
    }

    /// <summary>A caution that several policies share is given once.</summary>
    private static IEnumerable<Block> Cautions(Study study) => study.Policies
        .SelectMany(policy => policy.Cautions.Select(caution => (policy.Name, Caution: caution)))
        .GroupBy(entry => entry.Caution, entry => entry.Name)
        .Select((group, i) =>
            Paragraph.Caution(group.Key, Names.List([.. group], 4) + ".") with { Style = TextStyle.Cell, Gap = i == 0 ? 8 : 3 });

    private static Table MeasureTable(
        List<Measure> measures, string title, List<(string Name, IReadOnlyDictionary<string, Estimate> Measures)> rows)
    {
        Func<(string Name, IReadOnlyDictionary<string, Estimate> Measures), Cell> Cells(Measure measure)
        {
            var cell = Table.Alike(rows, row => row.Measures.GetValueOrDefault(measure.Key), measure.Print);
            return row => row.Measures.ContainsKey(measure.Key) ? cell(row) : "–";
        }

        return Table.Of<(string Name, IReadOnlyDictionary<string, Estimate> Measures)>(
            rows, [(Column.Words(title), row => row.Name), .. measures.Select(measure => (Column.Of(measure), Cells(measure)))]);
    }

    private static BarChart Chart(Study study, Measure measure)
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
        var measures = Measure.Compared
            .Select(key => key == "repairs" ? "jobs" : key)
            .Where(key => rows.Any(row => row.Measures.ContainsKey(key)));
        return
        [
            new Heading("Further models"),
            Paragraph.Intro("Those that the pipeline file lists. They are not ranked, as each may have its own plant and prices."),
            MeasureTable([.. measures.Select(key => Measure.Of(key, currency))], "Model", rows) with
            {
                Note = "Jobs are repairs and PMs together. A further model's figures do not carry the doubt in the fitted laws.",
            },
        ];
    }
}
