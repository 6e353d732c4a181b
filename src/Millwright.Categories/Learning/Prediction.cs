using Millwright.Core;

namespace Millwright.Categories;

/// <summary>How the classifier's scores become chances.</summary>
/// <param name="RuleBonus">What is added to the score of the rules' category.</param>
/// <param name="Sharpness">What the scores are multiplied by before they are exponentiated.</param>
internal readonly record struct ScoreCalibration(double RuleBonus, double Sharpness);

/// <summary>What is known of one text before the rules are weighed against the classifier.</summary>
/// <param name="Fallback">The verdict where there are no scores, or where they are too even.</param>
/// <param name="Rule">The rules' category.</param>
/// <param name="Scores">The classifier's score for each category that suits the job's kind; empty where it has no say.</param>
internal sealed record Prediction(Verdict Fallback, Category? Rule, IReadOnlyList<(Category Category, float Score)> Scores)
{
    // The best category stands if it has this chance or, among many categories, this multiple of an even share.
    private const double LeastChance = 0.2;
    private const double LeastOverEven = 1.5;

    // Only a label or a correction is certain.
    private const double HighestConfidence = 0.99;

    public static Prediction Settled(Verdict verdict) => new(verdict, null, []);

    /// <summary>The chance of each category of <see cref="Scores"/>, by softmax.</summary>
    public double[] Chances(ScoreCalibration calibration)
    {
        var chances = new double[Scores.Count];
        for (var at = 0; at < chances.Length; at++)
        {
            var bonus = Scores[at].Category == Rule ? calibration.RuleBonus : 0;
            chances[at] = calibration.Sharpness * (Scores[at].Score + bonus);
        }

        var top = chances.Max();
        var sum = 0.0;
        for (var at = 0; at < chances.Length; at++)
        {
            chances[at] = Math.Exp(chances[at] - top);
            sum += chances[at];
        }

        return Array.ConvertAll(chances, odds => odds / sum);
    }

    public Verdict Decide(ScoreCalibration calibration)
    {
        if (Scores.Count == 0)
        {
            return Fallback;
        }

        var (index, chance) = Chances(calibration).Index().MaxBy(entry => entry.Item);
        if (chance < Math.Min(LeastChance, LeastOverEven / Scores.Count))
        {
            return Fallback;
        }

        var category = Scores[index].Category;
        var source = category == Rule ? CategorySource.Rule : CategorySource.Model;
        return new Verdict(category, source, Math.Min(chance, HighestConfidence));
    }
}
