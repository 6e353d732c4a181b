using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Something that the as-logged model takes for granted.</summary>
public abstract record Assumption
{
    /// <summary>The model is of one machine, with a crew to itself.</summary>
    public sealed record MachineAlone(string Name) : Assumption;

    /// <summary>The stations are in series. <paramref name="WithSpares"/> have more machines than they need.</summary>
    public sealed record InSeries(int Stations, IReadOnlyList<Station> WithSpares) : Assumption;

    /// <summary>The crews take jobs by a rule, and a logged duration is all work.</summary>
    public sealed record CrewsTakeJobs(int Crews, QueueRule Queue) : Assumption;

    /// <summary>The model has machines wait for a crew, though the logs never show that.</summary>
    public sealed record WaitingIsAdded : Assumption;

    /// <summary>What working machines do while the plant is stopped.</summary>
    public sealed record DuringPlantStops(WhileStopped Rule) : Assumption;

    /// <summary>Each failure mode ages on its own, and a repair renews only that mode.</summary>
    public sealed record ModesAgeApart : Assumption;

    public sealed record TaskRenews(PlantJob Task, double EveryHours, IReadOnlyList<string> Modes) : Assumption;

    public sealed record TasksRenewNothing(IReadOnlyList<PlantJob> Tasks) : Assumption;

    /// <summary>Jobs that were never timed take the mean of their station's other stops.</summary>
    public sealed record LengthsStandIn(IReadOnlyList<PlantJob> Jobs) : Assumption;

    /// <summary>There are prices but no revenue, so lost output is free.</summary>
    public sealed record NoRevenue : Assumption;

    public sealed record FutureIsLikePast : Assumption;
}
