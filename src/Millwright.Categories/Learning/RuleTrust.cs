using Millwright.Core;

namespace Millwright.Categories;

/// <summary>
/// Tells which rules the classifier may overrule: those that pick texts which the plant has also labelled. If the plant leaves
/// exactly those texts unlabelled, as many do with PM, the labels are no test of the rule.
/// </summary>
internal sealed class RuleTrust
{
    // A rule is tested once it picks this many labelled texts. Among many labels, one is enough.
    private const int FewestPicked = 3;
    private const int ManyLabels = 200;

    // A rule's texts count as left unlabelled where they exceed this multiple of the expected count, plus a margin for
    // chance of this many Poisson standard deviations.
    private const double ExcessFactor = 4;
    private const double Deviations = 3;

    private readonly HashSet<Category> _tested = [];

    /// <param name="examples">The labelled texts.</param>
    /// <param name="unlabelled">What the rules make of a sample of the other texts.</param>
    public RuleTrust(IReadOnlyList<TrainingExample> examples, IReadOnlyList<Verdict?> unlabelled)
    {
        var logged = examples.Where(example => !example.Labelled.IsCorrection).ToList();
        if (logged.Count < Learner.FewestTexts)
        {
            return;
        }

        _tested.UnionWith(logged.Select(example => example.Labelled.Category));
        var pickedUnlabelled = unlabelled.OfType<Verdict>().CountBy(rule => rule.Category).ToDictionary();
        var pickedLabelled = logged.Select(example => example.Rule).OfType<Verdict>().CountBy(rule => rule.Category);
        foreach (var (category, picked) in pickedLabelled)
        {
            // Were the labels a fair sample, the rule would pick about this many of the unlabelled texts.
            var expected = (double)picked * unlabelled.Count / logged.Count;
            var mostByChance = (ExcessFactor * expected) + (Deviations * Math.Sqrt(expected + 1));
            var isLeftUnlabelled = pickedUnlabelled.GetValueOrDefault(category) > mostByChance;
            var hasEnoughLabels = picked >= FewestPicked || logged.Count >= ManyLabels;
            if (hasEnoughLabels && !isLeftUnlabelled)
            {
                _tested.Add(category);
            }
        }
    }

    public bool IsTested(Category category) => _tested.Contains(category);
}
