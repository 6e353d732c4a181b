using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Holds the laws of one hypothesis to the logged failure rate, under the PMs as they were done.</summary>
internal sealed class LifeCheck(ModeLog mode, RenewalHypothesis hypothesis)
{
    private const double PlainWear = 1.25;

    private readonly Dictionary<LawFamily, string?> _objections = [];

    private PmSchedule Schedule => field ??= new(mode.Station, hypothesis.Tasks);

    /// <summary>Why a fit may not feed the model; null where it may.</summary>
    public string? Objection(LawFit fit)
    {
        if (!_objections.TryGetValue(fit.Family, out var objection))
        {
            _objections[fit.Family] = objection = fit.Family == LawFamily.Exponential
                ? null
                : CandidateFits.EndlessMean(fit) ?? WrongRate(fit);
        }

        return objection;
    }

    /// <summary>
    /// The factor by which a fit is stretched to fail as often as the log. Exact lives of a wearing part fix their own scale, better
    /// than a count that may have begun with all parts new. Elsewhere the count is the firmer figure, and the lives give the shape alone.
    /// </summary>
    public double Stretch(LawFit fit) =>
        hypothesis.Shape > PlainWear && mode.Step == 0 && mode.Distinct >= 0.99 * mode.Count && Objection(fit) is null
            ? 1
            : Schedule.StretchFor(fit.Law, mode.Rate) ?? 1;

    private string? WrongRate(LawFit fit)
    {
        var tolerance = 1 + Math.Clamp(2 / Math.Sqrt(mode.Distinct), 0.1, 0.3);
        var ratio = Schedule.FailureRate(fit.Law) / mode.Rate;

        // A law of rounded lives also foresees the failures that share a step, which for early failures are many.
        var seen = mode.Step > 0 ? Math.Max(0.01, fit.Law.Survival(mode.Step)) : 1;
        return ratio * seen <= tolerance && ratio * tolerance >= (double)mode.Distinct / mode.Count
            ? null
            : $"It would give {ratio:0%} of the logged failures.";
    }
}
