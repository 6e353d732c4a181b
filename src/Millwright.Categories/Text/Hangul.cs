using System.Text;

namespace Millwright.Categories;

/// <summary>Korean syllables and their letters, by the arithmetic of the Unicode Standard, section 3.12.</summary>
internal static class Hangul
{
    private const char FirstSyllable = '\uAC00';
    private const char LastSyllable = '\uD7A3';
    private const char FirstLead = '\u1100';
    private const char FirstVowel = '\u1161';
    private const char NoTail = '\u11A7';
    private const int Leads = 19;
    private const int Vowels = 21;
    private const int Tails = 28;

    /// <summary>Joins a letter to the syllable that ends a word, for text that was saved letter by letter.</summary>
    public static bool TryCompose(StringBuilder word, char letter)
    {
        var last = word.Length == 0 ? ' ' : word[^1];
        var lead = last - FirstLead;
        var vowel = letter - FirstVowel;
        if (lead is >= 0 and < Leads && vowel is >= 0 and < Vowels)
        {
            word[^1] = (char)(FirstSyllable + (((lead * Vowels) + vowel) * Tails));
            return true;
        }

        var tail = letter - NoTail;
        var lacksTail = IsSyllable(last) && (last - FirstSyllable) % Tails == 0;
        if (lacksTail && tail is > 0 and < Tails)
        {
            word[^1] = (char)(last + tail);
            return true;
        }

        return false;
    }

    public static bool IsSyllable(char letter) => letter is >= FirstSyllable and <= LastSyllable;
}
