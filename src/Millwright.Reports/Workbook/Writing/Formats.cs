namespace Millwright.Reports.Workbook;

/// <summary>Number formats. A cell holds the full figure; its format shows the digits that mean something.</summary>
internal static class Formats
{
    public const string Text = "@";
    public const string General = "General";
    public const string Count = "#,##0";
    public const string Plain = "0";
    public const string Tenths = "#,##0.0";
    public const string Hundredths = "#,##0.00";
    public const string Share = "0.0%";
    public const string Day = "yyyy-mm-dd";
    public const string Time = "yyyy-mm-dd hh:mm";
    public const string Month = "mmm yyyy";
    public const string PValue = "[<0.001]\"<0.001\";0.000";

    /// <summary>A chance that was estimated from draws, and so is never quite 0% or 100%.</summary>
    public const string Chance = "[<0.005]\"<1%\";[>=0.995]\">99%\";0%";

    /// <summary>About three digits, for a column of positive figures of very different sizes.</summary>
    public const string AnySize = "[>=100]#,##0;[>=10]0.0;0.00";

    /// <summary>A rate an hour, which may be tiny.</summary>
    public const string Rate = "[=0]0;[<0.00001]0.00E+00;0.000000";

    private const string Scientific = "0.00E+00";

    // Beyond these, a figure in plain digits is too wide for its column.
    private const int MostDecimals = 9;
    private const int MostPercentDecimals = 6;
    private const double Huge = 1e11;
    private const double Tiny = 1e-6;

    public static string Decimals(int decimals) => decimals <= 0 ? Count : $"{Count}.{new string('0', Math.Min(decimals, MostDecimals))}";

    /// <summary>So many digits of the median figure in size, so that a column's points line up.</summary>
    public static string Digits(IEnumerable<double?> figures, int digits = 3)
    {
        var sizes = figures.OfType<double>().Select(Math.Abs).Where(size => size > 0).Order().ToList();
        if (sizes.Count == 0)
        {
            return Count;
        }

        var median = sizes[sizes.Count / 2];
        return sizes[^1] >= Huge || median < Tiny ? Scientific : Decimals(Numbers.DecimalsFor(median, digits));
    }

    /// <summary>A percentage with so many digits of the median share's distance from 100%.</summary>
    public static string Percent(IEnumerable<double?> shares, int digits = 2)
    {
        const double RoundingError = 1e-9;
        var gaps = shares.OfType<double>().Select(share => 100 * (1 - share)).Where(gap => gap > RoundingError).Order().ToList();
        var decimals = gaps.Count == 0 ? 1 : Numbers.DecimalsFor(gaps[gaps.Count / 2], digits);
        return $"0.{new string('0', Math.Clamp(decimals, 1, MostPercentDecimals))}%";
    }

    /// <summary>The same digits, with a plus before a gain.</summary>
    public static string Signed(string format) => $"+{format};-{format};0";
}
