using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Gives each log entry a category: by the user's correction, else the log's label, else its text.</summary>
public static class Categoriser
{
    /// <summary>Categorises every entry. It always succeeds; the diagnostics say what was assumed.</summary>
    /// <param name="entries">The rows of the logs.</param>
    /// <param name="book">The known categories.</param>
    /// <param name="corrections">The user's corrections, of which the later wins.</param>
    /// <param name="seed">Decides the training sample and the folds. The order of the entries decides nothing.</param>
    /// <param name="alwaysCrossValidate">False saves the training where no text is left to judge.</param>
    public static Outcome<Categorised> Categorise(
        IReadOnlyList<LogEntry> entries, CategoryBook book, IReadOnlyList<Correction> corrections, int seed, bool alwaysCrossValidate = true)
    {
        var texts = new TextTable(entries);
        var naming = Task.Run(() => EventIds.Of(entries, texts));
        var labels = new PlantLabels(entries, book);
        var corrected = new Corrections(corrections, entries, corrections.Count == 0 ? [] : naming.Result, labels);
        var cases = new Cases(texts, row => corrected.Of(row) is { } meaning ? (meaning, true) : (labels.OfRow(row), false));
        var (verdicts, crossValidation) = Verdicts.On(cases.Distinct, corrected.Orphans, book, seed, alwaysCrossValidate);

        var ids = naming.Result;
        var events = new MaintenanceEvent[entries.Count];
        for (var row = 0; row < events.Length; row++)
        {
            var (verdict, kind) = (verdicts[cases.OfRow[row]], cases.Distinct[cases.OfRow[row]].Meaning.Kind);
            events[row] = new(ids[row], entries[row], verdict.Category, kind ?? verdict.Category.Kind, verdict.From, verdict.Confidence);
        }

        var bySource = Enum.GetValues<CategorySource>().ToDictionary(source => source, _ => 0);
        foreach (var (verdict, same) in verdicts.Zip(cases.Distinct))
        {
            bySource[verdict.From] += same.Rows;
        }

        var account = new CategoryAccount(labels.Categories, bySource, ReviewList.Of(events, texts), crossValidation);
        return Outcome.Success(new Categorised(events, account), [.. labels.Diagnostics, .. corrected.Diagnostics, .. Doubts.On(account)]);
    }
}
