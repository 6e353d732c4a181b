using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Tells a misspelling of a known word from a different word.</summary>
internal static class Misspellings
{
    // The edit distance costs the square of the length, and nothing longer is a word.
    private const int LongestWord = 40;
    private const int MostEdits = 2;

    // The shorter a word, the likelier that an edit makes another real word. So each sort of edit needs a least length.
    private const int ShortestWord = 5;
    private const int ShortestForChangedVowel = 6;
    private const int ShortestForAddedLetter = 7;
    private const int ShortestForAnyEdit = 8;
    private const int ShortestForTwoEditsThatSoundAlike = 7;
    private const int ShortestForAnyTwoEdits = 10;

    // A vowel is misspelt in the unstressed end of a word. One changed earlier makes another word.
    private const int LettersOfEnding = 3;

    /// <summary>
    /// The meaning of the known word that <paramref name="word"/> is a misspelling of; null where there is none, or where
    /// two are equally near whose meanings are neither equal nor <paramref name="alike"/>.
    /// </summary>
    public static T? Nearest<T>(string word, IEnumerable<KeyValuePair<string, T>> known, Func<T, T, bool>? alike = null)
        where T : class
    {
        (T? Meaning, int Edits) best = (null, int.MaxValue);
        foreach (var (candidate, meaning) in known)
        {
            if (Edits(word, candidate) is not { } edits || edits > best.Edits)
            {
                continue;
            }

            if (edits < best.Edits)
            {
                best = (meaning, edits);
                continue;
            }

            var agrees = best.Meaning is { } held && (meaning.Equals(held) || alike?.Invoke(meaning, held) == true);
            if (!agrees)
            {
                best.Meaning = null;
            }
        }

        return best.Meaning;
    }

    /// <summary>The edit distance, where it is that of a likely misspelling; else null.</summary>
    private static int? Edits(string word, string known)
    {
        var shorter = Math.Min(word.Length, known.Length);
        var longer = Math.Max(word.Length, known.Length);
        if (shorter < ShortestWord || longer > LongestWord || longer - shorter > MostEdits)
        {
            return null;
        }

        // Words that differ in their first letter or in a digit are too often different words.
        if (word[0] != known[0] || !word.Where(char.IsDigit).SequenceEqual(known.Where(char.IsDigit)))
        {
            return null;
        }

        var edits = EditDistance.Between(word, known);
        var mayGoBySound = shorter >= ShortestForTwoEditsThatSoundAlike && longer >= ShortestForAnyEdit;
        var isMisspelling = edits switch
        {
            0 => true,
            1 => shorter >= ShortestForAnyEdit || IsLikelyEditOfShortWord(word, known),
            MostEdits => shorter >= ShortestForAnyTwoEdits || (mayGoBySound && SoundAlike(word, known)),
            _ => false,
        };
        return isMisspelling ? edits : null;
    }

    // In a short word, a letter added or changed mostly makes another word: stream and steam, looking and leaking.
    private static bool IsLikelyEditOfShortWord(string word, string known)
    {
        var dropsLetter = word.Length < known.Length;
        if (dropsLetter)
        {
            return true;
        }

        if (word.Length > known.Length)
        {
            var repeatsLetter = word.Distinct().SequenceEqual(known.Distinct());
            return repeatsLetter || known.Length >= ShortestForAddedLetter;
        }

        var swapsLetters = word.Order().SequenceEqual(known.Order());
        return swapsLetters || ChangesVowelOfEnding(word, known);
    }

    private static bool ChangesVowelOfEnding(string word, string known)
    {
        var differsInEnding = word.AsSpan().CommonPrefixLength(known) >= word.Length - LettersOfEnding;
        return word.Length >= ShortestForChangedVowel && differsInEnding && !word.EndsWith('e') && SoundAlike(word, known);
    }

    private static bool SoundAlike(string one, string other) => Consonants(one).SequenceEqual(Consonants(other));

    // A doubled consonant counts once, and k counts as c.
    private static IEnumerable<char> Consonants(string word) =>
        word.Where((letter, at) => !"aeiouy".Contains(letter) && (at == 0 || word[at - 1] != letter))
            .Select(letter => letter == 'k' ? 'c' : letter);
}
