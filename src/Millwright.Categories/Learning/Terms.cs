namespace Millwright.Categories;

/// <summary>The sorts of term. Each is given a fixed share of a text's vector, however many terms it has.</summary>
internal enum TermSort
{
    Word,
    Letters,
    Pair,
    Keyword,
}

/// <summary>Cuts a normalised text into the terms that the classifier learns from. A term is a hash, with its sort in the low bits.</summary>
internal static class Terms
{
    public const int Sorts = 4;

    private const int MostLetters = 400, MostPairedWords = 12, PairedLetters = 4;
    private const ulong Offset = 14695981039346656037, Prime = 1099511628211; // FNV-1a

    public static TermSort SortOf(ulong term) => (TermSort)(term % Sorts);

    /// <summary>The terms in ascending order, each as often as it occurs.</summary>
    public static List<ulong> Of(string text, Evidence evidence)
    {
        var terms = new List<ulong>(Math.Min(text.Length, MostLetters) * 5);
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        terms.AddRange(words.Select(word => Term(Hash(word), TermSort.Word)));
        AddLetterRuns(terms, $" {text[..Math.Min(text.Length, MostLetters)]} ");

        // The beginnings of any two words, in either order: "hose leak" is "leaking at hose".
        var beginnings = words.Take(MostPairedWords)
            .Select(word => Hash(word.AsSpan(0, Math.Min(word.Length, Words.IsUnspaced(word[0]) ? 2 : PairedLetters))))
            .Distinct().Order().ToArray();
        for (var one = 0; one < beginnings.Length; one++)
        {
            for (var other = one + 1; other < beginnings.Length; other++)
            {
                terms.Add(Term(((beginnings[one] * Prime) ^ beginnings[other]) * Prime, TermSort.Pair));
            }
        }

        foreach (var match in evidence.Matches.Where(match => match.Cue.Role != Role.Ordinary))
        {
            terms.Add(Term(Hash(match.Keyword), TermSort.Keyword));
            terms.Add(Term((Hash(match.Cue.Category?.Name) ^ (ulong)match.Cue.Role) * Prime, TermSort.Keyword));
        }

        terms.Sort();
        return terms;
    }

    // Runs of two to five letters. A letter of Korean or Chinese says as much as two or three of ours: one to three of those.
    private static void AddLetterRuns(List<ulong> terms, string text)
    {
        for (var from = 0; from < text.Length; from++)
        {
            var (hash, width) = (Offset, 0);
            for (var at = from; at < text.Length && (width += Words.IsUnspaced(text[at]) ? 2 : 1) <= (Words.IsUnspaced(text[at]) ? 6 : 5); at++)
            {
                hash = (hash ^ text[at]) * Prime;
                if (width >= 2)
                {
                    terms.Add(Term(hash, TermSort.Letters));
                }
            }
        }
    }

    private static ulong Hash(ReadOnlySpan<char> letters)
    {
        var hash = Offset;
        foreach (var letter in letters)
        {
            hash = (hash ^ letter) * Prime;
        }

        return hash;
    }

    private static ulong Term(ulong hash, TermSort sort) => (hash * Sorts) + (ulong)sort;
}
