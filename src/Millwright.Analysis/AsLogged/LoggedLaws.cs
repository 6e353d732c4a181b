using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Gives the laws that a listed model asks of the logs with <c>{log: CATEGORY}</c>.</summary>
public sealed class LoggedLaws
{
    private readonly IReadOnlyList<LoggedStation> _stations;
    private readonly AnalysisSettings _settings;
    private readonly Dictionary<string, StationEstimates> _pooled = [];

    internal LoggedLaws(IReadOnlyList<LoggedStation> stations, AnalysisSettings settings) => (_stations, _settings) = (stations, settings);

    /// <summary>
    /// The law of a category's lives or durations, for one machine, pooled over the named assets or stations. Where none is named it
    /// is that of the station called as <paramref name="station"/>, or else of every asset.
    /// </summary>
    public Outcome<Law> Find(string category, bool isLife, bool exponential, IReadOnlyList<string> assets, string? station, Place place)
    {
        List<StationMachine> machines = [.. _stations.SelectMany(s => s.History.Machines.Select(m => new StationMachine(s, m)))];
        bool IsLogged(string name) => machines.Exists(machine => GoesBy(machine, name));
        if (assets.FirstOrDefault(asset => !IsLogged(asset)) is { } unknown)
        {
            var nearest = NearestName.Suggest(unknown, machines.Select(m => m.Machine.Asset));
            return Refuse(place, $"No log names the asset \"{unknown}\".", nearest);
        }

        var wanted = assets.Count == 0 && station is not null && IsLogged(station) ? [station] : assets;
        var estimates = Pooled(machines.FindAll(machine => wanted.Count == 0 || wanted.Any(name => GoesBy(machine, name))));
        if (estimates.Activities.FirstOrDefault(a => _settings.Names.Equals(a.Category, category)) is not { } activity)
        {
            var ofAssets = wanted.Count == 0 ? "" : $" of {Prose.ShortList(wanted)}";
            var nearest = NearestName.Suggest(category, estimates.Activities.Select(a => a.Category));
            return Refuse(place, $"The logs{ofAssets} hold no \"{category}\".", nearest);
        }

        var (estimate, what) = isLife ? (activity.Life, "lives") : (activity.Duration, "durations");
        var law = exponential ? AtItsRate(estimate) : estimate?.Law;
        return law is null
            ? Refuse(place, $"The logs cannot tell the {what} of {category}.", "Write the law out, as {mean: 8}.")
            : Outcome.Success(law);
    }

    private static ExponentialLaw? AtItsRate(LawEstimate? estimate) => estimate?.Rate.Value is > 0 and { } rate ? new(rate) : null;

    private static Outcome<Law> Refuse(Place place, string message, string remedy) =>
        Outcome.Failure<Law>(new Diagnostic(PolicyCodes.NoLoggedLaw, Severity.Error, message, remedy, place));

    private bool GoesBy(StationMachine machine, string name) =>
        _settings.Names.Equals(machine.Machine.Asset, name) || _settings.Names.Equals(machine.Station.Name, name);

    private StationEstimates Pooled(List<StationMachine> machines)
    {
        var first = machines[0].Station;
        if (machines.Select(m => m.Machine).SequenceEqual(first.History.Machines))
        {
            return first.Fit.Estimates;
        }

        var key = string.Join('\n', machines.Select(m => m.Machine.Asset));
        if (!_pooled.TryGetValue(key, out var estimates))
        {
            var declared = machines.TrueForAll(m => ReferenceEquals(m.Station, first))
                ? first.History.DeclaredRenewals
                : new Dictionary<string, IReadOnlyList<string>>();
            var history = new StationHistory("pool", [.. machines.Select(m => m.Machine)], declared);
            _pooled[key] = estimates = Estimator.Estimate([history]).OrThrow()[0].Estimates;
        }

        return estimates;
    }

    private sealed record StationMachine(LoggedStation Station, MachineHistory Machine);
}
