using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Predicts a text's category from one set of labelled texts: by the classifier, the nearest text or the rules.</summary>
internal sealed class Learner
{
    /// <summary>With fewer labelled texts no classifier is trained, and a text can only follow one that is like it.</summary>
    public const int FewestTexts = 10;

    // Cosine similarities. The more that a neighbour must overrule, the nearer it must be.
    private const double SimilarityWithoutRule = 0.25;
    private const double SimilarityToOverrule = 0.4;
    private const double SimilarityToOverruleAnyRule = (1 + SimilarityToOverrule) / 2;

    // Where less of a text than this was seen in training, its scores are little more than the biases.
    private const double LeastFamiliarity = 0.07;

    // A neighbour's category is a guess, and must stay eligible for the Review sheet.
    private const double HighestConfidence = 0.95;

    private readonly LabelledTexts _labelled;
    private readonly Classifier? _classifier;
    private readonly Lazy<NearestTexts> _neighbours;
    private readonly RuleTrust _trust;
    private readonly bool _hasCorrections;

    public Learner(IReadOnlyList<TrainingExample> examples, int terms, LabelledTexts labelled, IReadOnlyList<Verdict?> unlabelledRules)
    {
        _labelled = labelled;
        _classifier = CanTrainOn(examples) ? new Classifier(examples, terms) : null;
        _neighbours = new(() => new NearestTexts(examples, terms));
        _trust = new RuleTrust(examples, unlabelledRules);
        _hasCorrections = examples.Any(example => example.Labelled.IsCorrection);
    }

    public static bool CanTrainOn(IReadOnlyList<TrainingExample> examples) =>
        examples.Count >= FewestTexts && examples.Any(example => example.Labelled.Category != examples[0].Labelled.Category);

    public Prediction Predict(TextFeatures text, JobKind? kind)
    {
        var rule = text.Evidence.Verdict(kind);
        if (_hasCorrections && Nearest(text, kind) is { Example.Labelled.IsCorrection: true } correction && Overrules(correction, rule))
        {
            return Prediction.Settled(Following(correction));
        }

        if (rule is not null && text.Evidence.Declares(rule.Category))
        {
            return Prediction.Settled(rule);
        }

        var scores = ScoresOf(text, kind, rule);
        if (scores.Count > 0)
        {
            return new Prediction(rule ?? Verdict.None, rule?.Category, scores);
        }

        if (Nearest(text, kind) is { } near && IsBetterThanRule(near, rule))
        {
            return Prediction.Settled(Following(near));
        }

        return Prediction.Settled(rule ?? Verdict.None);
    }

    private static bool IsBetterThanRule(NearestText near, Verdict? rule)
    {
        if (rule is null)
        {
            return near.Similarity >= SimilarityWithoutRule;
        }

        return near.Example.Labelled.Category != rule.Category && Overrules(near, rule);
    }

    // "Replaced fuse" is much like "replaced bearing". So a similar text overrules a rule only if the rule gave
    // that text the same category, or if the two texts are nearly the same.
    private static bool Overrules(NearestText near, Verdict? rule)
    {
        var hasSameRule = rule is null || near.Example.Rule?.Category == rule.Category;
        return near.Similarity >= (hasSameRule ? SimilarityToOverrule : SimilarityToOverruleAnyRule);
    }

    private static Verdict Following(NearestText near)
    {
        var confidence = Math.Min(Math.Sqrt(near.Similarity), HighestConfidence);
        return new Verdict(near.Example.Labelled.Category, CategorySource.Model, confidence);
    }

    private NearestText? Nearest(TextFeatures text, JobKind? kind) =>
        _neighbours.Value.Nearest(text.Vector, example => _labelled.Suits(example.Labelled.Category, kind));

    /// <summary>The classifier's scores for the categories that suit the kind; empty where it should not be asked.</summary>
    private List<(Category Category, float Score)> ScoresOf(TextFeatures text, JobKind? kind, Verdict? rule)
    {
        if (_classifier is null || (rule is not null && !_trust.IsTested(rule.Category)))
        {
            return [];
        }

        // A text with a keyword that the labels have tested needs no other familiar term.
        var leastFamiliarity = rule is null ? LeastFamiliarity : 0;
        var (scores, familiarity) = _classifier.Score(text.Vector);
        var suiting = _classifier.Categories.Zip(scores).Where(entry => _labelled.Suits(entry.First, kind));
        return familiarity >= leastFamiliarity ? [.. suiting] : [];
    }
}
