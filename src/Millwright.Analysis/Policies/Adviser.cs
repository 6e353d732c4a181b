using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Turns a study's ranking into a recommendation, or says that the logs cannot tell.</summary>
internal sealed class Adviser(Study study, PolicyDraws draws, IReadOnlyList<IReadOnlyList<Doubt>> doubts, PolicyWords words, string? asset)
{
    /// <summary>The share of the draws in which a policy must beat another before it is advised over it.</summary>
    private const double Sure = 0.9;

    /// <summary>Today's practice is as good as any where no change can gain this share of what its PM already earns.</summary>
    private const double Slight = 0.1;

    private readonly IReadOnlyList<PolicyResult> policies = study.Policies;

    private Plant AsLogged => policies[0].Plant;

    /// <summary>Names the asset, where the run has several studies to tell apart.</summary>
    private string Of => asset switch
    {
        null => "",
        _ when asset.Any(char.IsLetter) => $" for {asset}",
        _ => $" for asset {asset}",
    };

    private string KeepHeadline => $"Keep to today's practice{Of}.";

    /// <summary>A policy that only drops PM, and surely loses by it.</summary>
    private PolicyResult? Dropping => policies.Where((policy, i) =>
        policy.GainAYear.Value < 0 && draws.ChanceBeats(0, i) >= Sure && doubts[i].All(doubt => doubt.Remedy is null)
        && PmEvidence.Cuts(AsLogged, policy.Plant).Count(cut => cut.IsDrop) == words.Changes(policy.Plant).Count).FirstOrDefault();

    public Advice Advise()
    {
        var others = Enumerable.Range(1, policies.Count - 1).Where(i => !SamePlant.Instance.Equals(policies[i].Plant, AsLogged))
            .OrderBy(i => policies[i].Rank).ToList();
        if (others.Count == 0)
        {
            return NothingToCompare();
        }

        var ahead = others.Where(i => policies[i].Rank < policies[0].Rank).ToList();
        if (ahead.Find(i => policies[i].Supported && policies[i].ChanceBetter >= Sure) is > 0 and var sure)
        {
            return Change(sure, others);
        }

        var rival = ahead.Count > 0 ? ahead[0] : others.MinBy(i => draws.ChanceBeats(0, i));
        if (ahead.Count == 0 && draws.ChanceBeats(0, rival) >= Sure)
        {
            return Keep(others[0]);
        }

        var most = others.Max(i => policies[i].GainAYear.High ?? double.PositiveInfinity);
        if (Dropping is { } dropping && most < Slight * -dropping.GainAYear.Value && others.TrueForAll(i => doubts[i].All(d => d.Remedy is null)))
        {
            return Say(policies[0].Name, KeepHeadline, $"It is close to the best: no policy tried is likely to gain more than {Amount(most)}.",
                PmPays(), PaysMost());
        }

        return ahead.Count == 0 || policies[rival].Supported ? TooClose(rival)
            : doubts[rival][0].Remedy is null ? Trial(rival)
            : Lacking(doubts[rival][0]);
    }

    private Advice Change(int best, List<int> others)
    {
        var policy = policies[best];
        var dropped = PmEvidence.Cuts(AsLogged, policy.Plant).Where(cut => cut.IsDrop).Select(cut => words.Job(cut.Station, cut.Task)).ToList();
        var changes = words.Changes(policy.Plant);
        var headline = dropped.Count == changes.Count
            ? $"{(policy.Intervals.Count == 0 ? "PM" : Prose.Capital(Prose.ShortList(dropped)))} does not pay{Of}: choose “{policy.Name}”."
            : changes.Count == 1 ? $"Choose “{policy.Name}”{Of}: {changes[0]}."
            : $"Choose “{policy.Name}”{Of}.";
        var close = others.Where(i => i != best && policies[i].Supported && !SamePlant.Instance.Equals(policies[i].Plant, policy.Plant)
            && draws.ChanceBeats(best, i) < Sure).ToList();
        var unproven = others.Find(i => !policies[i].Supported && policies[i].Rank < policy.Rank);
        return Say(
            policy.Name,
            headline,
            dropped.Count != changes.Count && changes.Count > 1 ? $"That is {Prose.ShortList(changes, mostParts: 6)}." : null,
            $"It gains {Gain(policy.GainAYear)}, and the chance that it beats today's practice is {ChanceText(policy.ChanceBetter)}.",
            dropped.Count == 0 ? null
                : $"The logged failures are enough to show that {Prose.ShortList(dropped)} {(dropped.Count == 1 ? "saves less than it costs" : "save less than they cost")}. "
                    + "Keep what safety or the law requires, and any task aimed at a failure that these logs have never seen.",
            close.Count == 0 ? null : $"The logs cannot tell it from {Prose.ShortList([.. close.Select(i => $"“{policies[i].Name}”")])}.",
            unproven == 0 ? null : $"“{policies[unproven].Name}” looks better still, but rests on more than the logs show: "
                + $"{doubts[unproven][0].Remedy ?? "try it on one machine first"}.",
            policy.Cautions.Count > 0 ? policy.Cautions[0] : null);
    }

