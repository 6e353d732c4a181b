using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds what to bear in mind beside a policy's figures.</summary>
internal sealed class PolicyCautions(LoggedPlant logged, Plant asLogged)
{
    /// <summary>A policy that drops every PM of a long line would else bury the other cautions.</summary>
    private const int MostDoubts = 3;

    /// <summary>The gravest first.</summary>
    public IReadOnlyList<Caution> Of(Plant policy, PlantPatch asked, IReadOnlyList<Doubt> doubts) =>
    [
        .. doubts.Take(MostDoubts).Select(doubt => new Caution.Unsupported(doubt)),
        .. MoreOffHoursPm(policy).Take(1),
        .. OfTheModel(policy, asked),
    ];

    private static bool AssumesAnEffect(StationPatch station) =>
        station.Maintenance.Any(task => task.RenewsAll || task.Renews is { Count: > 0 })
        || station.Failures.Any(mode => mode is not { Off: false, Life: null, Repair: null, LifeFactor: null, RepairFactor: null });

    private IEnumerable<Caution> MoreOffHoursPm(Plant policy) =>
        from change in PmEvidence.Changes(asLogged, policy)
        where !change.IsCut && UnknownCosts.IsOffHours(logged.Stations.First(s => s.Name == change.Station), change.Task)
        select new Caution.MoreOffHoursPm(change.Job);

    private IEnumerable<Caution> OfTheModel(Plant policy, PlantPatch asked)
    {
        if (policy.Crews != asLogged.Crews)
        {
            yield return new Caution.DurationsMayHoldWaiting();
        }

        var addsCrew = policy.Crews > asLogged.Crews;
        if (addsCrew && policy.Stations.Any(station => station.Count > station.Need && station.Maintenance.Count > 0))
        {
            yield return new Caution.PmOnLastMachine();
        }

        var buysMore = addsCrew || policy.Stations.Sum(s => s.Count) > asLogged.Stations.Sum(s => s.Count);
        if (asLogged.Economics is null && (asked.Prices is not null || buysMore))
        {
            yield return new Caution.NoPrices();
        }
        else if (asked.Prices is null && buysMore)
        {
            yield return new Caution.NoExtraCost();
        }

        if (asked.Stations.Any(AssumesAnEffect))
        {
            yield return new Caution.EffectIsAssumed();
        }
    }
}
