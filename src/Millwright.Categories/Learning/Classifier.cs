using Millwright.Core;

namespace Millwright.Categories;

/// <summary>
/// Scores a text for each category: a support vector machine plus a little of complement naive Bayes (Rennie and others, 2003),
/// which makes different mistakes. Both give more weight to the terms that tell categories apart.
/// </summary>
internal sealed class Classifier
{
    // The support vector machine leads. Naive Bayes adds only enough to settle close cases.
    private const float ShareOfBayes = 0.15f;

    // Added to each term's count, so that a term that one category alone has gets a finite weight.
    private const float Smoothing = 0.1f;

    // Each term is counted as if it were also in this many average texts, so that a term seen once is not decisive.
    private const double PriorTexts = 2;

    // A term's importance is (LeastDivergence + divergence) ^ PowerOfDivergence: never zero, and growing slowly.
    private const double LeastDivergence = 0.1;
    private const double PowerOfDivergence = 0.25;

    private readonly float[] _importance;
    private readonly bool[] _isSeen;

    // A row for each term, with a column for each category.
    private readonly float[] _weights;
    private readonly float[] _biases;

    public Classifier(IReadOnlyList<TrainingExample> examples, int terms)
    {
        var categories = examples.Select(example => example.Labelled.Category).Distinct();
        Categories = [.. categories.OrderBy(category => category.Name, StringComparer.Ordinal)];
        _importance = new float[terms];
        _isSeen = new bool[terms];
        _weights = new float[terms * Categories.Length];

        var vectors = examples
            .Select(example => (example.Features.Vector, Class: Array.IndexOf(Categories, example.Labelled.Category)))
            .ToList();
        SetImportance(vectors);
        var scaled = vectors.ConvertAll(example => (ScaledByImportance(example.Vector), example.Class));
        SetBayesWeights(scaled);

        var machines = SupportVectors.Train(scaled, terms, Categories.Length);
        _biases = Array.ConvertAll(machines, machine => machine.Bias);
        for (var at = 0; at < _weights.Length; at++)
        {
            var (term, category) = Math.DivRem(at, machines.Length);
            _weights[at] += machines[category].Weights[term];
        }
    }

    public Category[] Categories { get; }

    /// <summary>
    /// A score for each of <see cref="Categories"/>, and the share of the text, from 0 to 1, whose terms were seen in training.
    /// </summary>
    public (float[] Scores, double Familiarity) Score(TextVector text)
    {
        var vector = ScaledByImportance(text);
        var scores = _biases.ToArray();
        var familiarity = 0.0;
        for (var at = 0; at < vector.Terms.Length; at++)
        {
            familiarity += _isSeen[vector.Terms[at]] ? text.Weights[at] * text.Weights[at] : 0;
            var row = RowOf(vector.Terms[at]);
            for (var index = 0; index < row.Length; index++)
            {
                scores[index] += vector.Weights[at] * row[index];
            }
        }

        return (scores, familiarity);
    }

    private Span<float> RowOf(int term) => _weights.AsSpan(term * Categories.Length, Categories.Length);

    // A term's importance grows with the divergence (Kullback-Leibler) of its texts' categories from those of all texts.
    private void SetImportance(List<(TextVector Vector, int Class)> examples)
    {
        var prior = new double[Categories.Length];
        foreach (var (vector, index) in examples)
        {
            prior[index] += 1.0 / examples.Count;
            Array.ForEach(vector.Terms, term => RowOf(term)[index]++);
        }

        for (var term = 0; term < _importance.Length; term++)
        {
            var texts = Sum(RowOf(term));
            var divergence = 0.0;
            for (var index = 0; texts > 0 && index < prior.Length; index++)
            {
                var share = (RowOf(term)[index] + (PriorTexts * prior[index])) / (texts + PriorTexts);
                divergence += share * Math.Log(share / prior[index]);
            }

            _importance[term] = (float)Math.Pow(LeastDivergence + divergence, PowerOfDivergence);
            _isSeen[term] = texts > 0;
        }

        // The table was only borrowed for the counts.
        Array.Clear(_weights);
    }

    // Complement naive Bayes: the rarer a term is in all other categories, the higher its weight for this one.
    private void SetBayesWeights(List<(TextVector Vector, int Class)> examples)
    {
        var ofClass = new float[Categories.Length];
        foreach (var (vector, index) in examples)
        {
            ofClass[index] += Sum(vector.Weights);
            for (var at = 0; at < vector.Terms.Length; at++)
            {
                RowOf(vector.Terms[at])[index] += vector.Weights[at];
            }
        }

        var all = Sum(ofClass) + (Smoothing * _isSeen.Count(seen => seen));
        foreach (var term in Enumerable.Range(0, _isSeen.Length).Where(term => _isSeen[term]))
        {
            var row = RowOf(term);
            var ofTerm = Sum(row) + Smoothing;
            for (var index = 0; index < row.Length; index++)
            {
                var shareInOthers = (ofTerm - row[index]) / (all - ofClass[index]);
                row[index] = -ShareOfBayes * MathF.Log(shareInOthers);
            }
        }
    }

    // Scales each term by its importance, then the vector to unit length. Terms outside the vocabulary count towards
    // that length, so a text of mostly unknown terms scores near zero.
    private TextVector ScaledByImportance(TextVector text)
    {
        var scaled = new float[text.Weights.Length];
        var knownShare = 0f;
        var squares = 0f;
        for (var at = 0; at < scaled.Length; at++)
        {
            scaled[at] = text.Weights[at] * _importance[text.Terms[at]];
            knownShare += text.Weights[at] * text.Weights[at];
            squares += scaled[at] * scaled[at];
        }

        var unknownSquares = Math.Max(0, 1 - knownShare) * Math.Pow(LeastDivergence, 2 * PowerOfDivergence);
        var length = (float)Math.Sqrt(squares + unknownSquares);
        for (var at = 0; at < scaled.Length; at++)
        {
            scaled[at] /= length;
        }

        return text with { Weights = scaled };
    }

    private static float Sum(ReadOnlySpan<float> values)
    {
        var sum = 0f;
        foreach (var value in values)
        {
            sum += value;
        }

        return sum;
    }
}
