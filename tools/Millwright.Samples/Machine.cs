using Millwright.Core;

namespace Millwright.Samples;

/// <summary>A failure mode or a PM task: it falls due after so many running hours, and then takes so long.</summary>
internal sealed record Activity(string Category, Law Every, Law Duration)
{
    public bool IsPlanned { get; init; }

    /// <summary>The failure mode that this task makes as new.</summary>
    public string? Renews { get; init; }

    public static Activity AtRates(string category, double rate, double repairRate) =>
        new(category, new ExponentialLaw(rate), new ExponentialLaw(repairRate));
}

/// <summary>Machines of one kind. The plant runs while every station has one that is not stopped.</summary>
internal sealed record Station(string[] Machines, Activity[] Activities, bool ColdStandby = false);

/// <summary>Work that the crew did, from when it began to when the machine was handed back.</summary>
internal sealed record Job(string Machine, Activity Activity, DateTime Start, DateTime End);

/// <summary>One machine during a simulation.</summary>
internal sealed class Machine(string name, Station station)
{
    public string Name => name;

    public Station Station => station;

    /// <summary>Running hours until each activity falls due; infinite while it waits or is in hand.</summary>
    public double[] HoursLeft { get; } = new double[station.Activities.Length];

    public bool IsStopped { get; set; }

    /// <summary>When it last came back. Of a cold pair, the one that has been ready longer runs.</summary>
    public double ReadySince { get; set; }
}
