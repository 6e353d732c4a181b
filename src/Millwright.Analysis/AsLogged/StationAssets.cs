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
            found.AddRange(assets.Where(asset => !taken.Add(asset)).Select(asset => ListedTwice(asset, station)));
            var someAreLogged = assets.Any(logged.Contains);
            var unlogged = assets.Where(asset => !logged.Contains(asset));
            found.AddRange(unlogged.Select(asset => NotLogged(asset, station, someAreLogged, timeline)));

            var machines = assets.Distinct(names).Select(asset => logged[asset].FirstOrDefault() ?? timeline.WithoutStops(asset)).ToList();
            var activities = machines.SelectMany(m => m.Stops).SelectMany(stop => stop.Jobs).Select(job => job.Activity).Distinct();
            stations.Add(new StationLayout(PatchCheck.InLoggedSpelling(station, activities, names), machines));
        }

        var outside = timeline.Machines.Select(machine => machine.Name).Where(name => !taken.Contains(name)).ToList();
        bool SharesItsName(StationPatch station) =>
            outside.Contains(station.Name, names) || plant.Stations.Count(other => names.Equals(other.Name, station.Name)) > 1;
        found.AddRange(plant.Stations.Where(SharesItsName).Select(NameIsTaken));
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

    private static Diagnostic ListedTwice(string asset, StationPatch station) => new(
        PolicyCodes.NamedTwice,
        Severity.Error,
        $"The asset {asset} is listed twice in the plant.",
        "An asset is one machine of one station.",
        station.Place);

    private static Diagnostic NameIsTaken(StationPatch station) => new(
        PolicyCodes.NamedTwice,
        Severity.Error,
        $"The station {station.Name} has the name of another station or asset.",
        "Rename it.",
        station.Place);

    /// <summary>Beside logged assets, it may be a machine that never stopped. A station with no logged asset is a mistake.</summary>
    private static Diagnostic NotLogged(string asset, StationPatch station, bool othersAreLogged, Timeline timeline)
    {
        var (code, severity, remedy) = othersAreLogged
            ? (PolicyCodes.AssetNotLogged, Severity.Warning, "It counts as a machine that never stopped.")
            : (PolicyCodes.UnknownName, Severity.Error, "List the station's assets under `assets`, as the logs name them.");
        var nearest = NearestName.Suggest(asset, timeline.Machines.Select(machine => machine.Name));
        var message = $"No log names the asset \"{asset}\" of the station {station.Name}.";
        return new Diagnostic(code, severity, message, $"{remedy} {nearest}", station.Place);
    }
}
