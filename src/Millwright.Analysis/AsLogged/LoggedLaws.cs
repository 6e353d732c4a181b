using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Gives the laws that a listed model asks of the logs with <c>{log: CATEGORY}</c>.</summary>
public sealed class LoggedLaws
{
    private readonly IReadOnlyList<LoggedStation> stations;
    private readonly AnalysisSettings settings;
    private readonly Dictionary<string, StationEstimates> pooled = [];

    internal LoggedLaws(IReadOnlyList<LoggedStation> stations, AnalysisSettings settings) => (this.stations, this.settings) = (stations, settings);

    /// <summary>
    /// The law of a category's lives or durations, for one machine, pooled over the named assets or stations. Where none is named it
    /// is that of the station called as <paramref name="station"/>, or else of every asset.
    /// </summary>
    public Outcome<Law> Find(string category, bool isLife, bool exponential, IReadOnlyList<string> assets, string? station, Place place)
    {
        var machines = stations.SelectMany(s => s.History.Machines.Select(m => (Station: s, Machine: m))).ToList();
        bool Matches((LoggedStation Station, MachineHistory Machine) m, string name) =>
            settings.Names.Equals(m.Machine.Asset, name) || settings.Names.Equals(m.Station.Name, name);
        if (assets.FirstOrDefault(asset => !machines.Exists(m => Matches(m, asset))) is { } unknown)
        {
            return Refuse(place, $"No log names the asset \"{unknown}\".", NearestName.Suggest(unknown, machines.Select(m => m.Machine.Asset)));
        }

        var wanted = assets.Count > 0 ? assets : station is not null && machines.Exists(m => Matches(m, station)) ? [station] : [];
        var estimates = Pooled([.. machines.Where(m => wanted.Count == 0 || wanted.Any(name => Matches(m, name)))]);
        if (estimates.Activities.FirstOrDefault(a => settings.Names.Equals(a.Category, category)) is not { } activity)
        {
            var where = wanted.Count == 0 ? "" : $" of {Prose.ShortList(wanted)}";
            return Refuse(
                place, $"The logs{where} hold no \"{category}\".", NearestName.Suggest(category, estimates.Activities.Select(a => a.Category)));
        }

        var estimate = isLife ? activity.Life : activity.Duration;
        return (exponential ? estimate?.Rate.Value is > 0 and { } rate ? new ExponentialLaw(rate) : null : estimate?.Law) is { } law
            ? Outcome.Success(law)
            : Refuse(place, $"The logs cannot tell the {(isLife ? "lives" : "durations")} of {category}.", "Write the law out, as {mean: 8}.");
    }

    private static Outcome<Law> Refuse(Place place, string message, string remedy) =>
        Outcome.Failure<Law>(new Diagnostic(PolicyCodes.NoLoggedLaw, Severity.Error, message, remedy, place));

    private StationEstimates Pooled(List<(LoggedStation Station, MachineHistory Machine)> machines)
    {
        var first = machines[0].Station;
        if (machines.Select(m => m.Machine).SequenceEqual(first.History.Machines))
        {
            return first.Fit.Estimates;
        }

        var key = string.Join('\n', machines.Select(m => m.Machine.Asset));
        if (!pooled.TryGetValue(key, out var estimates))
        {
            var declared = machines.TrueForAll(m => ReferenceEquals(m.Station, first))
                ? first.History.DeclaredRenewals
                : new Dictionary<string, IReadOnlyList<string>>();
            pooled[key] = estimates =
                Estimator.Estimate([new StationHistory("pooled", [.. machines.Select(m => m.Machine)], declared)]).OrThrow()[0].Estimates;
        }

        return estimates;
    }
}
