using System.Buffers;

namespace Millwright.Categories;

/// <summary>A labelled text, and the cosine between its vector and that of the text that was looked up.</summary>
internal readonly record struct NearestText(TrainingExample Example, double Similarity);

/// <summary>Finds the labelled text that is most like a text, by the cosine of their vectors.</summary>
internal sealed class NearestTexts
{
    // A term in more texts than this says little about any one of them, and would make each search slow.
    private const int CommonestTerm = 200;

    private readonly IReadOnlyList<TrainingExample> _examples;
    private readonly List<(int Example, float Weight)>?[] _examplesOfTerm;

    public NearestTexts(IReadOnlyList<TrainingExample> examples, int terms)
    {
        _examples = examples;
        _examplesOfTerm = new List<(int, float)>?[terms];
        foreach (var (index, example) in examples.Index())
        {
            var vector = example.Features.Vector;
            for (var at = 0; at < vector.Terms.Length; at++)
            {
                (_examplesOfTerm[vector.Terms[at]] ??= new(1)).Add((index, vector.Weights[at]));
            }
        }
    }

    /// <summary>The nearest of the examples that are <paramref name="allowed"/>; null where none shares a term.</summary>
    public NearestText? Nearest(TextVector text, Func<TrainingExample, bool> allowed)
    {
        var similarity = ArrayPool<float>.Shared.Rent(_examples.Count);
        Array.Clear(similarity, 0, _examples.Count);
        for (var at = 0; at < text.Terms.Length; at++)
        {
            if (_examplesOfTerm[text.Terms[at]] is { Count: <= CommonestTerm } sharing)
            {
                foreach (var (index, weight) in sharing)
                {
                    similarity[index] += weight * text.Weights[at];
                }
            }
        }

        var nearest = -1;
        var best = 0f;
        for (var index = 0; index < _examples.Count; index++)
        {
            if (similarity[index] > best && allowed(_examples[index]))
            {
                nearest = index;
                best = similarity[index];
            }
        }

        ArrayPool<float>.Shared.Return(similarity);
        return nearest < 0 ? null : new NearestText(_examples[nearest], best);
    }
}
