using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Where rows are marked only as breakdown or PM, learns from them the kind of the rows that are not marked at all.</summary>
internal static class KindLearning
{
    // A failure taken for PM vanishes from every rate, so a bare majority is not enough.
    private const double LeastConfidence = 0.7;

    /// <summary>
    /// The kind of each unmarked text that can be predicted with confidence. Only the kind of a verdict's category counts.
    /// </summary>
    public static Dictionary<string, Verdict> Guess(IReadOnlyList<Case> cases, CategoryBook book, int seed)
    {
        // Where only one kind is marked, the blanks are the other kind, and there is nothing to learn.
        var marked = cases.Where(same => same.Meaning.Category is null).Select(same => same.Meaning.Kind).OfType<JobKind>();
        List<UnlabelledText> unmarked = [.. cases
            .Where(same => same.Meaning == Meaning.Nothing && same.Text.Length > 0)
            .Select(same => new UnlabelledText(same.Text, null))
            .Distinct()];
        if (unmarked.Count == 0 || marked.Distinct().Count() < 2)
        {
            return [];
        }

        var labelled = LabelledByKind(cases);
        var answers = new TextCategoriser(book.Rules, labelled, unmarked, seed).Answer(unmarked);
        return unmarked
            .Zip(answers, (question, answer) => (question.Text, Verdict: labelled.Recall(question.Text, null) ?? answer))
            .Where(guess => guess.Verdict is { From: CategorySource.Model, Confidence: >= LeastConfidence })
            .ToDictionary();
    }

    // The classifier learns categories, so each kind is presented to it as a category.
    private static LabelledTexts LabelledByKind(IReadOnlyList<Case> cases)
    {
        var asCategory = Enum.GetValues<JobKind>().ToDictionary(kind => kind, kind => new Meaning(new Category($"{kind}", kind), null));
        Case Relabelled(Case same)
        {
            var kind = same.Meaning.Kind ?? same.Meaning.Category?.Kind;
            return kind is null ? same : same with { Meaning = asCategory[kind.Value] };
        }

        return new LabelledTexts(cases.Select(Relabelled));
    }
}
