using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Gives each log entry a kind and a category: by the user's correction, else the log's labels, else its text.</summary>
public static class Categoriser
{
    /// <summary>Categorises every entry. It always succeeds; the diagnostics say what was assumed.</summary>
    /// <param name="entries">The rows of the logs.</param>
    /// <param name="book">The known categories.</param>
    /// <param name="corrections">The user's corrections, of which the later wins.</param>
    /// <param name="seed">Decides the training sample and the folds. The order of the entries decides nothing.</param>
    public static Outcome<Categorised> Categorise(
        IReadOnlyList<LogEntry> entries, CategoryBook book, IReadOnlyList<Correction> corrections, int seed)
    {
        var texts = new DistinctTexts(entries);
        var naming = Task.Run(() => EventIds.Of(entries, texts));
        var decided = new Decisions(entries, texts, book, corrections, () => naming.Result, seed, alwaysCrossValidate: true);
        var ids = naming.Result;
        var events = new MaintenanceEvent[entries.Count];
        for (var row = 0; row < events.Length; row++)
        {
            var (verdict, kind) = decided.Of(row);
            events[row] = new(ids[row], entries[row], verdict.Category, kind, verdict.From, verdict.Confidence);
        }

        var account = decided.Account with { Review = ReviewList.Of(events, texts) };
        return Outcome.Success(new Categorised(events, account) { Questions = decided.Questions() }, decided.Diagnostics);
    }

    /// <summary>
    /// The categories that <see cref="Categorise"/> would give, without the ids, the review or any training that is not needed for them.
    /// </summary>
    public static Outcome<IReadOnlyList<Category>> CategoriesOf(
        IReadOnlyList<LogEntry> entries, CategoryBook book, IReadOnlyList<Correction> corrections, int seed)
    {
        var texts = new DistinctTexts(entries);
        var decided = new Decisions(entries, texts, book, corrections, () => EventIds.Of(entries, texts), seed, alwaysCrossValidate: false);
        IReadOnlyList<Category> categories = [.. Enumerable.Range(0, entries.Count).Select(row => decided.Of(row).Verdict.Category)];
        return Outcome.Success(categories, decided.Diagnostics);
    }
}
