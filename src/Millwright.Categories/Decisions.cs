using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The category and the kind of each row of a log.</summary>
internal sealed class Decisions
{
    // The pipeline file's default is a guess about any one row, which belongs on the Review sheet.
    private const double ConfidenceOfDefault = 0.5;

    private readonly CategoryBook book;
    private readonly PlantKinds kinds;
    private readonly Cases cases;
    private readonly Verdict[] verdicts;

    /// <param name="entries">The rows.</param>
    /// <param name="texts">Their texts.</param>
    /// <param name="book">The known categories.</param>
    /// <param name="corrections">The user's corrections.</param>
    /// <param name="ids">Gives the events' ids, which only corrections need.</param>
    /// <param name="seed">Decides the training sample and the folds.</param>
    /// <param name="alwaysCrossValidate">False saves the training where no text is left to judge.</param>
    public Decisions(
        IReadOnlyList<LogEntry> entries,
        TextTable texts,
        CategoryBook book,
        IReadOnlyList<Correction> corrections,
        Func<string[]> ids,
        int seed,
        bool alwaysCrossValidate)
    {
        this.book = book;
        kinds = new PlantKinds(entries, texts, book);
        var corrected = new Corrections(corrections, entries, corrections.Count == 0 ? [] : ids(), kinds.Categories);
        cases = new Cases(texts, row => corrected.Of(row) is { } meaning ? (meaning, true) : (kinds.MeaningOf(row), false));
        (verdicts, var crossValidation) = Verdicts.On(cases.Distinct, corrected.Orphans, book, seed, alwaysCrossValidate);
        var bySource = Enum.GetValues<CategorySource>().ToDictionary(source => source, _ => 0);
        for (var row = 0; row < entries.Count; row++)
        {
            bySource[Of(row).Verdict.From]++;
        }

        Account = new CategoryAccount(kinds.Categories.All, bySource, [], crossValidation);
        Diagnostics = [.. kinds.Categories.Diagnostics, .. corrected.Diagnostics, .. Doubts.On(Account)];
    }

    /// <summary>The account, without its review.</summary>
    public CategoryAccount Account { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public (Verdict Verdict, JobKind Kind) Of(int row)
    {
        var same = cases.Distinct[cases.OfRow[row]];
        var verdict = verdicts[cases.OfRow[row]];
        if (DefaultFor(row) is { } category)
        {
            return (new Verdict(category, CategorySource.Rule, ConfidenceOfDefault), category.Kind);
        }

        var isLearnt = verdict.From == CategorySource.Model;
        return (verdict, same.Meaning.Kind ?? (isLearnt ? kinds.KindIn(verdict.Category, row) : verdict.Category.Kind));
    }

    /// <summary>The kinds that the logs leave open.</summary>
    public List<Question> Questions()
    {
        var survey = new KindSurvey();
        var table = kinds.Table;
        for (var row = 0; row < cases.OfRow.Length; row++)
        {
            var ruling = cases.Distinct[cases.OfRow[row]].IsCorrection ? Ruling.Corrected : kinds.RulingOf(row);
            var isByDefault = book.DefaultKind is null && LacksEvidence(row);
            survey.Add(table.Sets[table.SetOfRow[row]], ruling, kinds.TextOf(row), Of(row).Kind, table.Entries[row], isByDefault);
        }

        return new KindQuestions(survey, table).Ask();
    }

    private Category? DefaultFor(int row)
    {
        if (book.DefaultKind is not { } kind || kind == JobKind.Corrective || !LacksEvidence(row))
        {
            return null;
        }

        var isMarkedUnplanned = kinds.RulingOf(row).Ground == Ground.Mark;
        return kind == JobKind.Planned && isMarkedUnplanned ? null : book.Plainest(kind);
    }

    /// <summary>Whether nothing makes a row a breakdown but, at most, its being marked unplanned.</summary>
    private bool LacksEvidence(int row) =>
        verdicts[cases.OfRow[row]].From == CategorySource.None
        && kinds.TextOf(row).Kind is null
        && kinds.RulingOf(row) is { Unknown: null } and ({ Ground: Ground.Open } or { Ground: Ground.Mark, Kind: JobKind.Corrective });
}
