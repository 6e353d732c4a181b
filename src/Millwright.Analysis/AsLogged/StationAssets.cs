using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds the logged assets that the pipeline file's stations are made of.</summary>
internal static class StationAssets
{
    public static Outcome<IReadOnlyList<StationLayout>> Of(Timeline timeline, PlantPatch plant, IEqualityComparer<string> names)
    {
        // A plant that names no stations has every asset in series.
        if (plant.Stations.Count == 0)
        {
            return Outcome.Success<IReadOnlyList<StationLayout>>([.. timeline.Machines.Select(StationLayout.Alone)]);
        }

        var logged = timeline.Machines.ToLookup(a => a.Name, names);
        var taken = new HashSet<string>(names);
        var found = new List<Diagnostic>();
        var stations = new List<StationLayout>();
        foreach (var station in plant.Stations)
        {
            var assets = station.Assets is { Count: > 0 } listed ? listed : [station.Name];
            found.AddRange(assets.Where(asset => !taken.Add(asset)).Select(asset => new Diagnostic(
                PolicyCodes.NamedTwice, Severity.Error, $"The asset {asset} is listed twice in the plant.",
                    "An asset is one machine of one station.", station.Place)));
            var isKnown = assets.Any(logged.Contains);
            found.AddRange(assets.Where(asset => !logged.Contains(asset)).Select(asset => new Diagnostic(
                isKnown ? PolicyCodes.AssetNotLogged : PolicyCodes.UnknownName,
                isKnown ? Severity.Warning : Severity.Error,
                $"No log names the asset \"{asset}\" of the station {station.Name}.",
                (isKnown ? "It counts as a machine that never stopped. " : "List the station's assets under `assets`, as the logs name them. ")
                    + NearestName.Suggest(asset, timeline.Machines.Select(a => a.Name)),
                station.Place)));
            List<AssetTimeline> machines = [.. assets.Distinct(names).Select(asset => logged[asset].FirstOrDefault() ?? timeline.WithoutStops(asset))];
            var activities = machines.SelectMany(m => m.Stops).SelectMany(s => s.Jobs).Select(j => j.Activity).Distinct();
            stations.Add(new StationLayout(PatchCheck.InLoggedSpelling(station, activities, names), machines));
        }

        var outside = timeline.Machines.Where(a => !taken.Contains(a.Name)).Select(a => a.Name).ToList();
        found.AddRange(
            plant.Stations.Where(s => outside.Contains(s.Name, names) || plant.Stations.Count(other => names.Equals(other.Name, s.Name)) > 1)
            .Select(s => new Diagnostic(PolicyCodes.NamedTwice, Severity.Error,
                $"The station {s.Name} has the name of another station or asset.", "Rename it.", s.Place)));
        if (outside.Count > 0)
        {
            found.Add(new Diagnostic(
                PolicyCodes.OutsideThePlant,
                Severity.Info,
                $"No station of the plant holds {Prose.ShortList(outside)}.",
                "Such assets are counted and fitted, and left out of the policies.",
                plant.Place));
        }

        return found.Exists(d => d.Severity == Severity.Error)
            ? Outcome.Failure<IReadOnlyList<StationLayout>>(found)
            : Outcome.Success<IReadOnlyList<StationLayout>>(stations, found);
    }
}
