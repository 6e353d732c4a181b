using Millwright.Core;

namespace Millwright.Categories;

/// <summary>
/// Scores a text for each category: a support vector machine plus a little of complement naive Bayes (Rennie and others, 2003),
/// which errs differently. Both see the terms that tell categories apart given more weight than the rest.
/// </summary>
internal sealed class Classifier
{
    private const float ShareOfBayes = 0.15f, Smoothing = 0.1f;
    private const double PriorTexts = 2, LeastDivergence = 0.1, PowerOfDivergence = 0.25;

    private readonly float[] emphasis;
    private readonly bool[] isSeen;
    private readonly float[] weights; // term by term, and for each the categories
    private readonly float[] biases;

    public Classifier(IReadOnlyList<Example> examples, int terms)
    {
        Categories = [.. examples.Select(example => example.Lesson.Category).Distinct().OrderBy(category => category.Name, StringComparer.Ordinal)];
        var classes = examples.Select(example => Array.IndexOf(Categories, example.Lesson.Category)).ToArray();
        (emphasis, isSeen, weights) = (new float[terms], new bool[terms], new float[terms * Categories.Length]);
        SetEmphasis([.. examples.Select((example, at) => (example.Reading.Vector, classes[at]))]);
        List<(TextVector Vector, int Class)> emphasised = [.. examples.Select((example, at) => (Emphasised(example.Reading.Vector), classes[at]))];
        SetBayes(emphasised);
        var machine = SupportVectors.Train(emphasised, terms, Categories.Length);
        biases = Array.ConvertAll(machine, side => side.Bias);
        for (var at = 0; at < weights.Length; at++)
        {
            weights[at] += machine[at % machine.Length].Weights[at / machine.Length];
        }
    }

    public Category[] Categories { get; }

    /// <summary>A score for each of <see cref="Categories"/>; and the share of the text, from 0 to 1, that training texts had too.</summary>
    public (float[] Scores, double Familiarity) Score(TextVector text)
    {
        var (vector, scores, familiarity) = (Emphasised(text), biases.ToArray(), 0.0);
        for (var at = 0; at < vector.Terms.Length; at++)
        {
            familiarity += isSeen[vector.Terms[at]] ? text.Weights[at] * text.Weights[at] : 0;
            var row = RowOf(vector.Terms[at]);
            for (var index = 0; index < row.Length; index++)
            {
                scores[index] += vector.Weights[at] * row[index];
            }
        }

        return (scores, familiarity);
    }

    private Span<float> RowOf(int term) => weights.AsSpan(term * Categories.Length, Categories.Length);

    // A term's emphasis grows with the divergence (Kullback-Leibler) of its texts' categories from those of all texts.
    private void SetEmphasis(List<(TextVector Vector, int Class)> examples)
    {
        var prior = new double[Categories.Length];
        foreach (var (vector, index) in examples)
        {
            prior[index] += 1.0 / examples.Count;
            Array.ForEach(vector.Terms, term => RowOf(term)[index]++);
        }

        for (var term = 0; term < emphasis.Length; term++)
        {
            var (texts, divergence) = (Sum(RowOf(term)), 0.0);
            for (var index = 0; texts > 0 && index < prior.Length; index++)
            {
                var share = (RowOf(term)[index] + (PriorTexts * prior[index])) / (texts + PriorTexts);
                divergence += share * Math.Log(share / prior[index]);
            }

            (emphasis[term], isSeen[term]) = ((float)Math.Pow(LeastDivergence + divergence, PowerOfDivergence), texts > 0);
        }

        Array.Clear(weights);
    }

    // A term speaks for a category as far as it is rare in all the others.
    private void SetBayes(List<(TextVector Vector, int Class)> examples)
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

        var all = Sum(ofClass) + (Smoothing * isSeen.Count(seen => seen));
        foreach (var term in Enumerable.Range(0, isSeen.Length).Where(term => isSeen[term]))
        {
            var row = RowOf(term);
            var ofTerm = Sum(row) + Smoothing;
            for (var index = 0; index < row.Length; index++)
            {
                row[index] = -ShareOfBayes * MathF.Log((ofTerm - row[index]) / (all - ofClass[index]));
            }
        }
    }

    // The terms that the vocabulary lacks keep their part of the length, so a strange text scores near nothing.
    private TextVector Emphasised(TextVector text)
    {
        var (scaled, known, squares) = (new float[text.Weights.Length], 0f, 0f);
        for (var at = 0; at < scaled.Length; at++)
        {
            scaled[at] = text.Weights[at] * emphasis[text.Terms[at]];
            (known, squares) = (known + (text.Weights[at] * text.Weights[at]), squares + (scaled[at] * scaled[at]));
        }

        var length = (float)Math.Sqrt(squares + (Math.Max(0, 1 - known) * Math.Pow(LeastDivergence, 2 * PowerOfDivergence)));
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
