using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>What a policy changes, and what became of each <c>every: best</c> that changed nothing or found no interval.</summary>
/// <param name="Changes">The differences from the as-logged model.</param>
public sealed record PolicyDescription(IReadOnlyList<PolicyChange> Changes)
{
    /// <summary>An earlier policy that comes to the same.</summary>
    public string? SameAs { get; init; }

    /// <summary>The tasks that stay as logged, because the logs cannot vouch for their best interval.</summary>
    public IReadOnlyList<PlantJob> KeptAsLogged { get; init; } = [];

    /// <summary>The tasks that are off, because no interval of them pays.</summary>
    public IReadOnlyList<PlantJob> NoIntervalPays { get; init; } = [];
}

/// <summary>One difference between a policy and the as-logged model. A station is null where the plant has only one.</summary>
public abstract record PolicyChange
{
    public sealed record CrewCount(int Crews) : PolicyChange;

    public sealed record QueueOrder(QueueRule Rule) : PolicyChange;

    public sealed record WhilePlantStopped(WhileStopped Rule) : PolicyChange;

    public sealed record MachineCount(string? Station, int Count, int Need, Standby Standby) : PolicyChange;

    public sealed record OutputShare(string? Station, double? Share) : PolicyChange;

    public sealed record BufferSize(string? Station, double Hours) : PolicyChange;

    /// <summary>Another law of lives, whose mean is <paramref name="Ratio"/> times today's.</summary>
    public sealed record OtherLives(PlantJob Mode, double Ratio) : PolicyChange;

    /// <summary>Another law of repairs, whose mean is <paramref name="Ratio"/> times today's.</summary>
    public sealed record OtherRepairs(PlantJob Mode, double Ratio) : PolicyChange;

    public sealed record RepairPriority(PlantJob Mode, int Priority) : PolicyChange;

    public sealed record ModeAdded(PlantJob Mode) : PolicyChange;

    public sealed record ModeRemoved(PlantJob Mode) : PolicyChange;

    public sealed record TaskRemoved(PlantJob Task) : PolicyChange;

    /// <summary>A task that is new or altered. What stays as it is, is null.</summary>
    public sealed record TaskSetUp(PlantJob Task) : PolicyChange
    {
        /// <summary>Today's hours are null for a new task.</summary>
        public (double Hours, PmClock Clock, double? TodayHours)? Interval { get; init; }

        public double? DurationHours { get; init; }

        public double? CoolingHours { get; init; }

        public bool DropsCooling { get; init; }

        public IfBusy? IfBusy { get; init; }

        public IReadOnlyList<string>? Renews { get; init; }

        public int? Priority { get; init; }
    }

    /// <summary>A fixed cost that is higher or, where <paramref name="ExtraAnHour"/> is negative, lower.</summary>
    public sealed record FixedCost(double ExtraAnHour, string Currency) : PolicyChange;

    /// <summary>Some other price differs from the plant's.</summary>
    public sealed record OwnPrices : PolicyChange;
}
