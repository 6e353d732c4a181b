using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>One of page one's three figures, over the whole period, with its change since the year before.</summary>
/// <param name="Measure">Availability, MTBF or MTTR.</param>
/// <param name="Meaning">What the name stands for.</param>
/// <param name="Whole">Over the whole period.</param>
/// <param name="LastYear">Over the last twelve months.</param>
/// <param name="YearBefore">Over the twelve before those.</param>
/// <param name="Remark">Why it is unknown, or only a bound; else empty.</param>
internal sealed record KeyFigure(PrintedMeasure Measure, string Meaning, Estimate Whole, Estimate LastYear, Estimate YearBefore, string Remark)
{
    /// <summary>True where one year has so many more jobs than the other that a change in the logging is likelier than one in the plant.</summary>
    public bool LoggingChanged { get; init; }

    /// <summary>The last twelve months less the year before; null where either is unknown.</summary>
    public double? Difference => LastYear.Value - YearBefore.Value;

    /// <summary>Whether the change is more than chance would give, judged by the two intervals' reach towards each other.</summary>
    public bool ChangeIsClear
    {
        get
        {
            var (lower, upper) = Difference > 0 ? (YearBefore, LastYear) : (LastYear, YearBefore);
            return (lower.High - lower.Value, upper.Value - upper.Low) is ({ } up, { } down)
                && upper.Value - lower.Value > double.Hypot(up, down) && up + down > 0 && !LoggingChanged;
        }
    }

    /// <summary>Such as "Up 1.2 points: better" or "Down 8%: could be chance"; empty where there is nothing to compare.</summary>
    public string Verdict
    {
        get
        {
            if (Difference is not { } difference || YearBefore.Value is not (> 0 and { } before))
            {
                return "";
            }

            var decimals = Math.Max(1, Math.Min(Print(LastYear).Decimals, Print(YearBefore).Decimals));

            // Points are taken between the printed figures, which the reader will subtract.
            double Printed(double share) => Math.Round(100 * share, Math.Min(decimals, 12), MidpointRounding.AwayFromZero);
            var size = Measure.IsShare ? $"{Numbers.Fixed(Math.Abs(Printed(before + difference) - Printed(before)), decimals)} points"
                : difference >= 2 * before ? $"{Numbers.Plain(1 + (difference / before), 2)}-fold"
                : $"{Numbers.Fixed(100 * Math.Abs(difference) / before, 0)}%";
            var judgement = LoggingChanged ? "was every job logged in both years?"
                : !ChangeIsClear ? "could be chance"
                : difference > 0 == Measure.HigherIsBetter ? "better"
                : "worse";
            return size.Any(c => c is >= '1' and <= '9') ? $"{(difference > 0 ? "Up" : "Down")} {size}: {judgement}" : "No change";
        }
    }

    /// <summary>The change since the year before, as sentences.</summary>
    public string Change => Difference is null
        ? LastYear == Estimate.Unknown && YearBefore == Estimate.Unknown ? "No year before to compare with." : "Too few stops to compare the years."
        : $"{Print(LastYear).Value} in the last 12 months, {Print(YearBefore).Value} the year before."
            + (Verdict.Length == 0 ? "" : $" {Verdict}.");

    public static KeyFigure Of(LogFigures log, string key, string meaning, Func<Figures, Estimate> pick)
    {
        var whole = pick(log.Whole);
        var remark = whole.Value is not null ? ""
            : key != "mtbf" && !log.HasDurations ? PageOne.NoDurations
            : log.Whole.Failures == 0 ? "No breakdown was logged."
            : key == "mttr" ? "No repair has an end time or a duration."
            : "The logs cover no machine's working hours, or fewer than its stops take.";
        return log is { LastYear: { } last, YearBefore: { } before }
            ? new(PrintedMeasure.Of(key), meaning, whole, pick(last), pick(before), remark) { LoggingChanged = Dwarfs(last, before) || Dwarfs(before, last) }
            : new(PrintedMeasure.Of(key), meaning, whole, Estimate.Unknown, Estimate.Unknown, remark);
    }

    /// <summary>One of its three estimates in print, with the unit.</summary>
    public Rounded Print(Estimate estimate) => Measure.IsShare ? Rounded.Percent(estimate) : Rounded.Of(estimate, Measure.Unit);

    private static bool Dwarfs(Figures year, Figures other) => year.Events >= 30 && year.Events * other.UpHours > 5 * other.Events * year.UpHours;
}
