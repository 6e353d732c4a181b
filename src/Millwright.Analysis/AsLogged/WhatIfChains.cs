using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Chooses the Markov chains that the What if sheet solves: the whole plant where it fits, else a station at a time.</summary>
internal static class WhatIfChains
{
    private const int MostStates = 50;
    private const int MostStations = 12;

    public static (IReadOnlyList<RateChain> Chains, IReadOnlyList<string> Notes) Of(Plant plant)
    {
        List<string> notes = plant.Stations.Any(s => s.BufferHours > 0) ? ["Buffers are left out."] : [];
        if (RateChain.Of(plant, MostStates) is { } whole)
        {
            return ([whole], notes);
        }

        if (plant.Stations.Count > 1)
        {
            notes.Add($"The whole plant has more than {MostStates} states, so this covers a station at a time, each as if it were the whole plant and had the crews to itself.");
        }

        var chains = new List<RateChain>();
        foreach (var station in plant.Stations.Take(MostStations))
        {
            var twins = SimplifiedPlants.Twins(SimplifiedPlants.Alone(plant, station)).Select(twin => (Chain: RateChain.Of(twin.Plant, MostStates), twin.Notes));
            if (twins.FirstOrDefault(twin => twin.Chain is not null) is ({ } chain, var simplified))
            {
                chains.Add(chain);
                notes.AddRange(simplified.Except(notes).ToList());
            }
        }

        if (plant.Stations.Select(s => s.Name).Except(chains.Select(c => c.Plant.Name)).ToList() is { Count: > 0 } missing)
        {
            notes.Add($"{Prose.ShortList(missing)} cannot be shown: the sheet holds up to {MostStations} stations of up to {MostStates} states each.");
        }

        return (chains, notes);
    }
}
