using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Chooses a failure mode's life law.</summary>
internal static class LifeFit
{
    /// <summary>A smaller change of scale is not worth a mention.</summary>
    private const double LeastStretch = 0.005;

    /// <summary>The law of the lives on the hypothesis that the search chose.</summary>
    public static TestedLaw Of(ModeLog mode, RenewalHypothesis chosen, bool plotted)
    {
        // The search looked only at the stretch that all hypotheses share; the lives before a first failure now count too.
        var hypothesis = chosen.IsComplete ? chosen : new RenewalHypothesis(mode, chosen.Tasks, chosen.Tasks);
        var check = new LifeCheck(mode, hypothesis);
        var (used, reason) = Choose(hypothesis, check, wasFound: !chosen.IsComplete);
        var estimate = AtLoggedRate(mode, hypothesis, reason);
        LawFit? degenerate = null;
        if (used is { Family: not LawFamily.Exponential })
        {
            var stretch = check.Stretch(used);
            if (!used.Law.IsDegenerate() && used.Law.StretchedIfSound(stretch) is { } law)
            {
                var scaled = Math.Abs(stretch - 1) < LeastStretch ? "" : " Its scale is set to give the logged rate.";
                estimate = estimate with { Law = law, MeanHours = used.Mean.Times(stretch), Reason = reason + scaled };
            }
            else
            {
                degenerate = used;
                used = hypothesis.Candidates.Of(LawFamily.Exponential);
                estimate =
                    estimate with { Reason = "Exponential: the law that fits best is degenerate, with a mean far outside the logs." };
            }
        }

        string? Objection(LawFit fit) => check.Objection(fit) ?? (fit == degenerate ? "Its mean is far outside the logs." : null);
        return hypothesis.Candidates.Describe(estimate, used, fit => fit == used ? null : Objection(fit), plotted);
    }

    /// <summary>The estimate with an exponential law.</summary>
    private static LawEstimate AtLoggedRate(ModeLog mode, RenewalHypothesis hypothesis, string reason)
    {
        var rate = Rates.Exact(mode.Count, mode.Station.RunningHours);
        if (rate.Value is null)
        {
            reason = "There are no running hours to estimate it from.";
        }
        else if (!hypothesis.Candidates.HasEnough)
        {
            reason = "Exponential: there are too few failures of known age to choose another law, which takes ten.";
        }

        return new LawEstimate
        {
            Count = mode.Count,
            Rate = rate,
            Law = rate.Value is { } known ? new ExponentialLaw(known) : null,
            MeanHours = rate.Inverse(),
            LongestHours = hypothesis.LongestHours,
            Reason = reason,
        };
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
