using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Cross-validation: each labelled text is judged by a learner that has not seen it.</summary>
internal sealed class CrossValidator
{
    // The customary number: each learner trains on four fifths of the texts.
    private const int FoldCount = 5;

    // Holding out more than this would narrow the accuracy's interval by less than a point.
    private const int EnoughHeldOut = 3000;

    // Of equally good bonuses the first is taken, so the rules are trusted until the labels speak against them.
    private static readonly double[] RuleBonuses = [4, 2, 1, 0.5, 0.25, 0];
    private static readonly double[] Sharpnesses = [0.1, 0.25, 0.5, 0.8, 1.2, 1.6, 2, 2.5, 3.2, 4, 6];

    private readonly List<(TrainingText Labelled, Prediction Prediction)> _heldOut;

    /// <param name="examples">Distinct texts, so that none stands on both sides of a split; in random order.</param>
    /// <param name="learn">Makes a learner from some of them.</param>
    public CrossValidator(IReadOnlyList<TrainingExample> examples, Func<IReadOnlyList<TrainingExample>, Learner> learn)
    {
        var foldOf = StratifiedFolds(examples);
        var foldsNeeded = (int)Math.Ceiling((double)EnoughHeldOut * FoldCount / examples.Count);
        var results = new List<(TrainingText, Prediction)>[Math.Min(FoldCount, foldsNeeded)];
        Parallel.For(0, results.Length, fold =>
        {
            var learner = learn([.. examples.Where((_, at) => foldOf[at] != fold)]);
            var tested = examples.Where((_, at) => foldOf[at] == fold);
            results[fold] = [.. tested.Select(example => (example.Labelled, learner.Predict(example.Features, example.Labelled.Kind)))];
        });
        _heldOut = [.. results.SelectMany(result => result)];

        var candidates = RuleBonuses.SelectMany(bonus => Sharpnesses.Select(sharpness => new ScoreCalibration(bonus, sharpness)));
        Calibration = candidates.MinBy(LogLoss);
    }

    /// <summary>The calibration under which the held-out labels were likeliest.</summary>
    public ScoreCalibration Calibration { get; }

    public CrossValidation Summary()
    {
        var confusion = _heldOut
            .CountBy(text => (Labelled: text.Labelled.Category.Name, Given: text.Prediction.Decide(Calibration).Category.Name))
            .Select(cell => (cell.Key.Labelled, cell.Key.Given, Texts: cell.Value))
            .OrderBy(cell => cell.Labelled, StringComparer.Ordinal)
            .ThenBy(cell => cell.Given, StringComparer.Ordinal)
            .ToList();
        var right = confusion.Where(cell => cell.Labelled == cell.Given).Sum(cell => cell.Texts);
        return new CrossValidation(_heldOut.Count, Proportion.Wilson(right, _heldOut.Count), confusion);
    }

    // Each category is spread evenly over the folds.
    private static int[] StratifiedFolds(IReadOnlyList<TrainingExample> examples)
    {
        var foldOf = new int[examples.Count];
        var byCategory = Enumerable.Range(0, examples.Count).OrderBy(at => examples[at].Labelled.Category.Name, StringComparer.Ordinal);
        foreach (var (rank, at) in byCategory.Index())
        {
            foldOf[at] = rank % FoldCount;
        }

        return foldOf;
    }

    // Each label is given a small chance of being wrong, as in Platt's scaling. Otherwise a few easy texts would give certainty.
    private double LogLoss(ScoreCalibration calibration)
    {
        var labelError = 1.0 / (_heldOut.Count + 2);
        var loss = 0.0;
        foreach (var (labelledText, prediction) in _heldOut.Where(text => text.Prediction.Scores.Count > 0))
        {
            var chances = prediction.Chances(calibration);
            for (var at = 0; at < chances.Length; at++)
            {
                var isLabelled = prediction.Scores[at].Category == labelledText.Category;
                var target = (labelError / chances.Length) + (isLabelled ? 1 - labelError : 0);
                loss -= target * Math.Log(Math.Max(chances[at], double.Epsilon));
            }
        }

        return loss;
    }
}
