using Millwright.Core;

namespace Millwright.Categories;

/// <summary>
/// Tells where the labelled rows can overrule a rule. They can where they show what the plant calls the texts that the rule
/// picks. They cannot where the plant leaves just those texts unlabelled, as many do with PM.
/// </summary>
internal sealed class RuleTrust
{
    private const int Enough = 3, ManyLabels = 200;
    private const double Excess = 4, Deviations = 3;

    private readonly HashSet<Category> tested = [];

    /// <param name="examples">The labelled texts.</param>
    /// <param name="unlabelled">What the rules make of a sample of the other texts.</param>
    public RuleTrust(IReadOnlyList<Example> examples, IReadOnlyList<Verdict?> unlabelled)
    {
        var fair = examples.Where(example => !example.Lesson.IsCorrection).ToList();
        if (fair.Count < Learner.FewestTexts)
        {
            return;
        }

        tested.UnionWith(fair.Select(example => example.Lesson.Category));
        var among = unlabelled.OfType<Verdict>().CountBy(rule => rule.Category).ToDictionary();
        foreach (var (category, picked) in fair.Select(example => example.Rule).OfType<Verdict>().CountBy(rule => rule.Category))
        {
            // Were the labels a fair sample, the rule would pick about this many of the unlabelled texts.
            var expected = (double)picked * unlabelled.Count / fair.Count;
            var isLeftUnlabelled = among.GetValueOrDefault(category) > (Excess * expected) + (Deviations * Math.Sqrt(expected + 1));
            if ((picked >= Enough || fair.Count >= ManyLabels) && !isLeftUnlabelled)
            {
                tested.Add(category);
            }
        }
    }

    public bool IsTested(Category category) => tested.Contains(category);
}
