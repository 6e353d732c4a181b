using Millwright.Analysis;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>Chooses the rows of a new policies.xlsx, and fills in some policies' entries.</summary>
internal sealed class PolicyFormBuilder(IReadOnlyList<Policy> policies)
{
    private static readonly StringComparer AnyCase = StringComparer.OrdinalIgnoreCase;

    private readonly Dictionary<PolicyLever, LeverDescription> _levers = PolicyLevers.All.ToDictionary(lever => lever, Describe);

    private readonly ILookup<string, StationPatch> _patches =
        policies.SelectMany(policy => policy.Patch.Stations).ToLookup(station => station.Name, AnyCase);

    /// <summary>The jobs that a policy prices, by station. A price names its job as "station.job".</summary>
    private readonly ILookup<string, string> _pricedJobs = policies
        .SelectMany(policy => policy.Patch.Prices?.PerJob ?? [])
        .Select(job => (job.Activity, Dot: job.Activity.LastIndexOf('.')))
        .Where(job => job.Dot >= 0)
        .ToLookup(job => job.Activity[..job.Dot], job => job.Activity[(job.Dot + 1)..], AnyCase);

    /// <summary>For stations given worst first. Those that only a policy names come after them.</summary>
    public PolicyForm Build(IReadOnlyList<StarterStation> stations)
    {
        var named = _patches.Select(station => station.Key)
            .Concat(_pricedJobs.Select(station => station.Key))
            .Select(name => new StarterStation(name, [], []));
        var rows = RowsOf(LeverScope.Plant, new(), inFull: true).ToList();
        foreach (var (rank, station) in stations.Concat(named).DistinctBy(station => station.Name, AnyCase).Index())
        {
            var inFull = rank < PolicyForm.StationsInFull;
            if (inFull || _patches.Contains(station.Name) || _pricedJobs.Contains(station.Name))
            {
                rows.AddRange(RowsOf(station, inFull));
            }
        }

        return new([.. policies.Select(policy => policy.Name)], rows, [.. PolicyLevers.All.Select(lever => _levers[lever])]);
    }

    private static LeverDescription Describe(PolicyLever lever) => new(lever.Label, lever.Scope, lever.Takes, lever.Choices);

    private IEnumerable<PolicyFormRow> RowsOf(StarterStation station, bool inFull)
    {
        IEnumerable<PolicyFormRow> ForEach(LeverScope scope, IEnumerable<string> items) =>
            items.Distinct(AnyCase).SelectMany(item => RowsOf(scope, new(station.Name, item), inFull));

        var patchedTasks = _patches[station.Name].SelectMany(patch => patch.Maintenance).Select(task => task.Name);
        var patchedModes = _patches[station.Name].SelectMany(patch => patch.Failures).Select(mode => mode.Name);
        return
        [
            .. RowsOf(LeverScope.Station, new(station.Name), inFull),
            .. ForEach(LeverScope.Task, station.Tasks.Concat(patchedTasks)),
            .. ForEach(LeverScope.Failure, station.Modes.Concat(patchedModes)),
            .. ForEach(LeverScope.Job, _pricedJobs[station.Name]),
        ];
    }

    private IEnumerable<PolicyFormRow> RowsOf(LeverScope scope, LeverTarget target, bool inFull)
    {
        foreach (var lever in PolicyLevers.All.Where(lever => lever.Scope == scope))
        {
            var entries = policies.Select(policy => lever.Show(policy.Patch, target)).ToList();
            if ((inFull && lever.IsCommon) || entries.Exists(entry => !entry.IsBlank))
            {
                yield return new(_levers[lever], target.Station, target.Item, entries);
            }
        }
    }
}
