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
        UnlabelledText Asked(Case same) => new(same.Text, same.Meaning.Kind ?? GuessedKind(same)?.Category.Kind);
        Verdict? Known(Case same)
        {
            if (same.Meaning.Category is { } category)
            {
                return new Verdict(category, CategorySource.Log, 1);
            }

            return same.Text.Length == 0 ? Verdict.None : labelled.Recall(same.Text, Asked(same).Kind);
        }

        var known = cases.Select(Known).ToList();
        var questions = cases.Where((_, at) => known[at] is null).Select(Asked).Distinct().ToList();
        var needsTraining = questions.Count > 0 || (alwaysCrossValidate && labelled.Count >= Learner.FewestTexts);
        var categoriser = needsTraining ? new TextCategoriser(book.Rules, labelled, questions, seed) : null;
        var answers = questions.Zip(categoriser?.Answer(questions) ?? []).ToDictionary();
        var verdicts = cases.Select((same, at) => Settled(known[at] ?? answers[Asked(same)], same, GuessedKind(same), book));
        return ([.. verdicts], categoriser?.CrossValidation);
    }

    private static Verdict Settled(Verdict verdict, Case same, Verdict? guessedKind, CategoryBook book)
    {
        // Uncategorised counts as corrective, so a job that is planned or operational gets that kind's plainest category. So does
        // a job whose kind was learnt, if its category is of another kind.
        var kind = same.Meaning.Kind ?? guessedKind?.Category.Kind;
        var lacksKind = verdict.From == CategorySource.None || (guessedKind is not null && verdict.Category.Kind != kind);
        var needsPlainest = lacksKind && kind is not JobKind.Corrective;
        if (needsPlainest && book.Categories.FirstOrDefault(category => category.Kind == kind) is { } plainest)
        {
            verdict = new Verdict(plainest, guessedKind?.From ?? CategorySource.Log, guessedKind?.Confidence ?? 1);
        }

        return same.IsCorrection ? new Verdict(verdict.Category, CategorySource.Correction, 1) : verdict;
    }
}
