using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Cross-validation: each labelled text is judged by a learner that has not seen it.</summary>
internal sealed class Folds
{
    private const int Count = 5;

    // Holding out more than this would narrow the accuracy's interval by less than a point.
    private const int EnoughHeldOut = 3000;

    // Of equally good bonuses the first is taken, so the rules are trusted until the labels speak against them.
    private static readonly double[] RuleBonuses = [4, 2, 1, 0.5, 0.25, 0];
    private static readonly double[] Sharpnesses = [0.1, 0.25, 0.5, 0.8, 1.2, 1.6, 2, 2.5, 3.2, 4, 6];

    private readonly List<(Lesson Lesson, Opinion Opinion)> heldOut;

    /// <param name="examples">Distinct texts, so that none stands on both sides of a split; in random order.</param>
    /// <param name="learn">Makes a learner from some of them.</param>
    public Folds(IReadOnlyList<Example> examples, Func<IReadOnlyList<Example>, Learner> learn)
    {
        // Each category is dealt evenly over the folds.
        var foldOf = new int[examples.Count];
        var byCategory = Enumerable.Range(0, examples.Count).OrderBy(at => examples[at].Lesson.Category.Name, StringComparer.Ordinal);
        foreach (var (dealt, at) in byCategory.Index())
        {
            foldOf[at] = dealt % Count;
        }

        var results = new List<(Lesson, Opinion)>[Math.Min(Count, (int)Math.Ceiling((double)EnoughHeldOut * Count / examples.Count))];
        Parallel.For(0, results.Length, fold =>
        {
            var learner = learn([.. examples.Where((_, at) => foldOf[at] != fold)]);
            results[fold] = [.. examples.Where((_, at) => foldOf[at] == fold)
                .Select(example => (example.Lesson, learner.OpinionOn(example.Reading, example.Lesson.Kind)))];
        });
        heldOut = [.. results.SelectMany(result => result)];
        Tuning = RuleBonuses.SelectMany(bonus => Sharpnesses.Select(sharpness => new Tuning(bonus, sharpness))).MinBy(Surprise);
    }

    /// <summary>The tuning under which the held-out labels were likeliest.</summary>
    public Tuning Tuning { get; }

    public CrossValidation Summary()
    {
        var confusion = heldOut.CountBy(text => (Labelled: text.Lesson.Category.Name, Given: text.Opinion.Decide(Tuning).Category.Name))
            .Select(cell => (cell.Key.Labelled, cell.Key.Given, Texts: cell.Value))
            .OrderBy(cell => cell.Labelled, StringComparer.Ordinal).ThenBy(cell => cell.Given, StringComparer.Ordinal)
            .ToList();
        var right = confusion.Where(cell => cell.Labelled == cell.Given).Sum(cell => cell.Texts);
        return new CrossValidation(heldOut.Count, Proportion.Wilson(right, heldOut.Count), confusion);
    }

    // The log loss, with each label given a small chance of being wrong (as in Platt's scaling), lest a few easy texts breed certainty.
    private double Surprise(Tuning tuning)
    {
        var (doubt, surprise) = (1.0 / (heldOut.Count + 2), 0.0);
        foreach (var (lesson, opinion) in heldOut.Where(text => text.Opinion.Scores.Count > 0))
        {
            var chances = opinion.Chances(tuning);
            for (var at = 0; at < chances.Length; at++)
            {
                var target = (doubt / chances.Length) + (opinion.Scores[at].Category == lesson.Category ? 1 - doubt : 0);
                surprise -= target * Math.Log(Math.Max(chances[at], double.Epsilon));
            }
        }

        return surprise;
    }
}
