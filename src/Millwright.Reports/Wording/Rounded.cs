using Millwright.Core;

namespace Millwright.Reports;

/// <summary>An estimate in print, rounded to what its interval supports.</summary>
/// <param name="Value">The figure with its unit; "over 120 h" for a lower bound alone; or "unknown".</param>
/// <param name="Interval">Such as "280 to 349"; empty for an exact or unknown figure.</param>
/// <param name="Decimals">The decimal place that it was rounded to; −2 is to hundreds.</param>
internal readonly record struct Rounded(string Value, string Interval, int Decimals)
{
    /// <summary>The relative error of the arithmetic. An interval that is narrower is no interval.</summary>
    private const double Noise = 1e-9;

    private const int UsualDigits = 3;

    /// <summary>The digits of a forecast, of a bound alone, and of a figure whose interval is wider than itself.</summary>
    private const int RoughDigits = 2;

    /// <summary>
    /// Keeps three digits; fewer where the interval is wide, and more where it is so narrow that three would hide it.
    /// An exact figure keeps four.
    /// </summary>
    public static Rounded Of(Estimate estimate, string unit = "", int? decimals = null) =>
        Of(estimate, decimals ?? DecimalsOf(estimate), unit.Length == 0 ? "" : " " + unit, "");

    /// <summary>A share as a percentage, with the digits that keep it apart from 100%.</summary>
    public static Rounded Percent(Estimate share, int? place = null)
    {
        var percent = share.Times(100);
        var decimals = Math.Max(0, DecimalsOf(percent));
        if (percent.Value is > 90 and < 100 - (100 * Noise) and { } nearlyAll)
        {
            var digitsOfTheRest = IsExact(percent) ? 2 : 1;
            decimals = Math.Max(decimals, Numbers.DecimalsFor(100 - nearlyAll, digitsOfTheRest));
        }

        var isAll = percent is { Value: 100, Low: null or 100 };
        return Of(percent, isAll ? 0 : place ?? decimals, "%", "%");
    }

    /// <summary>A gain or a loss, with its signs. It is a forecast, and keeps two digits where others keep three.</summary>
    public static Rounded Change(Estimate change) => Of(change, DecimalsOf(change, RoughDigits), "", "", signed: true);

    /// <summary>Prints a column, giving a short figure one more decimal where that lines it up with most of the others.</summary>
    public static IReadOnlyList<Rounded> Alike(IReadOnlyList<Estimate> estimates, Func<Estimate, int?, Rounded> print)
    {
        var own = estimates.Select(estimate => print(estimate, null)).ToList();
        var places = own.Where((_, i) => estimates[i].Value is not (null or 0)).Select(figure => figure.Decimals).Order().ToList();
        var common = places.ElementAtOrDefault(places.Count / 2);
        bool LacksOneDecimal(int i) => common > 0 && common - own[i].Decimals == 1 && estimates[i].Value is not null;
        bool IsShort(int i) => LacksOneDecimal(i) && own[i].SignificantDigits() < UsualDigits;
        return [.. estimates.Select((estimate, i) => IsShort(i) ? print(estimate, common) : own[i])];
    }

    /// <summary>The figure, then its interval in brackets.</summary>
    public override string ToString() => Interval.Length == 0 ? Value : $"{Value} ({Interval})";

    private static Rounded Of(Estimate estimate, int decimals, string unit, string boundUnit, bool signed = false)
    {
        string Print(double number)
        {
            var text = number == 0 ? "0" : Numbers.Fixed(number, DecimalsOfPart(number, estimate, decimals, signed));
            return signed ? Numbers.Signed(text) : text;
        }

        var step = Math.Pow(10, -decimals);
        var (value, interval) = estimate switch
        {
            { Value: { } v } when IsExact(estimate) => (Print(v) + unit, ""),
            { Value: { } v, Low: { } low, High: { } high } => (Print(v) + unit, $"{Print(low)} to {Print(high)}{boundUnit}"),
            { Value: { } v, Low: { } low } => (Print(v) + unit, $"{Print(low)}{boundUnit} or more"),
            { Value: { } v, High: { } high } => (Print(v) + unit, $"{Print(high)}{boundUnit} or less"),
            { Low: { } low, High: { } high } => (Numbers.Unknown, $"{Print(low)} to {Print(high)}{boundUnit}"),
            { Low: > 0 and { } low } => ($"over {Print(Math.Floor((low / step) + Noise) * step)}{unit}", ""),
            { High: { } high } => ($"under {Print(Math.Ceiling((high / step) - Noise) * step)}{unit}", ""),
            _ => (Numbers.Unknown, ""),
        };
        return new(value, interval, decimals);
    }

    private static bool IsExact(Estimate estimate) => estimate.Value is { } value && Reach(estimate) <= Noise * Math.Abs(value);

    /// <summary>The distance from the figure to its farther bound.</summary>
    private static double Reach(Estimate estimate) =>
        Math.Max(Math.Abs(estimate.Value - estimate.Low ?? 0), Math.Abs(estimate.High - estimate.Value ?? 0));

    /// <summary>The decimal place of the figure or of one of its bounds, where the figure's own is <paramref name="decimals"/>.</summary>
    private static int DecimalsOfPart(double number, Estimate estimate, int decimals, bool signed)
    {
        // A bound far above the figure needs no more significant digits than the figure has.
        var timesTheFigure = Math.Abs(number / (estimate.Value ?? number));
        if (timesTheFigure > 1.5 && Math.Abs(number) >= 100)
        {
            var digits = timesTheFigure > 3 ? RoughDigits : UsualDigits;
            decimals = Math.Min(decimals, Numbers.DecimalsFor(number, digits));
        }

        var wouldReadAsZero = !signed && number > 0 && number < Math.Pow(10, -decimals);
        return wouldReadAsZero ? Numbers.DecimalsFor(number, 1) : decimals;
    }

    private static int DecimalsOf(Estimate estimate, int mostDigits = UsualDigits)
    {
        if (estimate.Value is not { } value)
        {
            return Numbers.DecimalsFor(estimate.Low ?? estimate.High ?? 0, RoughDigits);
        }

        if (IsExact(estimate))
        {
            var hasBounds = estimate.Low is not null || estimate.High is not null;
            return Numbers.DecimalsFor(value, hasBounds ? mostDigits + 1 : mostDigits);
        }

        // A figure that cannot be negative has a lopsided interval. Its nearer bound sets the place, unless that is the figure itself.
        var reach = Reach(estimate);
        var nearer = Math.Min(Math.Abs(value - estimate.Low ?? reach), Math.Abs(estimate.High - value ?? reach));
        var error = nearer > 1e-6 * reach && estimate.Low >= 0 ? nearer : reach;
        var decimals = Numbers.DecimalsFor(error, 2);
        if (value != 0)
        {
            var digits = reach > Math.Abs(value) ? RoughDigits : mostDigits;
            decimals = Math.Min(decimals, Numbers.DecimalsFor(value, digits));
        }

        // However narrow the interval, its first digit shows.
        return Math.Max(decimals, Numbers.DecimalsFor(reach, 1));
    }

    private int SignificantDigits() => Value.SkipWhile(c => c is < '1' or > '9').Count(char.IsAsciiDigit);
}
