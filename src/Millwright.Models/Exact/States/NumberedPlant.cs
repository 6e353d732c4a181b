using Millwright.Core;

namespace Millwright.Models;

/// <summary>A plant with its stations and activities numbered.</summary>
internal sealed class NumberedPlant
{
    public NumberedPlant(Plant plant)
    {
        Plant = plant;
        Stations = [.. plant.Stations];
        Names = plant.ActivityNames();
        FirstActivity = new int[Stations.Length + 1];
        FirstMachine = new int[Stations.Length + 1];
        var activities = new List<PlantActivity>();
        var usesPriorities = plant.Queue != QueueRule.Fifo;
        foreach (var (s, station) in Stations.Index())
        {
            activities.AddRange(station.Failures.Select(mode =>
                new PlantActivity(s, mode.Name, mode.Life, mode.Repair, usesPriorities ? mode.Priority : 0, null)));
            activities.AddRange(station.Maintenance.Select(task =>
                new PlantActivity(s, task.Name, task.Every, task.Duration, usesPriorities ? task.Priority : 0, task)));
            FirstActivity[s + 1] = activities.Count;
            FirstMachine[s + 1] = FirstMachine[s] + station.Count;
        }

        Activities = [.. activities];
        Interrupts = plant.Queue == QueueRule.Preemptive && plant.Crews < FirstMachine[^1];
    }

    public Plant Plant { get; }

    public Station[] Stations { get; }

    public PlantActivity[] Activities { get; }

    public IReadOnlyList<string> Names { get; }

    /// <summary>By station, and one more: where its activities begin.</summary>
    public int[] FirstActivity { get; }

    /// <summary>By station, and one more: the machines before it.</summary>
    public int[] FirstMachine { get; }

    /// <summary>Whether a job can ever be interrupted.</summary>
    public bool Interrupts { get; }
}

/// <summary>A failure mode or, where it has a <paramref name="Task"/>, planned work.</summary>
internal sealed record PlantActivity(int Station, string Name, Law Arises, Law Takes, int Priority, MaintenanceTask? Task)
{
    public bool ByCalendar => Task is { Clock: PmClock.Calendar };

    public bool Renews(PlantActivity mode) => Task is not null && mode.Task is null && Task.Renews.Contains(mode.Name);
}

/// <summary>Work that a machine needs. <see cref="PlantState"/> says how machines are numbered.</summary>
internal record struct PendingJob(int Activity, int Machine, Phase Phase, bool InHand)
{
    /// <summary>The job in 32 bits, which the limits of <see cref="PlantCheck"/> make enough.</summary>
    public readonly int Packed => (Activity << 17) | (Machine << 3) | ((int)Phase << 1) | (InHand ? 1 : 0);

    public static PendingJob Unpack(int packed) => new(
        Activity: packed >>> 17,
        Machine: (packed >> 3) & 0x3FFF,
        Phase: (Phase)((packed >> 1) & 3),
        InHand: (packed & 1) == 1);
}

internal enum Phase : byte
{
    /// <summary>A task that has not begun, and so does not stop its machine.</summary>
    Due,
    Cooling,
    Work,
}

/// <summary>A running clock, or <paramref name="Multiple"/> like ones, and what happens when it runs out.</summary>
internal readonly record struct RunningClock(Cause Cause, int Station, int Activity, int Machine, int Multiple, Law Law);
