using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Spells the names in patches as the logs do, and finds what a patch asks that cannot be done.</summary>
/// <param name="stations">Each station, with its failure modes and tasks.</param>
/// <param name="categories">Every category that a log could hold: naming one that a station never had is no misspelling.</param>
/// <param name="names">Which spellings match.</param>
internal sealed class PatchCheck(
    IReadOnlyDictionary<string, StationOutline> stations, IReadOnlyList<string> categories, IEqualityComparer<string> names)
{
    private readonly ILookup<string, string> _stationNames = stations.Keys.ToLookup(name => name, names);
    private readonly List<Diagnostic> _found = [];

    public IReadOnlyList<Diagnostic> Diagnostics => _found;

    /// <summary>Jobs that a policy brings in, which may therefore have a price.</summary>
    public IReadOnlyList<string> AddedJobs { get; init; } = [];

    public static StationPatch InLoggedSpelling(StationPatch station, IEnumerable<string> activities, IEqualityComparer<string> names)
    {
        var known = activities.Concat(station.Failures.Select(f => f.Name)).ToLookup(name => name, names);
        string Spelt(string name) => known[name].FirstOrDefault() ?? name;
        return station with
        {
            Failures = [.. station.Failures.Select(f => f with { Name = Spelt(f.Name) })],
            Maintenance = [.. station.Maintenance.Select(t => t with { Name = Spelt(t.Name), Renews = t.Renews?.Select(Spelt).ToList() })],
        };
    }

    public PlantPatch Checked(PlantPatch patch) =>
        patch with { Stations = [.. patch.Stations.SelectMany(Checked)], Prices = Checked(patch.Prices) };

    public IReadOnlyList<Policy> Checked(IReadOnlyList<Policy> policies)
    {
        var taken = new HashSet<string>([PolicyStudy.AsLogged], StringComparer.OrdinalIgnoreCase);
        foreach (var policy in policies.Where(policy => !taken.Add(policy.Name)))
        {
            Error(PolicyCodes.NamedTwice, policy.Patch.Place, $"There is a policy named \"{policy.Name}\" already.",
                "Rename it. \"As logged\" is always compared, and need not be listed.");
        }

        return [.. policies.Select(policy => policy with { Patch = Checked(policy.Patch) })];
    }

    public PricePatch? Checked(PricePatch? prices) => prices is null ? null : prices with
    {
        PerJob = [.. prices.PerJob.Select(job => (Activity(job.Activity, prices.Place), job.Price))],
    };

    private string Activity(string written, Place place)
    {
        var dot = written.LastIndexOf('.');
        var station = dot < 0 ? null : Station(written[..dot], place);
        var jobs = stations.Values.SelectMany(s => s.Modes.Concat(s.Tasks)).Concat(AddedJobs).Union(categories).ToList();
        var job = jobs.Find(name => names.Equals(name, written[(dot + 1)..]));
        if (job is null)
        {
            var nearest = NearestName.Suggest(written[(dot + 1)..], jobs);
            Error(PolicyCodes.UnknownName, place, $"There is no job \"{written}\" to put a price on.", nearest);
        }

        return dot < 0 ? job ?? written : $"{station}.{job}";
    }

    private string? Station(string written, Place place)
    {
        var name = _stationNames[written].FirstOrDefault();
        if (name is null)
        {
            Error(PolicyCodes.UnknownName, place, $"There is no station \"{written}\".",
                $"{NearestName.Suggest(written, stations.Keys)} With no `plant`, each asset is a station.");
        }

        return name;
    }

    private IEnumerable<StationPatch> Checked(StationPatch written)
    {
        if (Station(written.Name, written.Place) is not { } name)
        {
            return [];
        }

        var station = stations[name];
        var patch = InLoggedSpelling(written, station.Modes.Concat(station.Tasks).Concat(categories), names) with { Name = name };
        if ((patch.Need ?? station.Need, patch.Count ?? station.Count) is var (need, count) && need > count)
        {
            var message = $"{name} would need {need} machines, and have {count}.";
            Error(PolicyCodes.Impossible, patch.Place, message, "Lower `need`, or raise `count`.");
        }

        foreach (var mode in patch.Failures.Where(f => !station.Modes.Contains(f.Name)))
        {
            Missing(name, mode.Name, mode.Place, station.Modes, station.Tasks, mode is { Life: not null, Repair: not null },
                (mode.Life ?? mode.Repair) is not null, "life and repair");
        }

        foreach (var task in patch.Maintenance)
        {
            if (!station.Tasks.Contains(task.Name))
            {
                var isWhole = task.Duration is not null && (task.Every is not null || task.EveryBest);
                Missing(name, task.Name, task.Place, station.Tasks, station.Modes, isWhole, (task.Every ?? task.Duration) is not null,
                    "every and duration");
            }

            foreach (var mode in (task.Renews ?? []).Except(station.Modes).Except(patch.Failures.Select(f => f.Name))
                .Except(categories.Except(station.Tasks)))
            {
                Error(PolicyCodes.UnknownName, task.Place, $"{task.Name} cannot renew \"{mode}\": {name} has no such failure mode.",
                    NearestName.Suggest(mode, station.Modes));
            }
        }

        return [patch];
    }

    private void Missing(
        string station,
        string job,
        Place place,
        IReadOnlyList<string> ofItsKind,
        IReadOnlyList<string> ofOtherKind,
        bool isWhole,
        bool isBegun,
        string laws)
    {
        if (ofOtherKind.Contains(job))
        {
            Error(PolicyCodes.Impossible, place, $"{job} at {station} is of the other kind.",
                "A failure mode stands under `failures`, and a PM under `maintenance`.");
        }
        else if (!isWhole && (isBegun || !categories.Contains(job)))
        {
            Error(PolicyCodes.UnknownName, place, $"The logs of {station} hold no \"{job}\".",
                $"{NearestName.Suggest(job, ofItsKind)} To add a new one, give both its {laws}.");
        }
        else if (!isWhole)
        {
            _found.Add(new Diagnostic(
                PolicyCodes.NothingToChange, Severity.Info, $"The logs of {station} hold no {job}, so this changes nothing.", "", place));
        }
    }

    private void Error(string code, Place place, string message, string remedy) =>
        _found.Add(new Diagnostic(code, Severity.Error, place is { Sheet: not null, Column: not null }
            ? $"Cell {place.Column}{place.Row}: {message}"
            : message, remedy, place));
}
