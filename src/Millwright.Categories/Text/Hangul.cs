using System.Text;

namespace Millwright.Categories;

/// <summary>Korean syllables and their letters, by the arithmetic of the Unicode Standard, section 3.12.</summary>
internal static class Hangul
{
    private const char FirstSyllable = '\uAC00', LastSyllable = '\uD7A3';
    private const char FirstLead = '\u1100', FirstVowel = '\u1161', NoTail = '\u11A7';
    private const int Leads = 19, Vowels = 21, Tails = 28;

    /// <summary>Joins a letter to the syllable that ends a word, for text that was saved letter by letter.</summary>
    public static bool TryCompose(StringBuilder word, char letter)
    {
        var last = word.Length == 0 ? ' ' : word[^1];
        if (letter - FirstVowel is >= 0 and < Vowels && last - FirstLead is >= 0 and < Leads)
        {
            word[^1] = (char)(FirstSyllable + ((((last - FirstLead) * Vowels) + (letter - FirstVowel)) * Tails));
            return true;
        }

        if (letter - NoTail is > 0 and < Tails && IsSyllable(last) && (last - FirstSyllable) % Tails == 0)
        {
            word[^1] = (char)(last + (letter - NoTail));
            return true;
        }

        return false;
    }

    public static bool IsSyllable(char letter) => letter is >= FirstSyllable and <= LastSyllable;
}
