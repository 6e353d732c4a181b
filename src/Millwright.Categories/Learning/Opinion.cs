using Millwright.Core;

namespace Millwright.Categories;

/// <summary>How the classifier's scores become chances.</summary>
/// <param name="RuleBonus">What is added to the score of the rules' category.</param>
/// <param name="Sharpness">What the scores are multiplied by before they are exponentiated.</param>
internal readonly record struct Tuning(double RuleBonus, double Sharpness);

/// <summary>What is known of one text before the rules are weighed against the classifier.</summary>
/// <param name="Fallback">The verdict where there are no scores, or where they are too even.</param>
/// <param name="Rule">The rules' category.</param>
/// <param name="Scores">The classifier's score for each category that suits the job's kind; empty where it has no say.</param>
internal sealed record Opinion(Verdict Fallback, Category? Rule, IReadOnlyList<(Category Category, float Score)> Scores)
{
    private const double LeastChance = 0.2, LeastOverEven = 1.5, Surest = 0.99;

    public static Opinion Settled(Verdict verdict) => new(verdict, null, []);

    /// <summary>The chance of each category of <see cref="Scores"/>.</summary>
    public double[] Chances(Tuning tuning)
    {
        var chances = new double[Scores.Count];
        for (var at = 0; at < chances.Length; at++)
        {
            chances[at] = tuning.Sharpness * (Scores[at].Score + (Scores[at].Category == Rule ? tuning.RuleBonus : 0));
        }

        var (top, sum) = (chances.Max(), 0.0);
        for (var at = 0; at < chances.Length; at++)
        {
            sum += chances[at] = Math.Exp(chances[at] - top);
        }

        return Array.ConvertAll(chances, odds => odds / sum);
    }

    public Verdict Decide(Tuning tuning)
    {
        if (Scores.Count == 0)
        {
            return Fallback;
        }

        var (index, chance) = Chances(tuning).Index().MaxBy(entry => entry.Item);
        var category = Scores[index].Category;
        return chance < Math.Min(LeastChance, LeastOverEven / Scores.Count)
            ? Fallback
            : new Verdict(category, category == Rule ? CategorySource.Rule : CategorySource.Model, Math.Min(chance, Surest));
    }
}
