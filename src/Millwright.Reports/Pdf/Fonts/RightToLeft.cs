using System.Globalization;
using System.Text;

namespace Millwright.Reports.Pdf;

/// <summary>Arabic and Hebrew names within left-to-right lines. The PDF library neither joins letters nor orders them.</summary>
internal static class RightToLeft
{
    private const char Lam = '\u0644';
    private const char Tatweel = '\u0640';
    private const string Alefs = "\u0622\u0623\u0625\u0627";
    private const string Brackets = "()[]{}<>";

    /// <summary>Each letter's isolated presentation form, and how many forms follow on from it: final, initial, medial.</summary>
    private static readonly Dictionary<char, (int Isolated, int Forms)> Letters = ListLetters();

    /// <summary>A line with its letters joined, in the order in which they are drawn from the left.</summary>
    public static string Visual(string line)
    {
        if (!line.Any(IsRightToLeft))
        {
            return line;
        }

        var text = Join(line).ToCharArray();
        for (var start = 0; start < text.Length; start++)
        {
            if (IsRightToLeft(text[start]))
            {
                var end = EndOfRun(text, start);
                Reverse(text.AsSpan(start..end));
                start = end - 1;
            }
        }

        return new string(text);
    }

    private static bool IsRightToLeft(char c) =>
        c is (>= '\u0590' and <= '\u06FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC');

    private static bool IsMark(char c) => char.GetUnicodeCategory(c) == UnicodeCategory.NonSpacingMark;

    /// <summary>
    /// A run takes in the numbers of its name, and stops at a left-to-right letter or at the punctuation of our own sentence.
    /// </summary>
    private static int EndOfRun(char[] text, int start)
    {
        var (end, open) = (start + 1, 0);
        for (var i = end; i < text.Length && text[i] is not (',' or ':' or ';') && !char.IsSurrogate(text[i]); i++)
        {
            if (char.IsLetter(text[i]) && !IsRightToLeft(text[i]))
            {
                break;
            }

            open += text[i] == '(' ? 1 : 0;
            end = IsRightToLeft(text[i]) || (open == 0 && char.IsDigit(text[i])) || (text[i] == ')' && open-- > 0) ? i + 1 : end;
        }

        return end;
    }

    private static void Reverse(Span<char> run)
    {
        run.Reverse();
        for (var i = 0; i < run.Length; i++)
        {
            if (Brackets.IndexOf(run[i]) is >= 0 and var bracket)
            {
                run[i] = Brackets[bracket ^ 1];
            }
            else if (char.IsDigit(run[i]))
            {
                var end = i + 1;
                while (end < run.Length
                    && (char.IsDigit(run[end]) || (run[end] is '.' or '/' or '-' && end + 1 < run.Length && char.IsDigit(run[end + 1]))))
                {
                    end++;
                }

                run[i..end].Reverse();
                i = end - 1;
            }
        }
    }

    private static string Join(string text)
    {
        var joined = new StringBuilder();
        var fromBefore = false;
        for (var i = 0; i < text.Length; i++)
        {
            if (!Letters.TryGetValue(text[i], out var letter))
            {
                joined.Append(text[i]);
                fromBefore = text[i] == Tatweel || (fromBefore && IsMark(text[i]));
            }
            else if (text[i] == Lam && i + 1 < text.Length && Alefs.IndexOf(text[i + 1]) is >= 0 and var alef)
            {
                joined.Append((char)(0xFEF5 + (2 * alef) + (fromBefore ? 1 : 0)));
                (fromBefore, i) = (false, i + 1);
            }
            else
            {
                var next = text.Skip(i + 1).FirstOrDefault(c => !IsMark(c));
                var toNext = letter.Forms == 4 && (next == Tatweel || Letters.GetValueOrDefault(next).Forms > 1);
                joined.Append((char)(letter.Isolated + (fromBefore && letter.Forms > 1 ? 1 : 0) + (toNext ? 2 : 0)));
                fromBefore = toNext;
            }
        }

        return joined.ToString();
    }

    private static Dictionary<char, (int, int)> ListLetters()
    {
        // Persian's letters; then U+0621 to U+064A, whose forms stand in the same order from U+FE80.
        var letters = new Dictionary<char, (int, int)>
        {
            ['\u067E'] = (0xFB56, 4),
            ['\u0686'] = (0xFB7A, 4),
            ['\u0698'] = (0xFB8A, 2),
            ['\u06A9'] = (0xFB8E, 4),
            ['\u06AF'] = (0xFB92, 4),
            ['\u06CC'] = (0xFBFC, 4),
        };
        var form = 0xFE80;
        foreach (var (i, digit) in "122224242444442222444444440000004444444224".Index().Where(entry => entry.Item != '0'))
        {
            letters[(char)(0x0621 + i)] = (form, digit - '0');
            form += digit - '0';
        }

        return letters;
    }
}
