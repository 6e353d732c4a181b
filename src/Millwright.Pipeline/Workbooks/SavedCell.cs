using System.Globalization;
using System.Text.RegularExpressions;
using Millwright.Logs;

namespace Millwright.Pipeline;

/// <summary>A cell that is not blank, as a user's workbook holds it.</summary>
/// <param name="Text">Its value in words, trimmed.</param>
internal sealed partial record SavedCell(string Text)
{
    /// <summary>A message quotes enough of a cell to know it by.</summary>
    private const int LongestQuotation = 60;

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

    /// <summary>Its text in quotation marks, cut short if it is long.</summary>
    public string Quoted
    {
        get
        {
            if (Text.Length <= LongestQuotation)
            {
                return $"\"{Text}\"";
            }

            var kept = LongestQuotation - 1;
            var wouldSplitAPair = char.IsHighSurrogate(Text[kept - 1]);
            return $"\"{Text[..(wouldSplitAPair ? kept - 1 : kept)]}…\"";
        }
    }

    /// <summary>
    /// Null for a cell that holds only spaces. An empty cell of policies.xlsx means "as logged", so an error or a formula with
    /// no value must not pass for one: it has a <see cref="Fault"/>.
    /// </summary>
    public static SavedCell? Of(XlsxValue value) => value switch
    {
        XlsxText text => string.IsNullOrWhiteSpace(text.Text) ? null : new(text.Text.Trim()),
        XlsxBoolean boolean => new(boolean.Value ? "yes" : "no"),
        XlsxNumber number => OfNumber(number),
        XlsxIsoDate date => new(date.Text) { Time = date.Time },
        XlsxError error => new(error.Text) { Fault = $"holds the error {error.Text}." },
        XlsxUnsavedFormula unsaved => new($"={unsaved.Formula}") { Fault = "holds a formula whose value was not saved with it." },
        _ => throw new ArgumentOutOfRangeException(nameof(value), value, "An unknown kind of cell."),
    };

    /// <summary>Letters and digits alone, in lower case, so that "If-busy" and "if busy" are one.</summary>
    public static string KeyOf(string text) => string.Concat(text.Where(char.IsLetterOrDigit)).ToLowerInvariant();

    private static SavedCell OfNumber(XlsxNumber number)
    {
        if (number is { IsShownAsTime: true, Time: { } time })
        {
            return new(time.ToString(number.Value < 1 ? "HH:mm" : "yyyy-MM-dd HH:mm")) { Time = time };
        }

        return new(number.Value.ToString("G15")) { Number = double.IsFinite(number.Value) ? number.Value : null, Time = number.Time };
    }

    private static double? Spelt(string text)
    {
        var digits = text.TrimEnd('%', ' ').Replace(',', '.');
        var isNumber = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number);
        if (!isNumber || !double.IsFinite(number) || Thousands().IsMatch(text))
        {
            return null;
        }

        return text.EndsWith('%') ? number / 100 : number;
    }

    [GeneratedRegex(@"(?<=\d)\s*(h|hrs?|hours?)$", RegexOptions.IgnoreCase)]
    private static partial Regex HoursUnit();

    [GeneratedRegex(@"^[+-]?[1-9]\d{0,2},\d{3}\b")]
    private static partial Regex Thousands();
}
