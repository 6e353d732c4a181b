using System.Globalization;
using System.Text;

namespace Millwright.Reports.Pdf;

/// <summary>Replaces Arabic and Persian letters by the presentation forms that join them to their neighbours.</summary>
internal static class ArabicJoining
{
    private const char Lam = '\u0644';

    /// <summary>The stroke that stretches a joint.</summary>
    private const char Tatweel = '\u0640';

    /// <summary>After lam, each makes one glyph with it. The glyphs are in this order, two for each: isolated and final.</summary>
    private const string Alefs = "\u0622\u0623\u0625\u0627";
    private const int FirstLamAlef = 0xFEF5;

    /// <summary>How many forms each letter from U+0621 to U+064A has. The forms stand in the same order from U+FE80.</summary>
    private const string FormCounts = "122224242444442222444444440000004444444224";
    private const int FirstLetter = 0x0621;
    private const int FirstForm = 0xFE80;

    /// <summary>Each letter's isolated form, and how many forms it has in all. They follow in the order final, initial, medial.</summary>
    private static readonly Dictionary<char, (int Isolated, int Forms)> Letters = ListLetters();

    public static string Join(string text)
    {
        var joined = new StringBuilder();
        var isJoinedFromBefore = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (!Letters.TryGetValue(text[i], out var letter))
            {
                joined.Append(text[i]);
                isJoinedFromBefore = text[i] == Tatweel || (isJoinedFromBefore && IsVowelMark(text[i]));
            }
            else if (text[i] == Lam && i + 1 < text.Length && Alefs.IndexOf(text[i + 1]) is >= 0 and var alef)
            {
                joined.Append(Form(FirstLamAlef + (2 * alef), isJoinedFromBefore, joinsNext: false));
                isJoinedFromBefore = false;
                i++;
            }
            else
            {
                var next = text.Skip(i + 1).FirstOrDefault(c => !IsVowelMark(c));
                var nextTakesJoint = next == Tatweel || Letters.GetValueOrDefault(next).Forms > 1;
                var joinsNext = letter.Forms == 4 && nextTakesJoint;
                joined.Append(Form(letter.Isolated, isJoinedFromBefore && letter.Forms > 1, joinsNext));
                isJoinedFromBefore = joinsNext;
            }
        }

        return joined.ToString();
    }

    private static char Form(int isolated, bool joinsPrevious, bool joinsNext) => (joinsPrevious, joinsNext) switch
    {
        (false, false) => (char)isolated,
        (true, false) => (char)(isolated + 1),
        (false, true) => (char)(isolated + 2),
        (true, true) => (char)(isolated + 3),
    };

    private static bool IsVowelMark(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    private static Dictionary<char, (int, int)> ListLetters()
    {
        // The letters that Persian adds.
        var letters = new Dictionary<char, (int, int)>
        {
            ['\u067E'] = (0xFB56, 4),
            ['\u0686'] = (0xFB7A, 4),
            ['\u0698'] = (0xFB8A, 2),
            ['\u06A9'] = (0xFB8E, 4),
            ['\u06AF'] = (0xFB92, 4),
            ['\u06CC'] = (0xFBFC, 4),
        };
        var isolated = FirstForm;
        foreach (var (i, forms) in FormCounts.Select(digit => digit - '0').Index().Where(count => count.Item > 0))
        {
            letters[(char)(FirstLetter + i)] = (isolated, forms);
            isolated += forms;
        }

        return letters;
    }
}
