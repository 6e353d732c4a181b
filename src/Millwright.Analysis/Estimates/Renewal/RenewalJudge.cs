using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Turns the search for what renews a mode into a finding for each task. "It does not" needs as much proof as "it does".</summary>
internal sealed class RenewalJudge(ModeLog mode, RenewalSearch search)
{
    /// <summary>
    /// The p-value under which a mode's rate counts as moving. Good years and bad, pooled, look like early failures and hide wear.
    /// </summary>
    private const double Moving = 0.002;

    /// <summary>With fewer failures, wear as steep as a Weibull shape of 3 would too often leave no sign.</summary>
    private const int LeastToBound = 15;

    private bool? _moves;

    private bool Moves => _moves ??= LaplaceTest.Of(mode.Histories())?.PValue < Moving;

    public IReadOnlyList<RenewalFinding> Findings()
    {
        // A declared task's own hypothesis is no hypothesis, so it must not join those that the others are judged among.
        var tried = search.Tried.ToList();
        return [.. mode.Station.Declared.Select((declared, task) =>
            (declared is null ? Judged(task, tried) : Declared(task)) with { ShowsNoWear = ShowsNoWear(task) })];
    }

    private bool ShowsNoWear(int task) =>
        search.Chosen.Failures >= LeastToBound && search.HypothesisOf(search.Chosen.Tasks.With(task)) is var own
        && !(own.Rises && own.Gain > LawChoice.Margin) && !own.RisesLate && !Builds(task) && !Moves;

    private RenewalFinding Finding(int task, RenewalBasis basis) => new(mode.Station.Tasks[task], mode.Name, basis, mode.Count);

    private RenewalFinding Declared(int task)
    {
        var basis = mode.Declared.Has(task) ? RenewalBasis.DeclaredToRenew : RenewalBasis.DeclaredNotToRenew;
        var isRuledOut = search.Chosen.Failures >= RenewalHypothesis.LeastToRuleOut && RulesOutWear(task);
        return Finding(task, basis) with { WearRuledOut = isRuledOut };
    }

    private RenewalFinding Judged(int task, List<RenewalHypothesis> tried)
    {
        if (!search.AsDeclared.Candidates.HasEnough)
        {
            return Finding(task, RenewalBasis.TooFewFailures);
        }

        var withTask = tried.Where(h => h.Tasks.Has(task)).ToList();
        var bestWithout = tried.Where(h => !h.Tasks.Has(task)).OrderByDescending(h => h.Gain).First();
        var gain = withTask.Max(h => h.Gain) - bestWithout.Gain;
        RenewalFinding Found(RenewalBasis basis) => Finding(task, basis) with { AiccGain = gain };
        if (search.Chosen.Tasks.Has(task))
        {
            var rivals = mode.Names(bestWithout.Tasks).Except(mode.Names(search.Chosen.Tasks));
            return Found(RenewalBasis.WearRestartsAfterIt) with { Rivals = gain > RenewalSearch.Margin ? [] : [.. rivals] };
        }

        var own = search.HypothesisOf(search.Chosen.Tasks.With(task));
        var contenders = withTask.Where(h => h.Gain >= bestWithout.Gain - RenewalSearch.Margin).ToList();
        if (contenders.Count == 0 && bestWithout.Rises)
        {
            return Found(RenewalBasis.WearGoesOnAfterIt) with { WearRuledOut = RulesOutWear(task) };
        }

        var isEnough = own.Failures >= RenewalHypothesis.LeastToRuleOut;
        var showsWear = search.Chosen.Rises && search.Chosen.Gain > RenewalSearch.Margin;
        var hintsAtWear = isEnough && (own.RisesLate || Builds(task));
        if (hintsAtWear && !showsWear)
        {
            return Found(RenewalBasis.UnexplainedRise);
        }

        if (isEnough && !showsWear && Moves)
        {
            return Found(RenewalBasis.RateMoved);
        }

        if (isEnough && !hintsAtWear && !Moves && contenders.All(h => h.RulesOutWear))
        {
            var basis = gain > RenewalSearch.Margin ? RenewalBasis.FailsSoonAfterIt : RenewalBasis.NoWearToHoldOff;
            return Found(basis) with { WearRuledOut = own.RulesOutWear };
        }

        return Found(showsWear ? RenewalBasis.FitsEitherWay : RenewalBasis.TooFewFailures);
    }

    private bool RulesOutWear(int task) => search.HypothesisOf(search.Chosen.Tasks.With(task)).RulesOutWear && !Builds(task) && !Moves;

    /// <summary>
    /// Whether failures build up between one job of the task and the next, as when repairs patch and only the task renews.
    /// </summary>
    private bool Builds(int task) =>
        LaplaceTest.Of(mode.Cycles(task)) is { } test && test.Statistic > RenewalHypothesis.StrongSignZ * Math.Sqrt(test.Dispersion);
}
