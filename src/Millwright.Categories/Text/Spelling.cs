using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Tells a slip of the pen from another word.</summary>
internal static class Spelling
{
    private const int LongestWord = 40;

    /// <summary>
    /// The meaning of the known word that <paramref name="word"/> is a misspelling of; null where there is none, or where
    /// two are equally near whose meanings are neither equal nor <paramref name="alike"/>.
    /// </summary>
    public static T? Nearest<T>(string word, IEnumerable<KeyValuePair<string, T>> known, Func<T, T, bool>? alike = null)
        where T : class
    {
        (T? Meaning, int Slips) best = (null, int.MaxValue);
        foreach (var (candidate, meaning) in known)
        {
            if (Slips(word, candidate) is not { } slips || slips > best.Slips)
            {
                continue;
            }

            var agrees = best.Meaning is { } held && (meaning.Equals(held) || alike?.Invoke(meaning, held) == true);
            best = (slips < best.Slips ? meaning : agrees ? best.Meaning : null, slips);
        }

        return best.Meaning;
    }

    // Short words, and words that differ in their first letter or in a digit, are too often words in their own right.
    private static int? Slips(string word, string known)
    {
        var (shorter, longer) = (Math.Min(word.Length, known.Length), Math.Max(word.Length, known.Length));
        if (shorter < 5 || longer > LongestWord || longer - shorter > 2 || word[0] != known[0]
            || !word.Where(char.IsDigit).SequenceEqual(known.Where(char.IsDigit)))
        {
            return null;
        }

        var slips = EditDistance.Between(word, known);
        var isSlip = slips switch
        {
            0 => true,
            1 => shorter >= 8 || IsShortSlip(word, known),
            2 => shorter >= 10 || (shorter >= 7 && longer >= 8 && SoundAlike(word, known)),
            _ => false,
        };
        return isSlip ? slips : null;
    }

    // In a short word, a letter added or changed mostly makes another word: stream and steam, looking and leaking.
    private static bool IsShortSlip(string word, string known) =>
        word.Length < known.Length
        || word.Order().SequenceEqual(known.Order())
        || (word.Length > known.Length && (known.Length >= 7 || word.Distinct().SequenceEqual(known.Distinct())))
        || (word.Length == known.Length && word.Length > 5 && SoundAlike(word, known) && word.AsSpan().CommonPrefixLength(known) >= word.Length - 3
            && !word.EndsWith('e'));

    private static bool SoundAlike(string one, string other) => Consonants(one).SequenceEqual(Consonants(other));

    private static IEnumerable<char> Consonants(string word) =>
        word.Where((letter, at) => !"aeiouy".Contains(letter) && (at == 0 || word[at - 1] != letter))
            .Select(letter => letter == 'k' ? 'c' : letter);
}
