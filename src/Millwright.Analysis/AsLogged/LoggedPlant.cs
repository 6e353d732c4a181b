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

    public Plant Drawn(Random random)
    {
        // The effective number of failure modes: 1 where one loses nearly all the hours, and n where n lose alike.
        var losses = Stations.SelectMany(s => s.Activities).Where(a => a.Kind == JobKind.Corrective)
            .Select(a => a.Life.Count * (a.Duration?.Law?.Mean ?? 0)).ToList();
        var pooled = losses.Sum() > 0 ? Math.Pow(losses.Sum(), 2) / losses.Sum(loss => loss * loss) : 1;
        return Of(station => station.Drawn(random, pooled));
    }

    public Plant AtLoggedRates() => Of(station => station.AtLoggedRates());

    /// <summary>
    /// The share of the observed time that went to operational stops: what they took from the plant, or from its mean machine.
    /// </summary>
    public double OperationalShare()
    {
        var observed = Time.Observed;
        var operational = Time.Stopped(_ => true).Without(Time.Stopped(kind => kind != JobKind.Operational));
        var ofPlant = observed.Ticks == 0 ? 0 : operational.Intersect(observed).Hours / observed.Hours;
        var ofMachines = Time.Machines.Sum(OperationalHours) / Time.Machines.Sum(machine => machine.Observed.Hours);
        return Math.Min(1, Math.Max(ofPlant, ofMachines));
    }

    private static double OperationalHours(AssetTimeline machine) =>
        machine.Stops.Where(stop => stop.Kind == JobKind.Operational).Sum(stop => Stretch.Hours(stop.TicksIn(machine.Period)));

    private Plant Of(Func<LoggedStation, Station> station)
    {
        var economics = Description.Prices is null ? null : new Economics();
        var plant = new Plant { Name = Name, Stations = [.. Stations.Select(station)], Economics = economics };
        return Patcher.Apply(plant, Description, Description.Prices);
    }
}
