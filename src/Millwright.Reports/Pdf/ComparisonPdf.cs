using Millwright.Analysis;
using Millwright.Core;
using Millwright.Models;
using Millwright.Reports.Pdf;

namespace Millwright.Reports;

/// <summary>Solved models side by side, or one on its own: the measures, bar charts, and the diagrams of small ones.</summary>
public static class ComparisonPdf
{
    private const int ModelsInATable = 5;
    private const int MostBars = 30;

    private static readonly string[] Charted = ["availability", "mtsf", "jobs", "busy", "profit"];
    private static readonly string[] Order =
        ["availability", "full-availability", "output", "mtsf", "mtbf", "repairs", "jobs", "busy", "visits", "profit"];

    /// <summary>Writes the document, and leaves the stream open.</summary>
    /// <returns>Warnings of text that could not be printed as it was written.</returns>
    public static IReadOnlyList<Diagnostic> Write(ModelComparison comparison, Stream stream)
    {
        var models = comparison.Models;
        var title = models is [var only] ? only.Model.Name : $"{Numbers.Count(models.Count, "model")}, side by side";
        var keys = models.SelectMany(listed => listed.Solution.Measures.Keys).Distinct().ToList();
        var main = keys.Where(key => !key.Contains('.')).OrderBy(PlaceInTable).ToList();
        var byActivity = keys.Except(main).OrderByDescending(key => key.Split('.')[0], StringComparer.Ordinal).ToList();
        var simulated = models.Any(listed => listed.Solution.Method == SolveMethod.Simulate);
        var note = "MTSF is the mean time from all new to the first failure of the whole. Jobs are repairs and PMs together."
            + (simulated ? " Small figures and whiskers are the simulation's 95% intervals." : "");
        var masthead = models.Count == 1
            ? new Masthead("Model", title, "")
            : new Masthead("Model comparison", title, string.Join("  ·  ", models.Select(listed => listed.Model.Name)));
        List<PageBlock> blocks =
        [
            masthead,
            new Heading("Measures"),
            .. models.Chunk(ModelsInATable).Select(some => Measures(some, main) with { Note = note }),
        ];
        if (models.Count > 1)
        {
            var charts = Charted.Select(key => Chart(models, key)).OfType<BarChart>();
            blocks.AddRange(new Heading("Charts"), new BlockGrid(2, [.. charts]) { Together = true });
        }

        if (byActivity.Count > 0)
        {
            blocks.AddRange([new Heading("By activity"), .. models.Chunk(ModelsInATable).Select(some => Measures(some, byActivity))]);
        }

        foreach (var listed in models)
        {
            if (listed.Diagram is { } diagram)
            {
                blocks.AddRange(StateFigure.Topic(models.Count == 1 ? "States" : $"States: {listed.Model.Name}", diagram));
            }
        }

        var document = new Document(new Typesetter(FallbackFonts.Installed));
        document.Add(blocks);
        return document.Save(stream, title, title);
    }

    private static int PlaceInTable(string key) => Order.Contains(key) ? Order.IndexOf(key) : Order.Length;

    private static PageTable Measures(ListedModel[] models, List<string> keys)
    {
        static Column Header(ListedModel listed) => Column.Figures(listed.Model.Name, listed.Solution switch
        {
            { Method: SolveMethod.Simulate } => "simulated",
            { States: { } states } => $"exact, {Numbers.Count(states, "state")}",
            _ => "exact",
        });
        static Func<PrintedMeasure, TableCell> Cells(ListedModel listed) =>
            measure => listed.Solution.Measures.TryGetValue(measure.Key, out var figure) ? measure.Print(figure) : "–";

        var measures = keys
            .Where(key => models.Any(listed => listed.Solution.Measures.ContainsKey(key)))
            .Select(key => PrintedMeasure.Of(key));
        var ofModels = models.Select(listed => ((Column?)Header(listed), Cells(listed)));
        var table = PageTable.Of(measures, [(Column.Words("Measure"), TableCell.Of), .. ofModels]);
        return table with { UnitsByRow = true };
    }

    private static BarChart? Chart(IReadOnlyList<ListedModel> models, string key)
    {
        // "Model II: PM, skipped when busy" is "Model II" in a chart, where that tells it from the others.
        static string ShortName(ListedModel listed) => listed.Model.Name.Split(": ")[0];
        var shortNamesDiffer = models.DistinctBy(ShortName).Count() == models.Count;
        var bars = models
            .Where(listed => listed.Solution.Measures.ContainsKey(key))
            .Take(MostBars)
            .Select(listed => (shortNamesDiffer ? ShortName(listed) : listed.Model.Name, listed.Solution.Measures[key], Strong: false))
            .ToList();
        return bars.Count > 1 && BarChart.Of(PrintedMeasure.Of(key), bars) is { IsEmpty: false } chart ? chart : null;
    }
}
