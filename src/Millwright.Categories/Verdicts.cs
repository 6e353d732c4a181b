using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Decides each case: by its correction or label, else by the same text elsewhere, else by rules and classifier.</summary>
internal static class Verdicts
{
    /// <param name="cases">The cases, each of which gets a verdict.</param>
    /// <param name="orphans">Corrections that have no row, and only teach.</param>
    /// <param name="book">The known categories.</param>
    /// <param name="seed">Decides the training sample and the folds.</param>
    /// <param name="alwaysCrossValidate">False saves the training where no text is left to judge.</param>
    public static (Verdict[] Verdicts, CrossValidation? CrossValidation) On(
        IReadOnlyList<Case> cases, IReadOnlyList<Case> orphans, CategoryBook book, int seed, bool alwaysCrossValidate)
    {
        List<Case> all = [.. cases, .. orphans];
        var labelled = new LabelledTexts(all);
        var kinds = KindLearning.Guess(all, book, seed);
        Verdict? GuessedKind(Case same) => kinds.Count > 0 && same.Meaning == Meaning.Nothing ? kinds.GetValueOrDefault(same.Text) : null;
        UnplacedText Asked(Case same) => new(same.Text, same.Meaning.Kind ?? GuessedKind(same)?.Category.Kind);
        Verdict? Known(Case same) =>
            same.Meaning.Category is { } category ? new Verdict(category, CategorySource.Log, 1)
            : same.Text.Length == 0 ? Verdict.None
            : labelled.Recall(same.Text, Asked(same).Kind);

        var known = cases.Select(Known).ToList();
        var questions = cases.Where((_, at) => known[at] is null).Select(Asked).Distinct().ToList();
        var judge = questions.Count > 0 || (alwaysCrossValidate && labelled.Count >= Learner.FewestTexts)
            ? new TextJudge(book.Rules, labelled, questions, seed)
            : null;
        var answers = questions.Zip(judge?.Answer(questions) ?? []).ToDictionary();
        return ([.. cases.Select((same, at) => Settled(known[at] ?? answers[Asked(same)], same, GuessedKind(same), book))], judge?.CrossValidation);
    }

    private static Verdict Settled(Verdict verdict, Case same, Verdict? guessedKind, CategoryBook book)
    {
        // Uncategorised counts as corrective, so a job that is planned or operational gets that kind's plainest category. So does
        // one whose kind was learnt, and whose trade would make it a failure again.
        var kind = same.Meaning.Kind ?? guessedKind?.Category.Kind;
        var lacksKind = verdict.From == CategorySource.None || (guessedKind is not null && verdict.Category.Kind != kind);
        if (lacksKind && kind is not JobKind.Corrective && book.Categories.FirstOrDefault(category => category.Kind == kind) is { } plainest)
        {
            verdict = new Verdict(plainest, guessedKind?.From ?? CategorySource.Log, guessedKind?.Confidence ?? 1);
        }

        return same.IsCorrection ? new Verdict(verdict.Category, CategorySource.Correction, 1) : verdict;
    }
}
