using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>A failure mode or a task of a station.</summary>
/// <param name="Station">Where it is.</param>
/// <param name="Category">The failure mode or task.</param>
/// <param name="IsAtOnlyStation">True where the plant has no other station, so that the category alone tells the job.</param>
public sealed record PlantJob(string Station, string Category, bool IsAtOnlyStation)
{
    public static PlantJob In(Plant plant, string station, string category) => new(station, category, plant.Stations.Count == 1);
}
