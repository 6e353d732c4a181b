using System.IO.Hashing;
using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A text that needs a category, and the kind of its job where the log says one.</summary>
internal readonly record struct UnlabelledText(string Text, JobKind? Kind);

/// <summary>Categorises texts by the rules and by what the plant's labelled texts teach.</summary>
internal sealed class TextCategoriser
{
    /// <summary>The classifier learns this many categories at most, the commonest.</summary>
    public const int MostCategories = 100;

    // Training takes time in proportion to texts times categories, so both are capped.
    private const int MostTexts = 30_000;
    private const int MostTextsTimesCategories = 600_000;

    // Unlabelled texts only show how rare a term is and how often a rule applies, for which a sample is enough.
    private const int UnlabelledSample = 5000;

    private readonly KeywordRules _rules;
    private readonly TfIdfVocabulary _vocabulary;
    private readonly Lazy<Learner> _learner;
    private readonly CrossValidator? _crossValidator;

    public TextCategoriser(KeywordRules rules, LabelledTexts labelled, IReadOnlyList<UnlabelledText> questions, int seed)
    {
        _rules = rules;
        var read = rules.Reader();
        var training = Sample([.. labelled.TrainingTexts()], seed);
        var keywords = training.ConvertAll(labelledText => read(labelledText.Text));
        var terms = training.Select((labelledText, at) => Terms.Of(labelledText.Text, keywords[at])).ToList();
        var others = questions
            .OrderBy(question => (ShuffleKey(question.Text, seed), question.Kind))
            .Take(training.Count == 0 ? 0 : UnlabelledSample)
            .Select(question => (question.Text, question.Kind, Evidence: read(question.Text)))
            .ToList();
        _vocabulary = new TfIdfVocabulary(terms, others.Select(other => Terms.Of(other.Text, other.Evidence)));

        TextFeatures FeaturesOf(int at) => new(keywords[at], _vocabulary.VectorOf(terms[at]));
        var examples = training.Select((labelledText, at) => new TrainingExample(labelledText, FeaturesOf(at))).ToList();
        var otherRules = others.ConvertAll(other => other.Evidence.Verdict(other.Kind));

        Learner Learn(IReadOnlyList<TrainingExample> some) => new(some, _vocabulary.Count, labelled, otherRules);
        _crossValidator = Learner.CanTrainOn(examples) ? new CrossValidator(examples, Learn) : null;
        _learner = new(() => Learn(examples));
    }

    /// <summary>Null where too few texts have a label, or all have the same.</summary>
    public CrossValidation? CrossValidation => _crossValidator?.Summary();

    public Verdict[] Answer(IReadOnlyList<UnlabelledText> questions)
    {
        var verdicts = new Verdict[questions.Count];
        Parallel.For(0, questions.Count, _rules.Reader, (at, _, read) =>
        {
            verdicts[at] = Answer(questions[at], read);
            return read;
        }, _ => { });
        return verdicts;
    }

    private Verdict Answer(UnlabelledText question, Func<string, KeywordEvidence> read)
    {
        var evidence = read(question.Text);
        if (_vocabulary.Count == 0)
        {
            return evidence.Verdict(question.Kind) ?? Verdict.None;
        }

        var vector = _vocabulary.VectorOf(Terms.Of(question.Text, evidence));
        var prediction = _learner.Value.Predict(new TextFeatures(evidence, vector), question.Kind);
        return prediction.Decide(_crossValidator?.Calibration ?? default);
    }

    /// <summary>The texts to train on, shuffled. Corrections and a few texts of each category are taken before any others.</summary>
    private static List<TrainingText> Sample(List<TrainingText> texts, int seed)
    {
        var categories = texts
            .GroupBy(labelledText => labelledText.Category)
            .OrderByDescending(same => same.Any(labelledText => labelledText.IsCorrection))
            .ThenByDescending(same => same.Count())
            .ThenBy(same => same.Key.Name, StringComparer.Ordinal)
            .Take(MostCategories)
            .ToList();
        var size = Math.Min(MostTexts, MostTextsTimesCategories / Math.Max(1, categories.Count));
        return categories
            .SelectMany(same => Shuffled(same, seed))
            .OrderBy(entry => (!entry.HasPriority, entry.ShuffleKey))
            .Take(size)
            .OrderBy(entry => entry.ShuffleKey)
            .Select(entry => entry.Labelled)
            .ToList();
    }

    private static IEnumerable<(TrainingText Labelled, ulong ShuffleKey, bool HasPriority)> Shuffled(
        IEnumerable<TrainingText> ofCategory, int seed) =>
        ofCategory
            .Select(labelledText => (Labelled: labelledText, ShuffleKey: ShuffleKey(labelledText.Text, seed)))
            .OrderBy(entry => entry.ShuffleKey)
            .Select((entry, rank) => (entry.Labelled, entry.ShuffleKey, entry.Labelled.IsCorrection || rank < Learner.FewestTexts));

    // A random order that depends on the seed and the texts, and not on the order of the rows.
    private static ulong ShuffleKey(string text, int seed) => XxHash3.HashToUInt64(MemoryMarshal.AsBytes(text.AsSpan()), seed);
}
