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
internal sealed record KeyFigure(
    PrintedMeasure Measure, string Meaning, Estimate Whole, Estimate LastYear, Estimate YearBefore, string Remark)
{
    /// <summary>A plant's pace of jobs seldom changes by more than this factor in a year; the keeping of its log often does.</summary>
    private const int MostPaceRatio = 5;

    /// <summary>With fewer events, chance alone could give such a ratio.</summary>
    private const int LeastEvents = 30;

    /// <summary>True where the years' counts of jobs differ so much that the logging has more likely changed than the plant.</summary>
    public bool LoggingChanged { get; init; }

    /// <summary>The last twelve months less the year before; null where either is unknown.</summary>
    public double? Difference => LastYear.Value - YearBefore.Value;

    /// <summary>Whether the change is more than chance would give, judged by the two intervals' reach towards each other.</summary>
    public bool ChangeIsClear
    {
        get
        {
            var (lower, upper) = Difference > 0 ? (YearBefore, LastYear) : (LastYear, YearBefore);
            if (LoggingChanged || lower.High - lower.Value is not { } up || upper.Value - upper.Low is not { } down)
            {
                return false;
            }

            return up + down > 0 && upper.Value - lower.Value > double.Hypot(up, down);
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

            var (size, unit) = SizeOfChange(before, difference);
            var direction = difference > 0 ? "Up" : "Down";
            return Numbers.ReadsAsZero(size) ? "No change" : $"{direction} {size}{unit}: {Judgement(difference)}";
        }
    }

    /// <summary>The change since the year before, as sentences.</summary>
    public string Change
    {
        get
        {
            if (Difference is null)
            {
                var hasNoYears = LastYear == Estimate.Unknown && YearBefore == Estimate.Unknown;
                return hasNoYears ? "No year before to compare with." : "Too few stops to compare the years.";
            }

            var years = $"{Print(LastYear).Value} in the last 12 months, {Print(YearBefore).Value} the year before.";
            return Verdict.Length == 0 ? years : $"{years} {Verdict}.";
        }
    }

    public static KeyFigure Of(LogFigures log, string key, string meaning, Func<Figures, Estimate> pick)
    {
        var whole = pick(log.Whole);
        var remark = whole.Value is null ? WhyUnknown(log, key) : "";
        var figure = new KeyFigure(PrintedMeasure.Of(key), meaning, whole, Estimate.Unknown, Estimate.Unknown, remark);
        if (log is not { LastYear: { } last, YearBefore: { } before })
        {
            return figure;
        }

        var loggingChanged = HasFarMoreEvents(last, before) || HasFarMoreEvents(before, last);
        return figure with { LastYear = pick(last), YearBefore = pick(before), LoggingChanged = loggingChanged };
    }

    /// <summary>One of its three estimates in print, with the unit.</summary>
    public Rounded Print(Estimate estimate) => Measure.IsShare ? Rounded.Percent(estimate) : Rounded.Of(estimate, Measure.Unit);

    private static string WhyUnknown(LogFigures log, string key) => key switch
    {
        not "mtbf" when !log.HasDurations => PageOne.NoDurations,
        _ when log.Whole.Failures == 0 => "No breakdown was logged.",
        "mttr" => "No repair has an end time or a duration.",
        _ => "The logs cover no machine's working hours, or fewer than its stops take.",
    };

    /// <summary>Compares events for each up hour, multiplied out so that a year with no up hours needs no division.</summary>
    private static bool HasFarMoreEvents(Figures year, Figures other) =>
        year.Events >= LeastEvents && year.Events * other.UpHours > MostPaceRatio * other.Events * year.UpHours;

    private (string Size, string Unit) SizeOfChange(double before, double difference)
    {
        if (Measure.IsShare)
        {
            // Points are taken between the printed figures, which the reader will subtract.
            var decimals = Math.Max(1, Math.Min(Print(LastYear).Decimals, Print(YearBefore).Decimals));
            double Printed(double share) => Math.Round(100 * share, Math.Min(decimals, 12), MidpointRounding.AwayFromZero);
            return (Numbers.Fixed(Math.Abs(Printed(before + difference) - Printed(before)), decimals), " points");
        }

        var hasTripled = difference >= 2 * before;
        return hasTripled
            ? (Numbers.Plain(1 + (difference / before), 2), "-fold")
            : (Numbers.Fixed(100 * Math.Abs(difference) / before, 0), "%");
    }

    private string Judgement(double difference)
    {
        if (LoggingChanged)
        {
            return "was every job logged in both years?";
        }

        if (!ChangeIsClear)
        {
            return "could be chance";
        }

        var hasRisen = difference > 0;
        return hasRisen == Measure.HigherIsBetter ? "better" : "worse";
    }
}
