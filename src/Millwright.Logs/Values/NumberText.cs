using System.Buffers;
using System.Globalization;

namespace Millwright.Logs;

internal enum DecimalMark
{
    Point,
    Comma,
}

/// <summary>Reads numbers with either decimal mark and any grouping: 1,234.5, 1.234,5, 1 234,5, 1'234.5.</summary>
internal static class NumberText
{
    private const int LongestNumber = 40;

    /// <summary>A currency's sign or code, with a space and a bracket, is no longer.</summary>
    private const int LongestCurrency = 5;

    /// <summary>A double holds so many digits exactly.</summary>
    private const int ExactDigits = 15;

    private static readonly SearchValues<char> PlainCharacters = SearchValues.Create("0123456789.,");

    /// <summary>Whether it has nothing but digits and one mark at most.</summary>
    public static bool IsPlain(ReadOnlySpan<char> text) =>
        !text.ContainsAnyExcept(PlainCharacters) && text.Count('.') + text.Count(',') <= 1;

    /// <summary>The number; <paramref name="mark"/> is asked only about one such as 1,234, which could be either.</summary>
    public static double? Read(ReadOnlySpan<char> text, DecimalMark mark)
    {
        if (text.Length is 0 or > LongestNumber)
        {
            return null;
        }

        if (mark == DecimalMark.Point && Simple(text) is { } simple)
        {
            return simple;
        }

        var point = (MarkOf(text) ?? mark) == DecimalMark.Point ? '.' : ',';
        Span<char> plain = stackalloc char[LongestNumber];
        var length = 0;
        for (var i = 0; i < text.Length; i++)
        {
            var letter = text[i];
            if (char.IsAsciiDigit(letter) || letter is '-' or '+' or 'e' or 'E' or '−' || letter == point)
            {
                var ascii = letter == '−' ? '-' : letter;
                plain[length++] = letter == point ? '.' : ascii;
            }
            else if (!IsGrouping(text, i))
            {
                return null;
            }
        }

        const NumberStyles Styles = NumberStyles.Float | NumberStyles.AllowTrailingSign;
        return double.TryParse(plain[..length], Styles, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? number
            : null;
    }

    /// <summary>A sum of money, whatever currency stands before or after it; in brackets it is a credit.</summary>
    public static double? ReadMoney(ReadOnlySpan<char> text, DecimalMark mark)
    {
        var figure = text is [>= '0' and <= '9', .., >= '0' and <= '9'] ? text : Figure(text);
        if (figure.Length == text.Length || figure.IsEmpty)
        {
            return Read(text, mark);
        }

        var before = text[..text.IndexOf(figure)];
        var after = text[(before.Length + figure.Length)..].Trim();
        var isCredit = before.ContainsAny('-', '(', '−') || after is "-";
        var isScaled = after is "k" or "K" or "M";
        if (before.Length > LongestCurrency || after.Length > LongestCurrency || isScaled)
        {
            return null;
        }

        return Read(figure, mark) * (isCredit ? -1 : 1);
    }

    /// <summary>From the first digit to the last, with a decimal mark that stands alone before them.</summary>
    public static ReadOnlySpan<char> Figure(ReadOnlySpan<char> text)
    {
        var first = text.IndexOfAnyInRange('0', '9');
        if (first > 0 && text[first - 1] is '.' or ',' && (first == 1 || !char.IsLetter(text[first - 2])))
        {
            first--;
        }

        return first < 0 ? [] : text[first..(text.LastIndexOfAnyInRange('0', '9') + 1)];
    }

    /// <summary>The decimal mark that the number itself shows; null where it has none, or could have either.</summary>
    public static DecimalMark? MarkOf(ReadOnlySpan<char> text)
    {
        var last = text.LastIndexOfAny('.', ',');
        if (last < 0)
        {
            return null;
        }

        var (own, other) = text[last] == '.' ? (DecimalMark.Point, DecimalMark.Comma) : (DecimalMark.Comma, DecimalMark.Point);
        var before = text[..last].TrimStart("+-");
        if (before.Contains(text[last]))
        {
            return other;
        }

        var couldGroup = Scanning.Digits(text, last + 1).Length == 3 && before.Length is >= 1 and <= 3 && before[0] != '0'
            && !before.ContainsAny('.', ',');
        return couldGroup ? null : own;
    }

    /// <summary>Whether the number is a thousand times larger with one mark than with the other.</summary>
    public static bool IsAmbiguous(ReadOnlySpan<char> text) => text.ContainsAny('.', ',') && MarkOf(text) is null;

    /// <summary>Up to 15 digits with one point at most. Both numbers of the division are exact, so it rounds as parsing would.</summary>
    private static double? Simple(ReadOnlySpan<char> text)
    {
        var (digits, scale) = (0L, 0L);
        foreach (var letter in text)
        {
            if (text.Length > ExactDigits || !(char.IsAsciiDigit(letter) || (letter == '.' && scale == 0 && text.Length > 1)))
            {
                return null;
            }

            (digits, scale) = letter == '.' ? (digits, 1) : ((digits * 10) + letter - '0', scale * 10);
        }

        return (double)digits / Math.Max(scale, 1);
    }

    /// <summary>Whether a mark parts groups of three digits, or of two before three, as in India.</summary>
    private static bool IsGrouping(ReadOnlySpan<char> text, int i)
    {
        if (i == 0 || !char.IsAsciiDigit(text[i - 1]) || !(text[i] is '.' or ',' or '\'' or '’' || char.IsWhiteSpace(text[i])))
        {
            return false;
        }

        var digits = Scanning.Digits(text, i + 1).Length;
        return digits == 3 || (digits == 2 && text[i] == ',' && Scanning.At(text, i + 3) == ',');
    }
}
