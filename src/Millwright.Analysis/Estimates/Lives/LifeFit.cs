using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Chooses a failure mode's life law.</summary>
internal static class LifeFit
{
    /// <summary>The law of the lives on the hypothesis that the search chose.</summary>
    public static TestedLaw Of(ModeLog mode, RenewalHypothesis chosen, bool plotted)
    {
        // The search looked only at the stretch that all hypotheses share; the lives before a first failure now count too.
        var hypothesis = chosen.IsComplete ? chosen : new RenewalHypothesis(mode, chosen.Tasks, chosen.Tasks);
        var check = new LifeCheck(mode, hypothesis);
        var choice = Choose(hypothesis, check, wasFound: !chosen.IsComplete);
        var rate = Rates.Exact(mode.Count, mode.Station.RunningHours);
        var estimate = new LawEstimate
        {
            Count = mode.Count,
            Rate = rate,
            Law = rate.Value is { } known ? new ExponentialLaw(known) : null,
            MeanHours = rate.Inverse(),
            LongestHours = hypothesis.LongestHours,
            Reason = rate.Value is null ? "There are no running hours to estimate it from."
                : hypothesis.Candidates.HasEnough ? choice.Reason
                : "Exponential: there are too few failures of known age to choose another law, which takes ten.",
        };

        if (choice.Fit is { Family: not LawFamily.Exponential } fit)
        {
            var stretch = check.Stretch(fit);
            estimate = estimate with
            {
                Law = fit.Law.Stretched(stretch),
                MeanHours = fit.Mean.Times(stretch),
                Reason = Math.Abs(stretch - 1) < 0.005 ? choice.Reason : $"{choice.Reason} Its scale is set to give the logged rate.",
            };
        }

        return hypothesis.Candidates.Describe(estimate, choice.Fit, f => f == choice.Fit ? null : check.Objection(f), plotted);
    }

    private static LawChoice Choose(RenewalHypothesis hypothesis, LifeCheck check, bool wasFound)
    {
        var allowed = hypothesis.Candidates.Fits.Where(f => check.Objection(f) is null).ToList();
        var choice = LawChoice.Among(allowed);
        if (hypothesis.Weibull is not { } weibull || choice.Fit is not { } best || best == weibull)
        {
            return choice;
        }

        // Under an exponential law a PM does nothing, which would contradict the finding that it renews a wearing part.
        if (wasFound && best.Family == LawFamily.Exponential)
        {
            return new(weibull, "Weibull: failures grow likelier with the hours since PM.");
        }

        // Laws that the lives can hardly tell apart differ much beyond them, the more so where PM cuts them short.
        // The Weibull is the one whose wear does not ease off, so it keeps its place unless clearly beaten.
        var plain = LawChoice.Among([.. allowed.Where(f => f.Family is LawFamily.Exponential or LawFamily.Weibull)]);
        if (plain.Fit == weibull && weibull.Aicc - best.Aicc <= (hypothesis.Tasks.Count > 0 ? RenewalSearch.Margin : LawChoice.Margin))
        {
            return plain;
        }

        return best.Family == LawFamily.Exponential && LawChoice.Among([.. hypothesis.Candidates.Fits]).Fit != best
            ? choice with { Reason = "Exponential: the laws that fit the lives better would not give the logged rate." }
            : choice;
    }
}
