using System.Globalization;
using System.Text;

namespace Millwright.Categories;

/// <summary>Cuts text into words, in one spelling whatever its case, accents or width. It needs no ICU.</summary>
internal static class TextWords
{
    /// <summary>A description's subject stands at its start; what follows this many characters is not read.</summary>
    public const int LongestText = 2000;

    // The full-width forms of ASCII lie this far above it.
    private const int FullWidthOffset = 0xFEE0;

    // Each letter here is replaced by the one at the same place in Plain.
    private const string Accented =
        "àáâãäåāăąạảấầẩẫậắằẳẵặçćčďđèéêëēėęěẹẻẽếềểễệğìíîïīįıİỉịĩłľñńňòóôõöøōőơọỏốồổỗộớờởỡợřśşšșţťțùúûüūůűưũụủứừửữựýÿỳỹźżžёάέήίόύώς";

    private const string Plain =
        "aaaaaaaaaaaaaaaaaaaaacccddeeeeeeeeeeeeeeeegiiiiiiiiiiillnnnooooooooooooooooooooorsssstttuuuuuuuuuuuuuuuuyyyyzzzеαεηιουωσ";

    /// <summary>The words of a text. Apostrophes join (<c>wont</c>), and so do initials (<c>L/H</c>, <c>P.M.</c>).</summary>
    public static List<string> Of(string text)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        var span = text.AsSpan(0, Math.Min(text.Length, LongestText));
        for (var i = 0; i < span.Length; i++)
        {
            if (IsPartOfWord(span[i]))
            {
                Append(word, span[i]);
            }
            else if (word.Length > 0 && !Joins(span, i))
            {
                words.Add(word.ToString());
                word.Clear();
            }
        }

        if (word.Length > 0)
        {
            words.Add(word.ToString());
        }

        return words;
    }

    /// <summary>A text's words, a space between each two: equal for texts that differ only in how they were typed.</summary>
    public static string Normalise(string text) => string.Join(' ', Of(text));

    /// <summary>A name with its words run together, except between two digits: 1.10 is not 11.0.</summary>
    public static string Key(string name) => Key(Of(name));

    public static string Key(IEnumerable<string> words)
    {
        var key = new StringBuilder();
        foreach (var word in words)
        {
            if (key.Length > 0 && char.IsDigit(key[^1]) && char.IsDigit(word[0]))
            {
                key.Append(' ');
            }

            key.Append(word);
        }

        return key.ToString();
    }

    /// <summary>Whether a letter is of a script that runs words or their endings together: Thai, kana, Han, Hangul.</summary>
    public static bool IsUnspaced(char letter) => letter is (>= '\u0E00' and <= '\u0EFF') or (>= '\u3040' and <= '\uD7A3');

    private static bool IsPartOfWord(char letter) =>
        char.IsLetterOrDigit(letter)
        || (!char.IsAscii(letter) && IsCombiningMark(letter));

    private static bool IsCombiningMark(char letter) =>
        char.GetUnicodeCategory(letter) is UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    // Combining accents, and the Arabic vowel signs.
    private static bool IsOptionalMark(char letter) => letter is (>= '\u0300' and <= '\u036F') or (>= '\u064B' and <= '\u0652');

    private static bool Joins(ReadOnlySpan<char> text, int at) => text[at] switch
    {
        // Apostrophes, the soft hyphen, and the zero-width space and joiner.
        '\'' or '’' or '\u00AD' or '\u200B' or '\u200D' => true,
        '/' or '.' => IsInitial(text, at - 1) && IsInitial(text, at + 1),
        _ => false,
    };

    private static bool IsInitial(ReadOnlySpan<char> text, int at) =>
        at < text.Length && char.IsAsciiLetter(text[at])
        && (at == 0 || !char.IsLetterOrDigit(text[at - 1]))
        && (at + 1 == text.Length || !char.IsLetterOrDigit(text[at + 1]));

    private static void Append(StringBuilder word, char written)
    {
        var isFullWidth = written is >= '！' and <= '～';
        var letter = char.ToLowerInvariant(isFullWidth ? (char)(written - FullWidthOffset) : written);
        if (char.IsAscii(letter))
        {
            word.Append(letter);
        }
        else if (LettersOfLigature(letter) is { } letters)
        {
            word.Append(letters);
        }
        else if (!IsOptionalMark(letter) && !Hangul.TryCompose(word, letter))
        {
            var accent = Accented.IndexOf(letter);
            word.Append(accent < 0 ? letter : Plain[accent]);
        }
    }

    private static string? LettersOfLigature(char letter) => letter switch
    {
        'ß' => "ss",
        'æ' => "ae",
        'œ' => "oe",
        _ => null,
    };
}
