using Millwright.Core;

namespace Millwright.Reports;

/// <summary>An estimate in print, rounded to what its interval supports.</summary>
/// <param name="Value">The figure with its unit; "over 120 h" for a lower bound alone; or "unknown".</param>
/// <param name="Interval">Such as "280 to 349"; empty for an exact or unknown figure.</param>
/// <param name="Decimals">The decimal place that it was rounded to; −2 is to hundreds.</param>
internal readonly record struct Rounded(string Value, string Interval, int Decimals)
{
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
        if (percent.Value is > 90 and < 100 - 1e-7)
        {
            decimals = Math.Max(decimals, Numbers.DecimalsFor(100 - percent.Value.Value, IsExact(percent) ? 2 : 1));
        }

        return Of(percent, percent is { Value: 100, Low: null or 100 } ? 0 : place ?? decimals, "%", "%");
    }

    /// <summary>A gain or a loss, with its signs. It is a forecast, and keeps two digits where others keep three.</summary>
    public static Rounded Change(Estimate change) => Of(change, DecimalsOf(change, 2), "", "", signed: true);

    /// <summary>Prints a column, giving a short figure one more decimal where that lines it up with most of the others.</summary>
    public static IReadOnlyList<Rounded> Alike(IReadOnlyList<Estimate> estimates, Func<Estimate, int?, Rounded> print)
    {
        var own = estimates.Select(estimate => print(estimate, null)).ToList();
        var places = own.Where((_, i) => estimates[i].Value is not (null or 0)).Select(figure => figure.Decimals).Order().ToList();
        var common = places.ElementAtOrDefault(places.Count / 2);
        bool IsShort(int i) => common > 0 && common - own[i].Decimals == 1 && estimates[i].Value is not null
            && own[i].Value.SkipWhile(c => c is < '1' or > '9').Count(char.IsAsciiDigit) < 3;
        return [.. estimates.Select((estimate, i) => IsShort(i) ? print(estimate, common) : own[i])];
    }

    /// <summary>The figure, then its interval in brackets.</summary>
    public override string ToString() => Interval.Length == 0 ? Value : $"{Value} ({Interval})";

    private static Rounded Of(Estimate estimate, int decimals, string unit, string boundUnit, bool signed = false)
    {
        string Print(double number)
        {
            // A far bound needs no more digits than the figure has, and one near zero must not read as zero.
            var times = Math.Abs(number / (estimate.Value ?? number));
            var place = times > 1.5 && Math.Abs(number) >= 100 ? Math.Min(decimals, Numbers.DecimalsFor(number, times > 3 ? 2 : 3)) : decimals;
            var lost = !signed && number > 0 && number < Math.Pow(10, -place);
            var text = number == 0 ? "0" : Numbers.Fixed(number, lost ? Numbers.DecimalsFor(number, 1) : place);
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
            { Low: > 0 and { } low } => ($"over {Print(Math.Floor((low / step) + 1e-9) * step)}{unit}", ""),
            { High: { } high } => ($"under {Print(Math.Ceiling((high / step) - 1e-9) * step)}{unit}", ""),
            _ => (Numbers.Unknown, ""),
        };
        return new(value, interval, decimals);
    }

    private static bool IsExact(Estimate estimate) => estimate.Value is { } value && Reach(estimate) <= 1e-9 * Math.Abs(value);

    private static double Reach(Estimate estimate) =>
        Math.Max(Math.Abs(estimate.Value - estimate.Low ?? 0), Math.Abs(estimate.High - estimate.Value ?? 0));

    private static int DecimalsOf(Estimate estimate, int most = 3)
    {
        if (estimate.Value is not { } value)
        {
            return Numbers.DecimalsFor(estimate.Low ?? estimate.High ?? 0, 2);
        }

        if (IsExact(estimate))
        {
            return Numbers.DecimalsFor(value, estimate.Low is null && estimate.High is null ? most : most + 1);
        }

        var reach = Reach(estimate);
        var nearer = Math.Min(Math.Abs(value - estimate.Low ?? reach), Math.Abs(estimate.High - value ?? reach));
        var doubt = nearer > 1e-6 * reach && estimate.Low >= 0 ? nearer : reach;
        var digits = reach > Math.Abs(value) ? 2 : most;
        var wanted = Math.Min(Numbers.DecimalsFor(doubt, 2), value == 0 ? int.MaxValue : Numbers.DecimalsFor(value, digits));
        return Math.Max(wanted, Numbers.DecimalsFor(reach, 1));
    }
}
