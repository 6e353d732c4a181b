namespace Millwright.Categories;

/// <summary>The types of term. Each is given a fixed share of a text's vector, however many terms it has.</summary>
internal enum TermType
{
    Word,
    Letters,
    Pair,
    Keyword,
}

/// <summary>
/// Cuts a normalised text into the terms that the classifier learns from. A term is a hash, with its type in the low bits.
/// </summary>
internal static class Terms
{
    public const int Types = 4;

    // These cap the work on a long text, whose subject stands at its start.
    private const int MostLetters = 400;
    private const int MostPairedWords = 12;

    // Words are paired by their first letters, so that their endings do not matter.
    private const int PairedLetters = 4;
    private const int PairedUnspacedLetters = 2;

    // Character n-grams are two to five letters. A Korean or Chinese letter says more, and counts as two: one to three of those.
    private const int NarrowestRun = 2;
    private const int WidestRun = 5;
    private const int WidestUnspacedRun = 6;
    private const int WidthOfUnspacedLetter = 2;

    // Only a first guess at the size of the list.
    private const int TermsPerLetter = 5;

    // The constants of the FNV-1a hash.
    private const ulong Offset = 14695981039346656037;
    private const ulong Prime = 1099511628211;

    public static TermType TypeOf(ulong term) => (TermType)(term % Types);

    /// <summary>The terms in ascending order, each as often as it occurs.</summary>
    public static List<ulong> Of(string text, KeywordEvidence evidence)
    {
        var terms = new List<ulong>(Math.Min(text.Length, MostLetters) * TermsPerLetter);
        var words = text.Split(' ', StringSplitOptions.RemoveEmptyEntries);
        terms.AddRange(words.Select(word => Term(Hash(word), TermType.Word)));
        AddLetterRuns(terms, $" {text[..Math.Min(text.Length, MostLetters)]} ");
        AddWordPairs(terms, words);
        foreach (var match in evidence.Matches.Where(match => match.Cue.Role != KeywordRole.Ordinary))
        {
            var meaning = (Hash(match.Cue.Category?.Name) ^ (ulong)match.Cue.Role) * Prime;
            terms.Add(Term(Hash(match.Keyword), TermType.Keyword));
            terms.Add(Term(meaning, TermType.Keyword));
        }

        terms.Sort();
        return terms;
    }

    // Any two words, in either order, so that "hose leak" shares a term with "leaking at hose".
    private static void AddWordPairs(List<ulong> terms, string[] words)
    {
        var beginnings = words.Take(MostPairedWords).Select(HashOfBeginning).Distinct().Order().ToArray();
        for (var one = 0; one < beginnings.Length; one++)
        {
            for (var other = one + 1; other < beginnings.Length; other++)
            {
                var pair = ((beginnings[one] * Prime) ^ beginnings[other]) * Prime;
                terms.Add(Term(pair, TermType.Pair));
            }
        }
    }

    private static ulong HashOfBeginning(string word)
    {
        var letters = TextWords.IsUnspaced(word[0]) ? PairedUnspacedLetters : PairedLetters;
        return Hash(word.AsSpan(0, Math.Min(word.Length, letters)));
    }

    private static void AddLetterRuns(List<ulong> terms, string text)
    {
        for (var from = 0; from < text.Length; from++)
        {
            var hash = Offset;
            var width = 0;
            for (var at = from; at < text.Length; at++)
            {
                var isUnspaced = TextWords.IsUnspaced(text[at]);
                width += isUnspaced ? WidthOfUnspacedLetter : 1;
                if (width > (isUnspaced ? WidestUnspacedRun : WidestRun))
                {
                    break;
                }

                hash = (hash ^ text[at]) * Prime;
                if (width >= NarrowestRun)
                {
                    terms.Add(Term(hash, TermType.Letters));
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

    private static ulong Term(ulong hash, TermType type) => (hash * Types) + (ulong)type;
}
