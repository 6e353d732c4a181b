using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Turns a study's ranking into a recommendation, or finds that the logs cannot tell.</summary>
/// <param name="policies">As logged first. A policy is known here by its index, as in <paramref name="draws"/>.</param>
/// <param name="draws">The policies over the doubt in the fits.</param>
/// <param name="levers">What fewer failures would gain.</param>
internal sealed class Adviser(IReadOnlyList<PolicyResult> policies, PolicyDraws draws, IReadOnlyList<Lever> levers)
{
    private const int Today = 0;

    /// <summary>The share of the draws in which a policy must beat another before it is advised over it.</summary>
    private const double Sure = 0.9;

    /// <summary>Today's practice is as good as any where no change can gain this share of what its PM already earns.</summary>
    private const double Slight = 0.1;

    /// <summary>A trial lengthens an interval by at most half, so that it goes only a little beyond the logged ages.</summary>
    private const double MostTrialStretch = 1.5;

    /// <summary>A gain that may be out by more than this factor, as from two or three failures, is not worth a place on page one.</summary>
    private const double MostLeverError = 5;

    private Plant AsLogged => policies[Today].Plant;

    public Advice Advise()
    {
        var others = Enumerable.Range(1, policies.Count - 1).Where(i => Differ(i, Today)).OrderBy(i => policies[i].Rank).ToList();
        var ahead = others.FindAll(i => policies[i].Rank < policies[Today].Rank);
        if (ahead.FindAll(i => policies[i].Supported && policies[i].ChanceBetter >= Sure) is [var best, ..])
        {
            return Adopt(best, others);
        }

        var advice = others.Count == 0 ? NothingToCompare() : WithoutChange(others, ahead);
        return advice with { PaysMost = PaysMost() };
    }

    private static PolicyGain GainOf(PolicyResult policy) => new(policy.Name, policy.GainAYear, policy.ChanceBetter);

    /// <summary>Whether its figures rest on no cost or length that the logs lack.</summary>
    private static bool LacksNoInput(PolicyResult policy) => policy.Doubts.All(doubt => doubt.NeedsTrial);

    /// <summary>Wear that is steep enough for a PM to pay. A gamma law needs a higher shape than a Weibull for that.</summary>
    private static bool Wears(Law life) => life is WeibullLaw { Shape: > RenewalHypothesis.MaterialShape } or GammaLaw { Shape: > 2 };

    private Advice.Adopt Adopt(int best, List<int> others)
    {
        var policy = policies[best];
        var close = others.Where(i => policies[i].Supported && Differ(i, best) && draws.ChanceBeats(best, i) < Sure);
        var unproven = others.Select(i => policies[i]).FirstOrDefault(other => !other.Supported && other.Rank < policy.Rank);
        return new Advice.Adopt(GainOf(policy), policy.Description.Changes)
        {
            Policy = policy.Name,
            Dropped = DroppedBy(policy),
            LeavesNoPm = policy.Intervals.Count == 0,
            CloseRivals = [.. close.Select(i => policies[i].Name)],
            Unproven = unproven is null ? null : (unproven.Name, unproven.Doubts[0]),
            Caution = policy.Cautions is [var first, ..] ? first : null,
        };
    }

    /// <param name="others">The policies that differ from today's practice, by rank.</param>
    /// <param name="ahead">Those of them that rank above it.</param>
    private Advice WithoutChange(List<int> others, List<int> ahead)
    {
        if (ahead.Count == 0 && others.TrueForAll(i => draws.ChanceBeats(Today, i) >= Sure))
        {
            return new Advice.KeepAsBest(GainOf(policies[others[0]])) { Policy = policies[Today].Name };
        }

        var withoutPm = WithoutPm();
        var mostGain = others.Max(i => policies[i].GainAYear.High ?? double.PositiveInfinity);
        var pmEarns = -withoutPm?.GainAYear.Value;
        if (mostGain < Slight * pmEarns && others.TrueForAll(i => LacksNoInput(policies[i])))
        {
            return new Advice.KeepAsNearBest(mostGain) { Policy = policies[Today].Name, WithoutPm = withoutPm };
        }

        var rival = policies[ahead.Count > 0 ? ahead[0] : others.MinBy(i => draws.ChanceBeats(Today, i))];
        if (ahead.Count == 0 || rival.Supported)
        {
            return new Advice.TooClose(GainOf(rival)) { WithoutPm = withoutPm };
        }

        var doubt = rival.Doubts[0];
        if (!doubt.NeedsTrial)
        {
            return new Advice.NeedsInput(doubt);
        }

        var trialHours = Math.Min(doubt.Change.Hours, MostTrialStretch * doubt.Change.TodayHours);
        return new Advice.NeedsTrial(GainOf(rival), doubt, trialHours) { WithoutPm = withoutPm };
    }

    private Advice NothingToCompare()
    {
        if (AsLogged.Stations.Any(station => station.Maintenance.Count > 0))
        {
            return new Advice.NothingDiffers();
        }

        var wearing =
            from station in AsLogged.Stations
            from mode in station.Failures
            where Wears(mode.Life)
            select PlantJob.In(AsLogged, station.Name, mode.Name);
        return new Advice.NoPmLogged([.. wearing]);
    }

    /// <summary>The first policy that only drops PM, and surely loses by it.</summary>
    private PolicyGain? WithoutPm()
    {
        foreach (var (index, policy) in policies.Index())
        {
            var surelyLoses = policy.GainAYear.Value < 0 && draws.ChanceBeats(Today, index) >= Sure;
            if (surelyLoses && LacksNoInput(policy) && DroppedBy(policy).Count == policy.Description.Changes.Count)
            {
                return GainOf(policy);
            }
        }

        return null;
    }

    private BestLever? PaysMost()
    {
        if (levers.MaxBy(lever => lever.FewerFailures.Value) is not { FewerFailures: var gain } top)
        {
            return null;
        }

        var isWorthNaming = gain.Value > 0 && gain.Value < MostLeverError * gain.Low;
        return isWorthNaming ? new BestLever(PlantJob.In(AsLogged, top.Station, top.Category), gain) : null;
    }

    private List<PlantJob> DroppedBy(PolicyResult policy) =>
        [.. PmEvidence.Cuts(AsLogged, policy.Plant).Where(cut => cut.IsDrop).Select(cut => cut.Job)];

    private bool Differ(int policy, int other) => !SamePlant.Instance.Equals(policies[policy].Plant, policies[other].Plant);
}