    private Advice Trial(int unproven)
    {
        var cut = doubts[unproven][0].Change;
        var job = words.Job(cut.Station, cut.Task);
        return Say(
            null,
            $"The logs cannot tell whether less PM would pay{Of}: keep it as it is.",
            $"Less {job} looks better on the fitted laws, but {doubts[unproven][0].Reason}. Good PM leaves few failures, and so can look useless.",
            policies[unproven].ChanceBetter >= 0.5 ? null
                : $"Allowing for such wear, the chance that “{policies[unproven].Name}” beats today's practice is only {ChanceText(policies[unproven].ChanceBetter)}.",
            PmPays(),
            $"To find out, run a trial on one machine, with {job} every {Prose.Figure(Math.Min(cut.Hours, 1.5 * cut.TodayHours))} running hours "
                + $"in place of {Prose.Figure(cut.TodayHours)}.",
            PaysMost());
    }

    private Advice Lacking(Doubt doubt)
    {
        var job = words.Job(doubt.Change.Station, doubt.Change.Task);
        return Say(
            null,
            $"The logs cannot tell how much PM is best{Of}: keep it as it is.",
            $"{(doubt.Change.IsCut ? "Less" : "More")} {job} looks better on the fitted laws, but {doubt.Reason}.",
            $"To find out, {doubt.Remedy}.",
            PaysMost());
    }

    private string? PmPays() => Dropping is { } policy ? $"Today's PM does pay: “{policy.Name}” would lose {Gain(Negated(policy.GainAYear))}." : null;

    private Advice Keep(int next) => Say(
        policies[0].Name,
        KeepHeadline,
        $"No policy tried does better. The nearest, “{policies[next].Name}”, would lose {Gain(Negated(policies[next].GainAYear))}.",
        PaysMost());

    private Advice TooClose(int rival) => Say(
        null,
        $"The logs cannot tell whether any change would pay{Of}.",
        policies[rival].GainAYear.Value >= 0
            ? $"“{policies[rival].Name}” gains {Gain(policies[rival].GainAYear)},"
            : $"“{policies[rival].Name}” loses {Gain(Negated(policies[rival].GainAYear))},",
        $"and the chance that it beats today's practice is {ChanceText(policies[rival].ChanceBetter)}: too close to call. Keep to today's practice until more is logged.",
        PmPays(),
        PaysMost());

    private Advice NothingToCompare()
    {
        var hasPm = AsLogged.Stations.Any(s => s.Maintenance.Count > 0);
        var wearing = (from station in AsLogged.Stations
                       from mode in station.Failures
                       where mode.Life is WeibullLaw { Shape: > 1.5 } or GammaLaw { Shape: > 2 }
                       select words.Job(station.Name, mode.Name)).ToList();
        return Say(
            null,
            hasPm ? $"No policy differs from today's practice{Of}." : $"No PM is logged{Of}, so the logs cannot tell what PM would give.",
            hasPm || wearing.Count == 0 ? null
                : $"Failures of {Prose.ShortList(wearing)} show wear, so a PM that renews it may pay: add one as a policy, with its duration.",
            PaysMost());
    }

    private string? PaysMost()
    {
        // A gain that may be out by more than a factor of five, as from two or three failures, is not worth a place on page one.
        if (study.Levers.MaxBy(lever => lever.FewerFailures.Value) is not { FewerFailures: { Value: > 0 } gain } top || !(gain.Value < 5 * gain.Low))
        {
            return null;
        }

        return top.Category == Category.Uncategorised.Name
            ? $"Most of the loss has no category: 10% fewer such failures would gain {Gain(gain)}."
            : $"What pays most is {words.Job(top.Station, top.Category)}: 10% fewer of those failures would gain {Gain(gain)}.";
    }

    private string Gain(Estimate gain)
    {
        var range = gain is { Low: { } low, High: { } high } ? $" (95% interval {Prose.Figure(low)} to {Prose.Figure(high)})" : "";
        return $"about {Amount(gain.Value ?? 0)}{range}";
    }

    private string Amount(double gain) =>
        study.Economics is null ? $"{Prose.Figure(gain)} up hours a year" : $"{study.Currency} {Prose.Figure(gain)} a year".Trim();

    private static string ChanceText(double share) => share > 0.99 ? "over 99%" : share < 0.01 ? "under 1%" : $"{share * 100:0}%";

    private static Estimate Negated(Estimate estimate) => new(-estimate.Value, -estimate.High, -estimate.Low);

    private static Advice Say(string? policy, string headline, params string?[] sentences) =>
        new(policy, headline, string.Join(' ', sentences.OfType<string>()));
}
