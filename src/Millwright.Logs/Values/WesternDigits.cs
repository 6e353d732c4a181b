using System.Buffers;
using System.Text;

namespace Millwright.Logs;

/// <summary>Rewrites full-width, Arabic, Persian, Devanagari and Thai figures as the readers of values expect them.</summary>
internal static class WesternDigits
{
    private const char ArabicDecimalMark = '\u066B';
    private const char ArabicThousandsMark = '\u066C';
    private const char ArabicComma = '\u060C';

    /// <summary>The unseen marks with which Windows keeps a date in order inside a text that runs from right to left.</summary>
    private const string DirectionMarks = "\u061C\u200E\u200F\u202A\u202B\u202C\u202D\u202E";

    /// <summary>A text with none of these needs no rewriting.</summary>
    public static SearchValues<char> Others { get; } = SearchValues.Create(
        "０１２３４５６７８９：／．－（）٠١٢٣٤٥٦٧٨٩۰۱۲۳۴۵۶۷۸۹०१२३४५६७८९๐๑๒๓๔๕๖๗๘๙" + ArabicDecimalMark + ArabicComma + DirectionMarks);

    public static string Of(ReadOnlySpan<char> text)
    {
        var western = new StringBuilder(text.Length);
        foreach (var letter in text)
        {
            if (letter == ArabicThousandsMark || DirectionMarks.Contains(letter))
            {
                continue;
            }

            western.Append(letter switch
            {
                ArabicDecimalMark => '.',
                ArabicComma => ',',
                _ => Spelling.Narrow(letter),
            });
        }

        return western.ToString().Trim();
    }

    /// <summary>Whether the text has a mark that can only be a decimal one, as a point or a comma cannot.</summary>
    public static bool HasSureDecimalMark(ReadOnlySpan<char> text) => text.Contains(ArabicDecimalMark);
}
