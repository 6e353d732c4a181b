using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Single numbers as the reports print them: grouped thousands, a true minus, and no more digits than mean something.</summary>
internal static class Numbers
{
    public const string Unknown = "unknown";

    private const int MostDecimals = 9;

    // Beyond these a number is written with an exponent, as its zeros could not be counted by eye.
    private const double LargestPlain = 1e12;
    private const double SmallestPlain = 1e-6;

    public static string Count(long count) => count.ToString("N0");

    /// <summary>A count with its noun, such as <c>1 row</c> or <c>1,200 rows</c>.</summary>
    public static string Count(long count, string noun, string? plural = null) => Prose.Count(count, noun, plural);

    /// <summary>Rounds to a decimal place; −2 is to hundreds.</summary>
    public static string Fixed(double value, int decimals)
    {
        if (!double.IsFinite(value))
        {
            return Unknown;
        }

        var digits = Unsigned(Math.Abs(value), decimals);
        return value < 0 && !ReadsAsZero(digits) ? "−" + digits : digits;
    }

    /// <summary>Whether a printed number has no digit but 0.</summary>
    public static bool ReadsAsZero(string number) => !number.Any(c => c is >= '1' and <= '9');

    public static string Significant(double value, int digits = 3) => Fixed(value, DecimalsFor(value, digits));

    /// <summary>A number that was typed or counted, with no trailing zeros: <c>0.5</c>, <c>1,200</c>.</summary>
    public static string Plain(double value, int digits = 6)
    {
        var text = Significant(value, digits);
        return text.Contains('.') && !text.Contains('e') ? text.TrimEnd('0').TrimEnd('.') : text;
    }

    /// <summary>
    /// A sum of logged hours, with no unit: whole hours where it, or the <paramref name="largest"/> beside it, is 100 or more.
    /// </summary>
    public static string Hours(double? hours, double? largest = null) => hours switch
    {
        null => Unknown,
        0 => "0",
        >= 1 and { } known when largest >= 100 => Fixed(known, 0),
        { } known => Fixed(known, Math.Abs(known) switch { >= 100 => 0, >= 0.1 => 1, _ => 2 }),
    };

    /// <summary>A share as a percentage. Only none is 0%, and only all is 100%.</summary>
    public static string Percent(double share, int decimals = 0)
    {
        var step = Math.Pow(10, -decimals);
        return (100 * share) switch
        {
            > 0 and var percent when percent < step / 2 => $"<{Fixed(step, decimals)}%",
            < 100 and var percent when percent >= 100 - (step / 2) => $">{Fixed(100 - step, decimals)}%",
            var percent => Fixed(percent, decimals) + "%",
        };
    }

    /// <summary>A chance that was estimated from draws, and so is never quite 0% or 100%.</summary>
    public static string Chance(double share) => Percent(Math.Clamp(share, 0.001, 0.999));

    public static string PValue(double p) => p switch
    {
        < 0.001 => "<0.001",
        < 0.095 => Fixed(p, 3),
        _ => Fixed(p, 2),
    };

    /// <summary>Puts a plus before a printed number that is above zero.</summary>
    public static string Signed(string number) =>
        number.Length > 0 && char.IsAsciiDigit(number[0]) && !ReadsAsZero(number) ? "+" + number : number;

    /// <summary>The decimal place of a number's last significant digit.</summary>
    public static int DecimalsFor(double value, int digits)
    {
        if (value == 0 || !double.IsFinite(value))
        {
            return 0;
        }

        // The small addition keeps 999.9999999999 with the thousands.
        var magnitude = (int)Math.Floor(Math.Log10(Math.Abs(value)) + 1e-9);
        return digits - 1 - magnitude;
    }

    private static string Unsigned(double size, int decimals)
    {
        var isTiny = decimals > MostDecimals && size is > 0 and < SmallestPlain;
        if (isTiny || size >= LargestPlain)
        {
            return size.ToString("0.##e0");
        }

        if (decimals >= 0)
        {
            return size.ToString($"N{Math.Min(decimals, MostDecimals)}");
        }

        var step = Math.Pow(10, -decimals);
        return (Math.Round(size / step, MidpointRounding.AwayFromZero) * step).ToString("N0");
    }
}
