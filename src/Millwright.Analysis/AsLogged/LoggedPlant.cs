using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>The plant as the pipeline file describes it and the logs show it; or one asset on its own.</summary>
/// <param name="Name">The plant or the asset.</param>
/// <param name="Stations">In series.</param>
/// <param name="Time">When they stood and ran.</param>
/// <param name="Description">The layout and the prices, as a patch on what the logs show.</param>
internal sealed record LoggedPlant(string Name, IReadOnlyList<LoggedStation> Stations, PlantTime Time, PlantPatch Description)
{
    /// <summary>The as-logged model.</summary>
    public Plant Fitted() => Of(station => station.Fitted());

    public Plant Drawn(Random random) => Of(station => station.Drawn(random));

    public Plant AtLoggedRates() => Of(station => station.AtLoggedRates());

    /// <summary>The share of the observed time that went to operational stops: what they took from the plant, or from its mean machine.</summary>
    public double OperationalShare()
    {
        var observed = Time.Observed;
        var ofPlant = Time.Stopped(_ => true).Without(Time.Stopped(kind => kind != JobKind.Operational)).Intersect(observed).Hours / observed.Hours;
        var ofMachines = Time.Machines.Sum(m => m.Stops.Where(s => s.Kind == JobKind.Operational).Sum(s => Stretch.Hours(s.TicksIn(m.Period))))
            / Time.Machines.Sum(m => m.Observed.Hours);
        return Math.Min(1, Math.Max(observed.Ticks == 0 ? 0 : ofPlant, ofMachines));
    }

    private Plant Of(Func<LoggedStation, Station> station) => Patcher.Apply(
        new Plant { Name = Name, Stations = [.. Stations.Select(station)], Economics = Description.Prices is null ? null : new Economics() }, Description, Description.Prices);
}
