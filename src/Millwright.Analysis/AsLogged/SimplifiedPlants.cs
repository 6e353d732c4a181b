using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Smaller twins of a plant with exponential laws, for a sheet or a diagram that cannot hold all its states.</summary>
internal static class SimplifiedPlants
{
    /// <summary>The plant, then ever smaller twins of it, each with what it gives up, as sentences.</summary>
    public static IEnumerable<(Plant Plant, IReadOnlyList<string> Notes)> Twins(Plant plant)
    {
        yield return (plant, []);
        List<string> notes = [];
        if (plant.Stations.Any(s => s.Maintenance.Any(t => t.IfBusy == IfBusy.Wait)))
        {
            plant = plant with { Stations = [.. plant.Stations.Select(s => s with { Maintenance = [.. s.Maintenance.Select(t => t with { IfBusy = IfBusy.Skip })] })] };
            notes.Add("To keep the states few, a PM that falls due while the crews are busy is skipped here, and does not wait.");
            yield return (plant, notes);
        }

        for (var most = Math.Min(8, plant.Stations.Max(s => s.Failures.Count) - 1); most >= 1; most--)
        {
            var pooled = most == 1 ? "each station's failures are pooled into one kind" : "the failures that lose least are pooled as \"other\"";
            yield return (plant.Stations.Aggregate(plant, (twin, station) => Pooled(twin, station, most)),
                [.. notes, $"{(notes.Count == 0 ? "To keep the states few" : "Likewise")}, {pooled}."]);
        }
    }

    /// <summary>One station as if it were the whole plant.</summary>
    public static Plant Alone(Plant plant, Station station) => Priced(plant with { Name = station.Name, Stations = [station] }, []);

    // The pool fails at the sum of its modes' rates; its repair time and its price are their means, weighted by those rates.
    private static Plant Pooled(Plant plant, Station station, int most)
    {
        if (station.Failures.Count <= most)
        {
            return plant;
        }

        var byLoss = station.Failures.OrderByDescending(f => f.Repair.Mean / f.Life.Mean).ToList();
        var (kept, pool) = (byLoss[..(most - 1)], byLoss[(most - 1)..]);
        var name = most == 1 ? "breakdown" : "other";
        while (kept.Exists(f => f.Name == name) || station.Maintenance.Any(t => t.Name == name))
        {
            name += "s";
        }

        var rate = pool.Sum(f => 1 / f.Life.Mean);
        double Mean(Func<FailureMode, double> of) => pool.Sum(f => of(f) / f.Life.Mean) / rate;
        var pooled = station with
        {
            Failures = [.. kept,
                new(name, new ExponentialLaw(rate), new ExponentialLaw(1 / Mean(f => f.Repair.Mean))) { Priority = pool[0].Priority }],
            Maintenance = [.. station.Maintenance.Select(t => t with { Renews = [] })],
        };
        var price = Mean(f => plant.Economics?.PerJob.GetValueOrDefault($"{station.Name}.{f.Name}") ?? 0);
        return Priced(plant with { Stations = [.. plant.Stations.Select(s => s.Name == station.Name ? pooled : s)] },
            [new($"{station.Name}.{name}", price)]);
    }

    private static Plant Priced(Plant plant, KeyValuePair<string, double>[] added) => plant.Economics is not { } prices ? plant : plant with
    {
        Economics = prices with { PerJob = added.UnionBy(prices.PerJob, job => job.Key).IntersectBy(plant.ActivityNames(), job => job.Key).ToDictionary() },
    };
}
