using System.IO.Hashing;
using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A text that needs a category, and the kind of its job where the log says one.</summary>
internal readonly record struct UnplacedText(string Text, JobKind? Kind);

/// <summary>Categorises texts by the rules and by what the plant's labelled texts teach.</summary>
internal sealed class TextJudge
{
    /// <summary>The classifier learns this many categories at most, the commonest.</summary>
    public const int MostCategories = 100;

    private const int MostTexts = 30_000, MostTextsTimesCategories = 600_000, UnlabelledSample = 5000;

    private readonly KeywordRules rules;
    private readonly Vocabulary vocabulary;
    private readonly Lazy<Learner> learner;
    private readonly Folds? folds;

    public TextJudge(KeywordRules rules, LabelledTexts labelled, IReadOnlyList<UnplacedText> questions, int seed)
    {
        this.rules = rules;
        var read = rules.Reader();
        var lessons = Sample([.. labelled.Lessons()], seed).Select(lesson => (Lesson: lesson, Evidence: read(lesson.Text))).ToList();
        var terms = lessons.ConvertAll(entry => Terms.Of(entry.Lesson.Text, entry.Evidence));
        var others = questions.OrderBy(question => (Lot(question.Text, seed), question.Kind)).Take(lessons.Count == 0 ? 0 : UnlabelledSample)
            .Select(question => (question.Text, question.Kind, Evidence: read(question.Text))).ToList();
        vocabulary = new Vocabulary(terms, others.Select(other => Terms.Of(other.Text, other.Evidence)));
        List<Example> examples =
            [.. lessons.Select((entry, at) => new Example(entry.Lesson, new Reading(entry.Evidence, vocabulary.VectorOf(terms[at]))))];
        var otherRules = others.ConvertAll(other => other.Evidence.Verdict(other.Kind));
        Learner Learn(IReadOnlyList<Example> some) => new(some, vocabulary.Count, labelled, otherRules);
        folds = Learner.CanTrainOn(examples) ? new Folds(examples, Learn) : null;
        learner = new(() => Learn(examples));
    }

    /// <summary>Null where too few texts have a label, or all have the same.</summary>
    public CrossValidation? CrossValidation => folds?.Summary();

    public Verdict[] Answer(IReadOnlyList<UnplacedText> questions)
    {
        var verdicts = new Verdict[questions.Count];
        Parallel.For(0, questions.Count, rules.Reader, (at, _, read) =>
        {
            verdicts[at] = Answer(questions[at], read);
            return read;
        }, _ => { });
        return verdicts;
    }

    private Verdict Answer(UnplacedText question, Func<string, Evidence> read)
    {
        var evidence = read(question.Text);
        return vocabulary.Count == 0
            ? evidence.Verdict(question.Kind) ?? Verdict.None
            : learner.Value.OpinionOn(new Reading(evidence, vocabulary.VectorOf(Terms.Of(question.Text, evidence))), question.Kind)
                .Decide(folds?.Tuning ?? default);
    }

    // Corrections first, and no category is lost to a commoner one: each keeps a few texts before any keeps the rest.
    private static IEnumerable<Lesson> Sample(List<Lesson> lessons, int seed)
    {
        var categories = lessons.GroupBy(lesson => lesson.Category)
            .OrderByDescending(same => same.Any(lesson => lesson.IsCorrection)).ThenByDescending(same => same.Count())
            .ThenBy(same => same.Key.Name, StringComparer.Ordinal).Take(MostCategories).ToList();
        return categories
            .SelectMany(same => same.Select(lesson => (Lesson: lesson, Lot: Lot(lesson.Text, seed))).OrderBy(entry => entry.Lot)
                .Select((entry, rank) => (entry.Lesson, entry.Lot, IsKept: entry.Lesson.IsCorrection || rank < Learner.FewestTexts)))
            .OrderBy(entry => (!entry.IsKept, entry.Lot))
            .Take(Math.Min(MostTexts, MostTextsTimesCategories / Math.Max(1, categories.Count)))
            .OrderBy(entry => entry.Lot)
            .Select(entry => entry.Lesson);
    }

    // A random order that depends on the seed and the texts, and not on the order of the rows.
    private static ulong Lot(string text, int seed) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);
}
