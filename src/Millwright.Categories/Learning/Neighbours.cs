using System.Buffers;

namespace Millwright.Categories;

/// <summary>Finds the labelled text that is most like a text, by the cosine of their vectors.</summary>
internal sealed class Neighbours
{
    // A term in more texts than this says little about any one of them, and would make each search slow.
    private const int CommonestTerm = 200;

    private readonly IReadOnlyList<Example> examples;
    private readonly List<(int Example, float Weight)>?[] uses;

    public Neighbours(IReadOnlyList<Example> examples, int terms)
    {
        this.examples = examples;
        uses = new List<(int, float)>?[terms];
        foreach (var (index, example) in examples.Index())
        {
            var vector = example.Reading.Vector;
            for (var at = 0; at < vector.Terms.Length; at++)
            {
                (uses[vector.Terms[at]] ??= new(1)).Add((index, vector.Weights[at]));
            }
        }
    }

    /// <summary>The nearest of the examples that are <paramref name="allowed"/>; null where none shares a term.</summary>
    public (Example Example, double Likeness)? Nearest(TextVector text, Func<Example, bool> allowed)
    {
        var likeness = ArrayPool<float>.Shared.Rent(examples.Count);
        Array.Clear(likeness, 0, examples.Count);
        for (var at = 0; at < text.Terms.Length; at++)
        {
            if (uses[text.Terms[at]] is { Count: <= CommonestTerm } sharing)
            {
                foreach (var (index, weight) in sharing)
                {
                    likeness[index] += weight * text.Weights[at];
                }
            }
        }

        var (nearest, best) = (-1, 0f);
        for (var index = 0; index < examples.Count; index++)
        {
            if (likeness[index] > best && allowed(examples[index]))
            {
                (nearest, best) = (index, likeness[index]);
            }
        }

        ArrayPool<float>.Shared.Return(likeness);
        return nearest < 0 ? null : (examples[nearest], best);
    }
}
