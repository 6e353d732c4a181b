using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Chooses the Markov chains that the What if sheet solves: the whole plant where it fits, else a station at a time.</summary>
internal static class WhatIfChains
{
    // The sheet solves each chain with formulas, which grow with the square of its states.
    private const int MostStates = 50;
    private const int MostStations = 12;

    public static (IReadOnlyList<RateChain> Chains, IReadOnlyList<Simplification> Notes) Of(Plant plant)
    {
        List<Simplification> notes = plant.Stations.Any(s => s.BufferHours > 0) ? [new Simplification.BuffersLeftOut()] : [];
        if (RateChain.Of(plant, MostStates) is { } whole)
        {
            return ([whole], notes);
        }

        if (plant.Stations.Count > 1)
        {
            notes.Add(new Simplification.StationByStation(MostStates));
        }

        var chains = new List<RateChain>();
        foreach (var station in plant.Stations.Take(MostStations))
        {
            var alone = SimplifiedPlants.Alone(plant, station);
            var (chain, simplified) = SimplifiedPlants.FirstThatFits(alone, smaller => RateChain.Of(smaller, MostStates));
            if (chain is not null)
            {
                chains.Add(chain);
                notes = [.. notes.Union(simplified)];
            }
        }

        var missing = plant.Stations.Select(station => station.Name).Except(chains.Select(chain => chain.Plant.Name)).ToList();
        if (missing.Count > 0)
        {
            notes.Add(new Simplification.StationsLeftOut(missing, MostStations, MostStates));
        }

        return (chains, notes);
    }
}
