using System.Globalization;
using System.Text.RegularExpressions;

namespace Millwright.Reports.Workbook;

/// <summary>A cell that is not blank, as a user's workbook holds it.</summary>
/// <param name="Text">Its value in words, trimmed.</param>
internal sealed partial record SavedCell(string Text)
{
    /// <summary>The number that it holds; null for text and for a date.</summary>
    public double? Number { get; init; }

    /// <summary>Its number read as a time, whatever its format.</summary>
    public DateTime? Time { get; init; }

    /// <summary>Why it has no value that can be used, as words to follow "Cell D7"; null where it has one.</summary>
    public string? Fault { get; init; }

    /// <summary>Its text as <see cref="KeyOf"/> gives it.</summary>
    public string Key => KeyOf(Text);

    /// <summary>
    /// Its number, or the one that its text spells: with a point or a comma for decimals, and perhaps "%". Null for
    /// such as 1,200, which is a thousand times more in one country than in another.
    /// </summary>
    public double? Figure => Number ?? Spelt(Text);

    /// <summary>A figure that may be followed by "h" or "hours".</summary>
    public double? Hours => Number ?? Spelt(HoursUnit().Replace(Text, ""));

    /// <summary>Letters and digits alone, in lower case, so that "If-busy" and "if busy" are one.</summary>
    public static string KeyOf(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static double? Spelt(string text)
    {
        var digits = text.TrimEnd('%', ' ').Replace(',', '.');
        return !Thousands().IsMatch(text) && double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number)
            ? text.EndsWith('%') ? number / 100 : number
            : null;
    }

    [GeneratedRegex(@"(?<=\d)\s*(h|hrs?|hours?)$", RegexOptions.IgnoreCase)]
    private static partial Regex HoursUnit();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2},\d{3}\b")]
    private static partial Regex Thousands();
}
