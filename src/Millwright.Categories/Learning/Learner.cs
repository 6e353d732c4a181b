using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What one set of labelled texts teaches about a new text.</summary>
internal sealed class Learner
{
    /// <summary>With fewer labelled texts no classifier is trained, and a text can only follow one that is like it.</summary>
    public const int FewestTexts = 10;

    private const double Alike = 0.4, SomewhatAlike = 0.25, LeastFamiliarity = 0.07;

    private readonly LabelledTexts labelled;
    private readonly Classifier? classifier;
    private readonly Lazy<Neighbours> neighbours;
    private readonly RuleTrust trust;
    private readonly bool hasCorrections;

    public Learner(IReadOnlyList<Example> examples, int terms, LabelledTexts labelled, IReadOnlyList<Verdict?> unlabelledRules)
    {
        this.labelled = labelled;
        classifier = CanTrainOn(examples) ? new Classifier(examples, terms) : null;
        neighbours = new(() => new Neighbours(examples, terms));
        trust = new RuleTrust(examples, unlabelledRules);
        hasCorrections = examples.Any(example => example.Lesson.IsCorrection);
    }

    public static bool CanTrainOn(IReadOnlyList<Example> examples) =>
        examples.Count >= FewestTexts && examples.Any(example => example.Lesson.Category != examples[0].Lesson.Category);

    public Opinion OpinionOn(Reading text, JobKind? kind)
    {
        var rule = text.Evidence.Verdict(kind);
        if (hasCorrections && Nearest(text, kind) is { Example.Lesson.IsCorrection: true } correction && Overrules(correction, rule))
        {
            return Opinion.Settled(Following(correction));
        }

        if (rule is not null && text.Evidence.Declares(rule.Category))
        {
            return Opinion.Settled(rule);
        }

        // A keyword that the labels have tested is familiarity enough.
        var scores = rule is null ? ScoresOf(text, kind, LeastFamiliarity) : trust.IsTested(rule.Category) ? ScoresOf(text, kind, 0) : [];
        if (scores.Count > 0)
        {
            return new Opinion(rule ?? Verdict.None, rule?.Category, scores);
        }

        return Opinion.Settled(
            Nearest(text, kind) is { } near && near.Example.Lesson.Category != rule?.Category
                && (rule is null ? near.Likeness >= SomewhatAlike : Overrules(near, rule))
            ? Following(near)
            : rule ?? Verdict.None);
    }

    // "Replaced fuse" is much like "replaced bearing", so a like text overrules a rule only where that rule was wrong about it too.
    private static bool Overrules((Example Example, double Likeness) near, Verdict? rule) =>
        near.Likeness >= Alike && (rule is null || near.Example.Rule?.Category == rule.Category || near.Likeness >= (1 + Alike) / 2);

    private static Verdict Following((Example Example, double Likeness) near) =>
        new(near.Example.Lesson.Category, CategorySource.Model, Math.Min(Math.Sqrt(near.Likeness), 0.95));

    private (Example Example, double Likeness)? Nearest(Reading text, JobKind? kind) =>
        neighbours.Value.Nearest(text.Vector, example => labelled.Suits(example.Lesson.Category, kind));

    private List<(Category Category, float Score)> ScoresOf(Reading text, JobKind? kind, double leastFamiliarity) =>
        classifier?.Score(text.Vector) is { } scored && scored.Familiarity >= leastFamiliarity
            ? [.. classifier.Categories.Zip(scored.Scores).Where(entry => labelled.Suits(entry.First, kind))]
            : [];
}
