using System.Text;

namespace Millwright.Logs;

/// <summary>Text without case, accents or punctuation. The program has no ICU, so the accents are our own table.</summary>
internal static class Spelling
{
    private const string Accented = "àáâãäåāăąçćčďèéêëēėęěğìíîïīıİłñńňòóôõöøőřśšşșťţțùúûüūůűýÿźżž";
    private const string Plain = "aaaaaaaaacccdeeeeeeeegiiiiiiilnnnooooooorsssstttuuuuuuuyyzzz";

    public static char Fold(char letter)
    {
        if (char.IsAscii(letter))
        {
            return char.IsAsciiLetterUpper(letter) ? (char)(letter | 0x20) : letter;
        }

        var lower = char.ToLowerInvariant(letter);
        var index = Accented.IndexOf(lower);
        return index < 0 ? lower : Plain[index];
    }

    /// <summary>The folded runs of letters and of digits; with <paramref name="splitCamelCase"/>, a capital begins a word too.</summary>
    public static List<string> Words(ReadOnlySpan<char> text, bool splitCamelCase = false)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            if (IsAccentMark(letter))
            {
                continue;
            }

            var isInWord = char.IsLetterOrDigit(letter) && letter is not ('º' or 'ª');
            if (word.Length > 0
                && (!isInWord || char.IsDigit(letter) != char.IsDigit(word[^1]) || (splitCamelCase && BeginsCamelWord(text, i))))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isInWord)
            {
                _ = letter switch { 'ß' => word.Append("ss"), 'œ' => word.Append("oe"), _ => word.Append(Fold(letter)) };
            }
        }

        if (word.Length > 0)
        {
            words.Add(word.ToString());
        }

        return words;
    }

    /// <summary>The words, with one space between them.</summary>
    public static string Phrase(ReadOnlySpan<char> text) => string.Join(' ', Words(text));

    /// <summary>The text on one line, each run of white space as one space.</summary>
    public static string Tidy(string text) => string.Join(' ', text.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries));

    /// <summary>Whether this is an accent written after its letter, as macOS writes them.</summary>
    public static bool IsAccentMark(char letter) => letter is >= '\u0300' and <= '\u036F';

    public static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');

    private static bool BeginsCamelWord(ReadOnlySpan<char> text, int i) =>
        char.IsUpper(text[i])
            && (char.IsLower(text[i - 1]) || (i + 2 < text.Length && char.IsLower(text[i + 1]) && char.IsLower(text[i + 2])));
}
