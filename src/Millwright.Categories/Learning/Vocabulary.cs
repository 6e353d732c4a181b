using System.Runtime.InteropServices;

namespace Millwright.Categories;

/// <summary>A text as weights on the vocabulary's terms. With the terms that the vocabulary lacks, its length would be 1.</summary>
/// <param name="Terms">Places in the vocabulary, ascending.</param>
/// <param name="Weights">One for each term.</param>
internal sealed record TextVector(int[] Terms, float[] Weights);

/// <summary>The terms of the labelled texts, each weighed by its rarity in the whole log (TF-IDF).</summary>
internal sealed class Vocabulary
{
    private const int MostTerms = 1 << 18;

    // By TermSort.
    private static readonly float[] Shares = [0.6f, 1f, 0.5f, 0.4f];

    private readonly Dictionary<ulong, (int Place, float Rarity)> known = [];
    private readonly float rarest;

    public Vocabulary(IReadOnlyCollection<List<ulong>> labelled, IEnumerable<List<ulong>> others)
    {
        var uses = new Dictionary<ulong, (int Texts, bool IsLabelled)>();
        var texts = 0;
        foreach (var terms in labelled.Concat(others))
        {
            var isLabelled = texts++ < labelled.Count;
            foreach (var term in terms.Where((term, at) => at == 0 || terms[at - 1] != term))
            {
                ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, term, out _);
                use = (use.Texts + 1, use.IsLabelled || isLabelled);
            }
        }

        // Places follow the order of the hashes, so that a text's sorted terms give ascending places.
        var kept = uses.Where(use => use.Value.IsLabelled).OrderByDescending(use => use.Value.Texts).ThenBy(use => use.Key).Take(MostTerms);
        float Rarity(int textsWithTerm) => 1 + MathF.Log((1f + texts) / (1f + textsWithTerm));
        foreach (var (term, use) in kept.OrderBy(use => use.Key))
        {
            known[term] = (Count++, Rarity(use.Texts));
        }

        foreach (var (term, use) in uses.Where(use => use.Value.Texts > 1))
        {
            known.TryAdd(term, (-1, Rarity(use.Texts)));
        }

        rarest = Rarity(1);
    }

    public int Count { get; }

    /// <summary>The vector of a text's sorted terms.</summary>
    public TextVector VectorOf(List<ulong> terms)
    {
        Span<float> squares = stackalloc float[Terms.Sorts];
        var found = new List<(int Place, int Sort, float Weight)>(terms.Count);
        for (int at = 0, next; at < terms.Count; at = next)
        {
            next = at + 1;
            while (next < terms.Count && terms[next] == terms[at])
            {
                next++;
            }

            var (place, rarity) = known.GetValueOrDefault(terms[at], (-1, rarest));
            var (sort, weight) = ((int)Terms.SortOf(terms[at]), next == at + 1 ? rarity : rarity * (1 + MathF.Log(next - at)));
            squares[sort] += weight * weight;
            if (place >= 0)
            {
                found.Add((place, sort, weight));
            }
        }

        var whole = 0f;
        for (var sort = 0; sort < Terms.Sorts; sort++)
        {
            whole += squares[sort] > 0 ? Shares[sort] * Shares[sort] : 0;
        }

        var vector = new TextVector(new int[found.Count], new float[found.Count]);
        for (var at = 0; at < found.Count; at++)
        {
            var (place, sort, weight) = found[at];
            (vector.Terms[at], vector.Weights[at]) = (place, weight * Shares[sort] / MathF.Sqrt(squares[sort] * whole));
        }

        return vector;
    }
}
