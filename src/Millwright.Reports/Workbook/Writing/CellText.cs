using System.Text;

namespace Millwright.Reports.Workbook;

/// <summary>Makes any text fit for a cell.</summary>
internal static class CellText
{
    /// <summary>The most characters that Excel takes in a cell.</summary>
    public const int Longest = 32_767;

    /// <summary>Cuts what is too long, and replaces what XML cannot hold: control characters by a space, broken ones by U+FFFD.</summary>
    public static string Clean(string text)
    {
        text = Cut(text, Longest);
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '\uD7FF'))
        {
            return text;
        }

        var clean = new StringBuilder(text.Length);
        foreach (var rune in text.Replace("\r\n", "\n", StringComparison.Ordinal).EnumerateRunes())
        {
            clean.Append(rune.Value switch
            {
                '\n' or '\r' => "\n",
                < ' ' => " ",
                0xFFFE or 0xFFFF => "\uFFFD",
                _ => rune.ToString(),
            });
        }

        return clean.ToString();
    }

    /// <summary>At most <paramref name="length"/> characters, the last an ellipsis where some were dropped.</summary>
    public static string Cut(string text, int length)
    {
        if (text.Length <= length)
        {
            return text;
        }

        var kept = length - 1;
        var wouldSplitAPair = char.IsHighSurrogate(text[kept - 1]);
        return text[..(wouldSplitAPair ? kept - 1 : kept)] + "…";
    }

    /// <summary>The room that a text takes, in digits. It is an estimate, for no font can be counted on to measure with.</summary>
    public static double Width(string text)
    {
        var width = 0.0;
        foreach (var letter in text)
        {
            width += Width(letter);
        }

        return width;
    }

    /// <summary>The lines that a text takes when it is wrapped at spaces in a cell so many digits wide.</summary>
    public static int Lines(string text, double width) =>
        !text.Contains('\n') && Width(text) <= width ? 1 : text.Split('\n').Sum(paragraph => Wrap(paragraph, width));

    private static double Width(char c) => c switch
    {
        'i' or 'l' or 'j' or 'f' or 't' or 'r' or '.' or ',' or ':' or '(' or ')' or '-' or ' ' => 0.65,
        'm' or 'w' or 'M' or 'W' or '%' => 1.6,
        (>= '\u1100' and < '\u1200') or >= '\u2E80' => 2, // Korean, Chinese and Japanese
        _ => char.IsUpper(c) ? 1.25 : 1.03,
    };

    private static int Wrap(string paragraph, double width)
    {
        const double Overhang = 0.5;
        const double Space = 0.7;
        var (lines, used) = (1, 0.0);
        foreach (var wordWidth in paragraph.Split(' ').Select(word => Width(word)))
        {
            if (used > 0 && used + wordWidth > width)
            {
                lines++;
                used = 0;
            }

            // A word that is wider than the cell fills whole lines, unless it only just overhangs.
            used += wordWidth;
            lines += (int)((used - Overhang) / width);
            used = ((used - Overhang) % width) + (Overhang + Space);
        }

        return lines;
    }
}
