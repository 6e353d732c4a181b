using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Smaller versions of a plant with exponential laws, for a sheet or a diagram that cannot hold all its states.</summary>
internal static class SimplifiedPlants
{
    /// <summary>Pooling starts from this many modes at a station, which bounds the number of tries.</summary>
    private const int MostModes = 8;

    /// <summary>Tries the plant, and then ever smaller versions of it, until <paramref name="build"/> can take one.</summary>
    /// <returns>What was built, and what that version gives up; null and nothing where none would do.</returns>
    public static (T? Built, IReadOnlyList<Simplification> Notes) FirstThatFits<T>(Plant plant, Func<Plant, T?> build)
        where T : class
    {
        foreach (var (version, notes) in Versions(plant))
        {
            if (build(version) is { } built)
            {
                return (built, notes);
            }
        }

        return (null, []);
    }

    /// <summary>One station as if it were the whole plant.</summary>
    public static Plant Alone(Plant plant, Station station) => Repriced(plant with { Name = station.Name, Stations = [station] }, []);

    private static IEnumerable<(Plant Plant, IReadOnlyList<Simplification> Notes)> Versions(Plant plant)
    {
        Simplification[] notes = [];
        yield return (plant, notes);

        if (plant.Stations.SelectMany(station => station.Maintenance).Any(task => task.IfBusy == IfBusy.Wait))
        {
            plant = plant with { Stations = [.. plant.Stations.Select(SkippingPm)] };
            notes = [new Simplification.WaitingPmSkipped()];
            yield return (plant, notes);
        }

        var modes = plant.Stations.Max(station => station.Failures.Count);
        for (var most = Math.Min(MostModes, modes - 1); most >= 1; most--)
        {
            var pooled = plant.Stations.Aggregate(plant, (version, station) => Pooled(version, station, most));
            yield return (pooled, [.. notes, new Simplification.FailuresPooled(IntoOne: most == 1, IsFurther: notes.Length > 0)]);
        }
    }

    private static Station SkippingPm(Station station) =>
        station with { Maintenance = [.. station.Maintenance.Select(task => task with { IfBusy = IfBusy.Skip })] };

    // The pool fails at the sum of its modes' rates; its repair time and its price are their means, weighted by those rates.
    private static Plant Pooled(Plant plant, Station station, int most)
    {
        if (station.Failures.Count <= most)
        {
            return plant;
        }

        var byLoss = station.Failures.OrderByDescending(mode => mode.Repair.Mean / mode.Life.Mean).ToList();
        var kept = byLoss[..(most - 1)];
        var pool = byLoss[(most - 1)..];
        var name = most == 1 ? "breakdown" : "other";
        while (kept.Exists(mode => mode.Name == name) || station.Maintenance.Any(task => task.Name == name))
        {
            name += "s";
        }

        var rate = pool.Sum(mode => 1 / mode.Life.Mean);
        double WeightedMean(Func<FailureMode, double> of) => pool.Sum(mode => of(mode) / mode.Life.Mean) / rate;
        var repairHours = WeightedMean(mode => mode.Repair.Mean);
        var price = WeightedMean(mode => plant.Economics?.PerJob.GetValueOrDefault($"{station.Name}.{mode.Name}") ?? 0);
        var merged = new FailureMode(name, new ExponentialLaw(rate), new ExponentialLaw(1 / repairHours)) { Priority = pool[0].Priority };
        var pooled = station with
        {
            Failures = [.. kept, merged],
            Maintenance = [.. station.Maintenance.Select(task => task with { Renews = [] })],
        };
        var stations = plant.Stations.Select(each => each.Name == station.Name ? pooled : each);
        return Repriced(plant with { Stations = [.. stations] }, [new($"{station.Name}.{name}", price)]);
    }

    /// <summary>The plant with some prices added, and without those of the jobs that it no longer has.</summary>
    private static Plant Repriced(Plant plant, KeyValuePair<string, double>[] added)
    {
        if (plant.Economics is not { } prices)
        {
            return plant;
        }

        var perJob = added.UnionBy(prices.PerJob, job => job.Key).IntersectBy(plant.ActivityNames(), job => job.Key);
        return plant with { Economics = prices with { PerJob = perJob.ToDictionary() } };
    }
}
