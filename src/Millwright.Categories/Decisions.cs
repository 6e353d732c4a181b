using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The category and the kind of each row of a log.</summary>
internal sealed class Decisions
{
    // The pipeline file's default is a guess about any one row, which belongs on the Review sheet.
    private const double ConfidenceOfDefault = 0.5;

    private readonly CategoryBook _book;
    private readonly PlantKinds _kinds;
    private readonly Cases _cases;
    private readonly Verdict[] _verdicts;

    /// <param name="entries">The rows.</param>
    /// <param name="texts">Their texts.</param>
    /// <param name="book">The known categories.</param>
    /// <param name="corrections">The user's corrections.</param>
    /// <param name="ids">Gives the events' ids, which only corrections need.</param>
    /// <param name="seed">Decides the training sample and the folds.</param>
    /// <param name="alwaysCrossValidate">False saves the training where no text is left to judge.</param>
    public Decisions(
        IReadOnlyList<LogEntry> entries,
        DistinctTexts texts,
        CategoryBook book,
        IReadOnlyList<Correction> corrections,
        Func<string[]> ids,
        int seed,
        bool alwaysCrossValidate)
    {
        _book = book;
        _kinds = new PlantKinds(entries, texts, book);
        var corrected = new Corrections(corrections, entries, corrections.Count == 0 ? [] : ids(), _kinds.Categories);
        _cases = new Cases(texts, row => corrected.Of(row) is { } meaning ? (meaning, true) : (_kinds.MeaningOf(row), false));
        (_verdicts, var crossValidation) = Verdicts.On(_cases.Distinct, corrected.Orphans, book, seed, alwaysCrossValidate);
        var bySource = Enum.GetValues<CategorySource>().ToDictionary(source => source, _ => 0);
        for (var row = 0; row < entries.Count; row++)
        {
            bySource[Of(row).Verdict.From]++;
        }

        Account = new CategoryAccount(_kinds.Categories.All, bySource, [], crossValidation);
        Diagnostics = [.. _kinds.Categories.Diagnostics, .. corrected.Diagnostics, .. CategoryWarnings.On(Account)];
    }

    /// <summary>The account, without its review.</summary>
    public CategoryAccount Account { get; }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public (Verdict Verdict, JobKind Kind) Of(int row)
    {
        var same = _cases.Distinct[_cases.OfRow[row]];
        var verdict = _verdicts[_cases.OfRow[row]];
        if (DefaultFor(row) is { } category)
        {
            return (new Verdict(category, CategorySource.Rule, ConfidenceOfDefault), category.Kind);
        }

        if (same.Meaning.Kind is { } said)
        {
            return (verdict, said);
        }

        var isLearnt = verdict.From == CategorySource.Model;
        return (verdict, isLearnt ? _kinds.KindIn(verdict.Category, row) : verdict.Category.Kind);
    }

    /// <summary>The kinds that the logs leave open.</summary>
    public List<Question> Questions()
    {
        var survey = new KindSurvey();
        var table = _kinds.Table;
        for (var row = 0; row < _cases.OfRow.Length; row++)
        {
            var ruling = _cases.Distinct[_cases.OfRow[row]].IsCorrection ? Ruling.Corrected : _kinds.RulingOf(row);
            var isByDefault = _book.DefaultKind is null && LacksEvidence(row);
            survey.Add(table.Sets[table.SetOfRow[row]], ruling, _kinds.TextOf(row), Of(row).Kind, table.Entries[row], isByDefault);
        }

        return new KindQuestions(survey, table).Ask();
    }

    private Category? DefaultFor(int row)
    {
        if (_book.DefaultKind is not { } kind || kind == JobKind.Corrective || !LacksEvidence(row))
        {
            return null;
        }

        var isMarkedUnplanned = _kinds.RulingOf(row).Basis == KindBasis.Mark;
        return kind == JobKind.Planned && isMarkedUnplanned ? null : _book.Plainest(kind);
    }

    /// <summary>Whether nothing makes a row a breakdown but, at most, its being marked unplanned.</summary>
    private bool LacksEvidence(int row) =>
        _verdicts[_cases.OfRow[row]].From == CategorySource.None
        && _kinds.TextOf(row).Kind is null
        && _kinds.RulingOf(row) is { Unknown: null } and ({ Basis: KindBasis.Open } or { Basis: KindBasis.Mark, Kind: JobKind.Corrective });
}
