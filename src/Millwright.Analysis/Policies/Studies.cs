using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Decides what is studied: the plant, or with none the worst assets, each on its own.</summary>
internal static class Studies
{
    private const int WorstAssets = 3;
    private const int MostAssets = 10;

    /// <summary>
    /// The studies, with the one to speak of first; none where the logs cannot feed a model. The stations come worst first.
    /// </summary>
    public static Outcome<IReadOnlyList<Study>> Of(
        string name,
        Timeline timeline,
        PlantTime? plant,
        IReadOnlyList<LoggedStation> stations,
        AnalysisSettings settings,
        IReadOnlyList<string> categories,
        Func<FindingWarning, Diagnostic> inWords)
    {
        var modelled = plant is null
            ? stations
            : [.. plant.Stations.Select(layout => stations.First(s => ReferenceEquals(s.Layout, layout)))];
        var outlines = modelled.ToDictionary(s => s.Name, StationOutline.Of);
        List<StationPatch> layouts = [.. plant?.Stations.Select(s => s.Description) ?? []];
        var described = (settings.Plant ?? new PlantPatch()) with { Stations = layouts, Prices = settings.Prices };
        List<string> added = [.. settings.Policies.SelectMany(p => p.Patch.Stations).Concat(described.Stations)
            .SelectMany(s => s.Maintenance.Select(t => t.Name).Concat(s.Failures.Select(f => f.Name)))];
        var layoutCheck = new PatchCheck(outlines, categories, settings.Names) { AddedJobs = added };
        var description = layoutCheck.Checked(described);
        var policyCheck = new PatchCheck(
            outlines.ToDictionary(o => o.Key, o => description.Stations.Where(s => s.Name == o.Key)
                .Aggregate(o.Value, (outline, patch) => outline.With(patch))), categories, settings.Names)
        { AddedJobs = added };
        var policies = policyCheck.Checked(settings.Policies);
        List<Diagnostic> found = [.. layoutCheck.Diagnostics, .. policyCheck.Diagnostics];
        if (found.Exists(d => d.Severity == Severity.Error))
        {
            return Outcome.Failure<IReadOnlyList<Study>>(found);
        }

        List<(LoggedPlant Plant, IReadOnlyList<Policy> Policies)> subjects = [];
        if (timeline.HasDurations && plant is null)
        {
            subjects = Assets(stations, description, policies, found);
        }
        else if (timeline.HasDurations && plant is not null && Modelled(modelled, found))
        {
            subjects = [(new LoggedPlant(name, modelled, plant, description), policies)];
        }

        var studies = subjects.Select(s =>
            PolicyStudy.Of(s.Plant, s.Policies, timeline, settings, namesAsset: plant is null && stations.Count > 1, inWords)).ToList();
        found.AddRange(studies.SelectMany(s => s.Diagnostics));
        return studies.TrueForAll(s => s.Succeeded)
            ? Outcome.Success<IReadOnlyList<Study>>([.. studies.Select(s => s.OrThrow()).OrderByDescending(AdvisedGain)], found)
            : Outcome.Failure<IReadOnlyList<Study>>(found);
    }

    private static double AdvisedGain(Study study) =>
        study.Policies.FirstOrDefault(p => p.Name == study.Advice.Policy)?.GainAYear.Value ?? 0;

    // A policy applies to each asset that it names, or to all if it names none.
    private static List<(LoggedPlant Plant, IReadOnlyList<Policy> Policies)> Assets(
        IReadOnlyList<LoggedStation> stations, PlantPatch description, IReadOnlyList<Policy> policies, List<Diagnostic> found)
    {
        var named = policies.SelectMany(p => p.Patch.Stations).Select(s => s.Name).ToHashSet();
        var chosen = named.Count > 0
            ? stations.Where(s => named.Contains(s.Name) && Modelled([s], found)).ToList()
            : [.. stations.Where(s => s.CanBeModelled && s.Activities.Count > 0).Take(WorstAssets)];
        if (chosen.Count > MostAssets)
        {
            found.Add(new Diagnostic(
                PolicyCodes.OutsideThePlant,
                Severity.Info,
                $"The policies name {chosen.Count:N0} assets; the {MostAssets} that lost most were studied.",
                "To study another, name fewer, or describe a `plant`."));
        }

        return
        [
            .. chosen.Take(MostAssets).Select(station => (
                new LoggedPlant(station.Name, [station], PlantTime.Alone(station.Layout), description),
                (IReadOnlyList<Policy>)
                [
                    .. policies.Where(p => p.Patch.Stations.Count == 0 || p.Patch.Stations.Any(s => s.Name == station.Name))
                        .Select(
                            p => p with { Patch = p.Patch with { Stations = [.. p.Patch.Stations.Where(s => s.Name == station.Name)] } }),
                ])),
        ];
    }

    private static bool Modelled(IReadOnlyList<LoggedStation> stations, List<Diagnostic> found)
    {
        var unfit = stations.Where(s => !s.CanBeModelled).ToList();
        found.AddRange(unfit.Select(station => new Diagnostic(
            PolicyCodes.NoModel,
            Severity.Warning,
            station.Fit.Estimates.RunningHours > 0
                ? $"No breakdown of {station.Name} has a known length, so its policies cannot be compared."
                : $"{station.Name} has no running hours in the period, so its policies cannot be compared.",
            station.Fit.Estimates.RunningHours > 0
                ? "Log an end or a duration for its jobs."
                : "Check `period`, `calendar` and the plant's layout.",
            station.Layout.Description.Place)));
        return unfit.Count == 0;
    }
}
