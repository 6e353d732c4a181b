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
        var main = keys.Where(key => !key.Contains('.')).OrderBy(key => Order.IndexOf(key) is >= 0 and var at ? at : Order.Length).ToList();
        var byActivity = keys.Except(main).OrderByDescending(key => key.Split('.')[0], StringComparer.Ordinal).ToList();
        var simulated = models.Any(listed => listed.Solution.Method == SolveMethod.Simulate);
        var note = "MTSF is the mean time from all new to the first failure of the whole. Jobs are repairs and PMs together."
            + (simulated ? " Small figures and whiskers are the simulation's 95% intervals." : "");
        List<Block> blocks =
        [
            new Masthead(models.Count == 1 ? "Model" : "Model comparison", title,
                models.Count == 1 ? "" : string.Join("  ·  ", models.Select(m => m.Model.Name))),
            new Heading("Measures"),
            .. models.Chunk(ModelsInATable).Select(some => Measures(some, main) with { Note = note }),
        ];
        if (models.Count > 1)
        {
            blocks.AddRange(new Heading("Charts"),
                new SideBySide(2, [.. Charted.Select(key => Chart(models, key)).OfType<BarChart>()]) { Together = true });
        }

        if (byActivity.Count > 0)
        {
            blocks.AddRange([new Heading("By activity"), .. models.Chunk(ModelsInATable).Select(some => Measures(some, byActivity))]);
        }

        blocks.AddRange(models.SelectMany(m =>
            m.Diagram is null ? [] : StateFigure.Topic(models.Count == 1 ? "States" : $"States: {m.Model.Name}", m.Diagram)));
        var document = new Document(new Typesetter(FallbackFonts.Installed));
        document.Add(blocks);
        return document.Save(stream, title, title);
    }

    private static Table Measures(ListedModel[] models, List<string> keys)
    {
        static Column Header(ListedModel listed) => Column.Figures(listed.Model.Name, listed.Solution switch
        {
            { Method: SolveMethod.Simulate } => "simulated",
            { States: { } states } => $"exact, {Numbers.Count(states, "state")}",
            _ => "exact",
        });
        static Func<PrintedMeasure, Cell> Cells(ListedModel listed) =>
            measure => listed.Solution.Measures.TryGetValue(measure.Key, out var figure) ? measure.Print(figure) : "–";
        var measures = keys.Where(key => models.Any(listed => listed.Solution.Measures.ContainsKey(key))).Select(key => PrintedMeasure.Of(key));
        var table = Table.Of(measures, [(Column.Words("Measure"), Cell.Of), .. models.Select(listed => (Header(listed), Cells(listed)))]);
        return table with { UnitsByRow = true };
    }

    private static BarChart? Chart(IReadOnlyList<ListedModel> models, string key)
    {
        // "Model II: PM, skipped when busy" is "Model II" in a chart, where that tells it from the others.
        var brief = models.DistinctBy(listed => listed.Model.Name.Split(": ")[0]).Count() == models.Count;
        var bars = models
            .Where(m => m.Solution.Measures.ContainsKey(key))
            .Take(MostBars)
            .Select(m => (brief ? m.Model.Name.Split(": ")[0] : m.Model.Name, Size: m.Solution.Measures[key], false))
            .ToList();
        return bars.Count > 1 && BarChart.Of(PrintedMeasure.Of(key), bars) is { IsEmpty: false } chart ? chart : null;
    }
}
