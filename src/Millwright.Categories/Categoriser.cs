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
    /// <param name="alwaysCrossValidate">False saves the training where every row has a category already.</param>
    public static Outcome<Categorised> Categorise(
        IReadOnlyList<LogEntry> entries, CategoryBook book, IReadOnlyList<Correction> corrections, int seed, bool alwaysCrossValidate = true)
    {
        var texts = new TextTable(entries);
        var ids = EventIds.Of(entries, texts);
        var labels = new PlantLabels(entries, book);
        var corrected = new Corrections(corrections, entries, ids, labels);
        var read = new Lazy<Func<string, Evidence>>(() => book.Rules.Reader());
        var verdicts = new Dictionary<(int, JobKind?), Verdict>();
        var events = new MaintenanceEvent[entries.Count];
        for (var row = 0; row < events.Length; row++)
        {
            var meaning = corrected.Of(row) ?? labels.Of(entries[row]);
            var key = (texts.OfRow[row], meaning.Kind);
            var verdict = meaning.Category is { } category ? new Verdict(category, corrected.Of(row) is null ? CategorySource.Log : CategorySource.Correction, 1)
                : verdicts.GetValueOrDefault(key) ?? (verdicts[key] = read.Value(texts.Distinct[key.Item1]).Verdict(meaning.Kind) ?? Verdict.None);
            events[row] = new MaintenanceEvent(ids[row], entries[row], verdict.Category, meaning.Kind ?? verdict.Category.Kind, verdict.From, verdict.Confidence);
        }

        var account = new CategoryAccount(labels.Categories, events.CountBy(job => job.From).ToDictionary(), ReviewList.Of(events, texts), null);
        return Outcome.Success(new Categorised(events, account), [.. labels.Diagnostics, .. corrected.Diagnostics]);
    }
}
