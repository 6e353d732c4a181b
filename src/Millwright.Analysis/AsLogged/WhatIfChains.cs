using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Chooses the Markov chains that the What if sheet solves: the whole plant where it fits, else a station at a time.</summary>
internal static class WhatIfChains
{
    private const int MostStates = 50;
    private const int MostStations = 12;

    public static (IReadOnlyList<RateChain> Chains, IReadOnlyList<string> Notes) Of(Plant plant)
    {
        List<string> notes = [];
        if (plant.Stations.Any(s => s.BufferHours > 0))
        {
            notes.Add("Buffers are left out.");
        }

        if (RateChain.Of(plant, MostStates) is { } whole)
        {
            return ([whole], notes);
        }

        var chains = plant.Stations.Take(MostStations).Select(station => RateChain.Of(Alone(plant, station), MostStates)).OfType<RateChain>().ToList();
        var missing = plant.Stations.Select(s => s.Name).Except(chains.Select(c => c.Plant.Name)).ToList();
        if (chains.Count > 0)
        {
            notes.Add($"The whole plant has more than {MostStates} states, so this covers a station at a time, each as if it were the whole plant and had the crews to itself.");
        }

        if (missing.Count > 0)
        {
            notes.Add($"{Words.List(missing)} cannot be shown: the sheet holds up to {MostStations} stations of up to {MostStates} states each.");
        }

        return (chains, notes);
    }

    private static Plant Alone(Plant plant, Station station)
    {
        var own = station.Failures.Select(f => f.Name).Concat(station.Maintenance.Select(t => t.Name)).Select(job => $"{station.Name}.{job}").ToHashSet();
        return plant with
        {
            Name = station.Name,
            Stations = [station],
            Economics = plant.Economics is { } prices ? prices with { PerJob = prices.PerJob.Where(job => own.Contains(job.Key)).ToDictionary() } : null,
        };
    }
}
