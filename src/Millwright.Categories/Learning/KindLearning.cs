using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Where rows are marked only as breakdown or PM, learns from them the kind of the rows that are not marked at all.</summary>
internal static class KindLearning
{
    // A failure taken for PM vanishes from every rate, so a bare majority is not enough.
    private const double LeastConfidence = 0.7;

    /// <summary>The kind of each unmarked text that the marked ones are sure of, as a verdict whose category stands for that kind.</summary>
    public static Dictionary<string, Verdict> Guess(IReadOnlyList<Case> cases, CategoryBook book, int seed)
    {
        // A plant that marks one kind alone leaves the other blank, and its marks show no contrast to learn.
        var marked = cases.Where(same => same.Meaning.Category is null).Select(same => same.Meaning.Kind).OfType<JobKind>();
        List<UnplacedText> unmarked = [.. cases
            .Where(same => same.Meaning == Meaning.Nothing && same.Text.Length > 0)
            .Select(same => new UnplacedText(same.Text, null))
            .Distinct()];
        if (unmarked.Count == 0 || marked.Distinct().Count() < 2)
        {
            return [];
        }

        var asCategory = Enum.GetValues<JobKind>().ToDictionary(kind => kind, kind => new Meaning(new Category($"{kind}", kind), null));
        var labelled = new LabelledTexts(cases.Select(
            same => (same.Meaning.Kind ?? same.Meaning.Category?.Kind) is { } kind ? same with { Meaning = asCategory[kind] } : same));
        return unmarked
            .Zip(
                new TextJudge(book.Rules, labelled, unmarked, seed).Answer(unmarked),
                (question, answer) => (question.Text, Verdict: labelled.Recall(question.Text, null) ?? answer))
            .Where(guess => guess.Verdict is { From: CategorySource.Model, Confidence: >= LeastConfidence })
            .ToDictionary();
    }
}
