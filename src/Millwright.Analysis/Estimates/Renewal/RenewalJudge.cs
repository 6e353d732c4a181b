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

    private bool? moves;

    private bool Moves => moves ??= LaplaceTest.Of(mode.Histories())?.PValue < Moving;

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

    private RenewalFinding Declared(int task)
    {
        var (name, renews) = (mode.Station.Tasks[task], mode.Declared.Has(task));
        var ruledOut = search.Chosen.Failures >= RenewalHypothesis.LeastToRuleOut && RulesOutWear(task);
        var text = !renews ? $"{name} does not renew {mode.Name}, as the pipeline file says."
            : ruledOut ? $"{name} renews {mode.Name}, as the pipeline file says; but {mode.Count:N0} failures show no wear for it to hold off."
            : $"{name} renews {mode.Name}, as the pipeline file says.";
        return new(name, renews ? RenewalVerdict.Renews : RenewalVerdict.DoesNotRenew, true, null, text) { WearRuledOut = ruledOut };
    }

    private RenewalFinding Judged(int task, List<RenewalHypothesis> tried)
    {
        var (name, failures) = (mode.Station.Tasks[task], $"{mode.Count:N0} {(mode.Count == 1 ? "failure" : "failures")}");
        var unknown = $"The logs cannot tell whether {name} renews {mode.Name}";
        var tooFew = $"{unknown}: {failures} {(mode.Count == 1 ? "is" : "are")} too few to show wear or to rule it out.";
        if (!search.AsDeclared.Candidates.HasEnough)
        {
            return new(name, RenewalVerdict.CannotTell, false, null, tooFew);
        }

        var with = tried.Where(c => c.Tasks.Has(task)).ToList();
        var without = tried.Where(c => !c.Tasks.Has(task)).OrderByDescending(c => c.Gain).First();
        var gain = with.Max(c => c.Gain) - without.Gain;
        RenewalFinding Finding(RenewalVerdict verdict, string text) => new(name, verdict, false, gain, text);

        if (search.Chosen.Tasks.Has(task))
        {
            var rivals = string.Join(" or ", mode.Names(without.Tasks).Except(mode.Names(search.Chosen.Tasks)));
            return Finding(RenewalVerdict.Renews, gain > RenewalSearch.Margin || rivals.Length == 0
                ? $"{name} renews {mode.Name}: failures are rare after it, and grow likelier with the hours since."
                : $"{name} renews {mode.Name}, or {rivals} does: failures are rare after them, and the logs cannot tell which does the good.");
        }

        var own = search.HypothesisOf(search.Chosen.Tasks.With(task));
        var contenders = with.Where(c => c.Gain >= without.Gain - RenewalSearch.Margin).ToList();
        if (contenders.Count == 0 && without.Rises)
        {
            return Finding(
                RenewalVerdict.DoesNotRenew, $"{name} does not renew {mode.Name}: the part wears, and fails as an old one would after it.")
                with
            { WearRuledOut = RulesOutWear(task) };
        }

        var (isEnough, showsWear) = (own.Failures >= RenewalHypothesis.LeastToRuleOut, search.Chosen.Rises && search.Chosen.Gain > RenewalSearch.Margin);
        var hintsAtWear = isEnough && (own.RisesLate || Builds(task));
        if (hintsAtWear && !showsWear)
        {
            return Finding(
                RenewalVerdict.CannotTell, $"{unknown}: failures come faster long after it, though not as one wearing part's would.");
        }

        if (isEnough && !showsWear && Moves)
        {
            return Finding(RenewalVerdict.CannotTell, $"{unknown}: its rate moved over the log, which can hide wear.");
        }

        if (isEnough && !hintsAtWear && !Moves && contenders.All(c => c.RulesOutWear))
        {
            var evidence = gain > RenewalSearch.Margin
                ? "failures are likeliest just after it"
                : $"{failures} show no wear for it to hold off";
            return Finding(RenewalVerdict.DoesNotRenew, $"{name} does not renew {mode.Name}: {evidence}.")
                with
            { WearRuledOut = own.RulesOutWear };
        }

        return Finding(RenewalVerdict.CannotTell, showsWear
            ? $"{unknown}: the part wears, but its failures fit about as well either way."
            : tooFew);
    }

    private bool RulesOutWear(int task) => search.HypothesisOf(search.Chosen.Tasks.With(task)).RulesOutWear && !Builds(task) && !Moves;

    /// <summary>Whether failures build up between one job of the task and the next, as when repairs patch and only the task renews.</summary>
    private bool Builds(int task) =>
        LaplaceTest.Of(mode.Cycles(task)) is { } test && test.Statistic > RenewalHypothesis.StrongSignZ * Math.Sqrt(test.Dispersion);
}
