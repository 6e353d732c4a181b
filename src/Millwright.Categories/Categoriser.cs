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
    public static Outcome<Categorised> Categorise(IReadOnlyList<LogEntry> entries, CategoryBook book, IReadOnlyList<Correction> corrections, int seed)
    {
        var texts = new TextTable(entries);
        var naming = Task.Run(() => EventIds.Of(entries, texts));
        var decided = Decide(entries, texts, book, corrections, () => naming.Result, seed, alwaysCrossValidate: true);
        var ids = naming.Result;
        var events = new MaintenanceEvent[entries.Count];
        for (var row = 0; row < events.Length; row++)
        {
            var (verdict, kind) = (decided.Verdicts[decided.Cases.OfRow[row]], decided.Cases.Distinct[decided.Cases.OfRow[row]].Meaning.Kind);
            events[row] = new(ids[row], entries[row], verdict.Category, kind ?? verdict.Category.Kind, verdict.From, verdict.Confidence);
        }

        return Outcome.Success(new Categorised(events, decided.Account with { Review = ReviewList.Of(events, texts) }), decided.Diagnostics);
    }

    /// <summary>
    /// The categories that <see cref="Categorise"/> would give, without the ids, the review or any training that is not needed for them.
    /// </summary>
    public static Outcome<IReadOnlyList<Category>> CategoriesOf(
        IReadOnlyList<LogEntry> entries, CategoryBook book, IReadOnlyList<Correction> corrections, int seed)
    {
        var texts = new TextTable(entries);
        var decided = Decide(entries, texts, book, corrections, () => EventIds.Of(entries, texts), seed, alwaysCrossValidate: false);
        return Outcome.Success<IReadOnlyList<Category>>(
            Array.ConvertAll(decided.Cases.OfRow, at => decided.Verdicts[at].Category), decided.Diagnostics);
    }

    private static (Cases Cases, Verdict[] Verdicts, CategoryAccount Account, Diagnostic[] Diagnostics) Decide(
        IReadOnlyList<LogEntry> entries, TextTable texts, CategoryBook book, IReadOnlyList<Correction> corrections, Func<string[]> ids, int seed,
            bool alwaysCrossValidate)
    {
        var labels = new PlantLabels(entries, book);
        var corrected = new Corrections(corrections, entries, corrections.Count == 0 ? [] : ids(), labels);
        var cases = new Cases(texts, row => corrected.Of(row) is { } meaning ? (meaning, true) : (labels.OfRow(row), false));
        var (verdicts, crossValidation) = Verdicts.On(cases.Distinct, corrected.Orphans, book, seed, alwaysCrossValidate);
        var bySource = Enum.GetValues<CategorySource>().ToDictionary(source => source, _ => 0);
        foreach (var (verdict, same) in verdicts.Zip(cases.Distinct))
        {
            bySource[verdict.From] += same.Rows;
        }

        var account = new CategoryAccount(labels.Categories, bySource, [], crossValidation);
        return (cases, verdicts, account, [.. labels.Diagnostics, .. corrected.Diagnostics, .. Doubts.On(account)]);
    }
}
