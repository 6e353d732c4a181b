using System.Text;

namespace Millwright.Logs;

/// <summary>Text without case, accents or punctuation. The program has no ICU, so the accents are our own table.</summary>
internal static class Spelling
{
    // Each letter of the first text folds to the letter at its place in the second. A line is: European Latin; Vietnamese;
    // Russian and Arabic; half-width kana; voiced kana, whose mark is a letter of its own in half width.
    private const string Accented =
        "àáâãäåāăąçćčďèéêëēėęěğìíîïīıİłñńňòóôõöøőřśšşșťţțùúûüūůűýÿźżž"
        + "đĩũơưạảấầẩẫậắằẳẵặẹẻẽếềểễệỉịọỏốồổỗộớờởỡợụủứừửữựỳỵỷỹ"
        + "ёйأإآٱةىیک"
        + "ｦｧｨｩｪｫｬｭｮｯｰｱｲｳｴｵｶｷｸｹｺｻｼｽｾｿﾀﾁﾂﾃﾄﾅﾆﾇﾈﾉﾊﾋﾌﾍﾎﾏﾐﾑﾒﾓﾔﾕﾖﾗﾘﾙﾚﾛﾜﾝ"
        + "ガギグゲゴザジズゼゾダヂヅデドバパビピブプベペボポヴ";

    private const string Plain =
        "aaaaaaaaacccdeeeeeeeegiiiiiiilnnnooooooorsssstttuuuuuuuyyzzz"
        + "diuouaaaaaaaaaaaaeeeeeeeeiioooooooooooouuuuuuuyyyy"
        + "еиااااهييك"
        + "ヲァィゥェォャュョッーアイウエオカキクケコサシスセソタチツテトナニヌネノハヒフヘホマミムメモヤユヨラリルレロワン"
        + "カキクケコサシスセソタチツテトハハヒヒフフヘヘホホウ";

    public static char Fold(char letter)
    {
        if (char.IsAscii(letter))
        {
            return char.IsAsciiLetterUpper(letter) ? (char)(letter | 0x20) : letter;
        }

        var lower = char.ToLowerInvariant(Narrow(letter));
        var index = Accented.IndexOf(lower);
        return index < 0 ? lower : Plain[index];
    }

    /// <summary>The ASCII form of a full-width character, or of an Arabic, Persian, Devanagari or Thai digit.</summary>
    public static char Narrow(char letter) => letter switch
    {
        < '\u0660' => letter,
        >= '！' and <= '～' => (char)(letter - '！' + '!'),
        _ when char.IsDigit(letter) => (char)('0' + (int)char.GetNumericValue(letter)),
        _ => letter,
    };

    /// <summary>
    /// The folded runs of digits, and of letters of one script. With <paramref name="splitCamelCase"/>, a capital begins a word too.
    /// </summary>
    public static List<string> Words(ReadOnlySpan<char> text, bool splitCamelCase = false)
    {
        var words = new List<string>();
        var word = new StringBuilder();
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            if (IsAccentMark(letter) || IsLetterSpacing(text, i))
            {
                continue;
            }

            var isInWord = IsInWord(letter) && letter is not ('º' or 'ª');
            var folded = Fold(letter);
            if (word.Length > 0 && (!isInWord || !AreOfOneSort(word[^1], folded) || (splitCamelCase && BeginsCamelWord(text, i))))
            {
                words.Add(word.ToString());
                word.Clear();
            }

            if (isInWord)
            {
                switch (letter)
                {
                    case 'ß':
                        word.Append("ss");
                        break;
                    case 'œ':
                        word.Append("oe");
                        break;
                    default:
                        word.Append(folded);
                        break;
                }
            }
            else if (letter == '№')
            {
                words.Add("no");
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

    /// <summary>
    /// Whether this is a mark that leaves its word the same: an accent written after its letter, as macOS writes them; an Arabic vowel
    /// or stretching line; the voicing of a kana.
    /// </summary>
    public static bool IsAccentMark(char letter) =>
        letter >= '\u0300'
        && letter is <= '\u036F' or '\u0640' or (>= '\u064B' and <= '\u065F') or '\u0670' or '\u3099' or '\u309A' or '\uFF9E' or '\uFF9F';

    /// <summary>Whether this is a letter, a digit, or a vowel or tone that Thai writes above or below a letter.</summary>
    public static bool IsInWord(char letter) =>
        char.IsLetterOrDigit(letter) || letter is '\u0E31' or (>= '\u0E34' and <= '\u0E3A') or (>= '\u0E47' and <= '\u0E4E');

    public static bool HasDigit(ReadOnlySpan<char> text) => text.ContainsAnyInRange('0', '9');

    /// <summary>Whether this is white space between two lone characters, as forms stretch a word across its cell: "合 计".</summary>
    private static bool IsLetterSpacing(ReadOnlySpan<char> text, int i)
    {
        return char.IsWhiteSpace(text[i])
            && text[..i].TrimEnd() is [.. var before, var left] && Scripts.IsUnspaced(left)
            && text[i..].TrimStart() is [var right, .. var after] && Scripts.IsUnspaced(right)
            && (before.IsEmpty || !IsInWord(before[^1]))
            && (after.IsEmpty || !IsInWord(after[0]));
    }

    private static bool AreOfOneSort(char one, char other) =>
        char.IsDigit(one) == char.IsDigit(other) && Scripts.Of(one) == Scripts.Of(other);

    private static bool BeginsCamelWord(ReadOnlySpan<char> text, int i) =>
        char.IsUpper(text[i])
            && (char.IsLower(text[i - 1]) || (i + 2 < text.Length && char.IsLower(text[i + 1]) && char.IsLower(text[i + 2])));
}
