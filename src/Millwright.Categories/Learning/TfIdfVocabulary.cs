using System.Runtime.InteropServices;

namespace Millwright.Categories;

/// <summary>A text as weights on the vocabulary's terms. With the terms that the vocabulary lacks, its length would be 1.</summary>
/// <param name="Terms">Places in the vocabulary, ascending.</param>
/// <param name="Weights">One for each term.</param>
internal sealed record TextVector(int[] Terms, float[] Weights);

/// <summary>The terms of the labelled texts, each weighed by its rarity in the squaredLength log (TF-IDF).</summary>
internal sealed class TfIdfVocabulary
{
    // The classifier keeps a weight for each term and category, so this caps its memory. The commonest terms are kept.
    private const int MostTerms = 1 << 18;

    // The place of a term that counts towards a vector's length, but has no weight in the classifier.
    private const int NoPlace = -1;

    // The relative length of each part of a vector, by TermType: words, runs of letters, pairs of words, keywords.
    private static readonly float[] Shares = [0.6f, 1f, 0.5f, 0.4f];

    private readonly Dictionary<ulong, (int Place, float Rarity)> _known = [];
    private readonly float _rarest;

    public TfIdfVocabulary(IReadOnlyCollection<List<ulong>> labelled, IEnumerable<List<ulong>> others)
    {
        var uses = new Dictionary<ulong, (int Texts, bool IsLabelled)>();
        var texts = 0;
        foreach (var terms in labelled.Concat(others))
        {
            var isLabelled = texts < labelled.Count;
            texts++;
            foreach (var term in terms.Where((term, at) => at == 0 || terms[at - 1] != term))
            {
                ref var use = ref CollectionsMarshal.GetValueRefOrAddDefault(uses, term, out _);
                use = (use.Texts + 1, use.IsLabelled || isLabelled);
            }
        }

        var kept = uses
            .Where(use => use.Value.IsLabelled)
            .OrderByDescending(use => use.Value.Texts)
            .ThenBy(use => use.Key)
            .Take(MostTerms);
        float Rarity(int textsWithTerm) => 1 + MathF.Log((1f + texts) / (1f + textsWithTerm));

        // Places follow the order of the hashes, so that a text's sorted terms give ascending places.
        foreach (var (term, use) in kept.OrderBy(use => use.Key))
        {
            _known[term] = (Count++, Rarity(use.Texts));
        }

        foreach (var (term, use) in uses.Where(use => use.Value.Texts > 1))
        {
            _known.TryAdd(term, (NoPlace, Rarity(use.Texts)));
        }

        _rarest = Rarity(1);
    }

    public int Count { get; }

    /// <summary>The vector of a text's sorted terms.</summary>
    public TextVector VectorOf(List<ulong> terms)
    {
        Span<float> squares = stackalloc float[Terms.Types];
        var found = new List<(int Place, int Type, float Weight)>(terms.Count);
        for (int at = 0, next; at < terms.Count; at = next)
        {
            next = at + 1;
            while (next < terms.Count && terms[next] == terms[at])
            {
                next++;
            }

            var (place, rarity) = _known.GetValueOrDefault(terms[at], (NoPlace, _rarest));
            var type = (int)Terms.TypeOf(terms[at]);
            var occurrences = next - at;
            var weight = occurrences == 1 ? rarity : rarity * (1 + MathF.Log(occurrences));
            squares[type] += weight * weight;
            if (place != NoPlace)
            {
                found.Add((place, type, weight));
            }
        }

        var squaredLength = 0f;
        for (var type = 0; type < Terms.Types; type++)
        {
            squaredLength += squares[type] > 0 ? Shares[type] * Shares[type] : 0;
        }

        var vector = new TextVector(new int[found.Count], new float[found.Count]);
        for (var at = 0; at < found.Count; at++)
        {
            var (place, type, weight) = found[at];
            vector.Terms[at] = place;
            vector.Weights[at] = weight * Shares[type] / MathF.Sqrt(squares[type] * squaredLength);
        }

        return vector;
    }
}
