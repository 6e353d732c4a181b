using Millwright.Core;

namespace Millwright.Models;

/// <summary>The rules that a plant must keep.</summary>
internal static class PlantCheck
{
    // A PendingJob packs a machine's number into 14 bits, and an activity's into 15.
    public const int MaxCount = 10_000;
    public const int MaxClocks = 30_000;

    public static void Run(Plant plant, ModelValidator check)
    {
        if (plant.Stations.Count == 0)
        {
            check.Error(ModelCodes.NoModel, $"The plant has no stations.", "Add at least one.", "stations");
        }

        if (plant.Crews < 1)
        {
            check.Error(ModelCodes.OutOfRange, $"The plant has {plant.Crews} crews.", "Give it at least one.", "crews");
        }

        check.Distinct(plant.Stations.Select(s => s.Name), "stations", "stations");
        check.Distinct(check.HasErrors ? [] : plant.ActivityNames(), "activities", "stations");
        foreach (var station in plant.Stations)
        {
            Sizes(station, check);
            Work(station, check);
        }

        var clocks = plant.Stations.Sum(s => (long)s.Count * Math.Max(1, s.Failures.Count + s.Maintenance.Count));
        if (clocks > MaxClocks && !check.HasErrors)
        {
            check.Error(
                ModelCodes.OutOfRange,
                $"The plant's machines have {clocks:N0} failure modes and tasks between them; the limit is {MaxClocks:N0}.",
                "Model its parts separately.",
                "stations");
        }
    }

    private static void Sizes(Station station, ModelValidator check)
    {
        void Refuse(string key, double value, string remedy) =>
            check.Error(
                ModelCodes.OutOfRange, $"Station \"{station.Name}\" has a {key} of {value}.", remedy, "stations", station.Name, key);

        if (station.Count is < 1 or > MaxCount)
        {
            Refuse("count", station.Count, "It must be from 1 to 10,000.");
        }
        else if (station.Need < 1 || station.Need > station.Count)
        {
            Refuse("need", station.Need, FormattableString.Invariant(
                $"It must be at least 1, and no more than the count, which is {station.Count}."));
        }

        if (station.Share is { } share and not (> 0 and <= 1))
        {
            Refuse("share", share, "It must be above 0 and at most 1: write 0.5 for half of full output.");
        }

        if (station.BufferHours is not (>= 0 and < double.PositiveInfinity))
        {
            Refuse("buffer", station.BufferHours, "It must be 0 hours or more.");
        }
    }

    private static void Work(Station station, ModelValidator check)
    {
        foreach (var mode in station.Failures)
        {
            check.Mean(mode.Life, "stations", station.Name, "failures", mode.Name, "life");
            check.Mean(mode.Repair, "stations", station.Name, "failures", mode.Name, "repair");
        }

        var modes = station.Failures.Select(mode => mode.Name);
        foreach (var task in station.Maintenance)
        {
            check.Mean(task.Every, "stations", station.Name, "maintenance", task.Name, "every");
            check.Mean(task.Cooling, "stations", station.Name, "maintenance", task.Name, "cooling");
            check.Mean(task.Duration, "stations", station.Name, "maintenance", task.Name, "duration");
            foreach (var name in task.Renews.Except(modes))
            {
                check.Error(
                    ModelCodes.UnknownName,
                    $"\"{task.Name}\" renews \"{name}\", which is no failure mode of station \"{station.Name}\".",
                    NearestName.Suggest(name, modes),
                    ["stations", station.Name, "maintenance", task.Name, "renews"]);
            }
        }
    }
}
