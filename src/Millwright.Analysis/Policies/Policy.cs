using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>A named patch on the as-logged model. Throughout a patch, null means "as it is".</summary>
public sealed record Policy(string Name, PlantPatch Patch);

/// <summary>Changes to a plant; also the pipeline file's <c>plant</c>, which patches what the logs show.</summary>
public sealed record PlantPatch
{
    public Place Place { get; init; }

    public int? Crews { get; init; }

    public QueueRule? Queue { get; init; }

    public WhileStopped? WhileStopped { get; init; }

    public IReadOnlyList<StationPatch> Stations { get; init; } = [];

    public PricePatch? Prices { get; init; }
}

public sealed record StationPatch(string Name, Place Place)
{
    /// <summary>Under <c>plant</c> alone: the assets that are pooled as the station's machines.</summary>
    public IReadOnlyList<string>? Assets { get; init; }

    public int? Count { get; init; }

    public int? Need { get; init; }

    public Standby? Standby { get; init; }

    public double? Share { get; init; }

    public double? BufferHours { get; init; }

    public IReadOnlyList<FailurePatch> Failures { get; init; } = [];

    public IReadOnlyList<TaskPatch> Maintenance { get; init; } = [];
}

public sealed record FailurePatch(string Name, Place Place)
{
    /// <summary>True where the mode is designed out.</summary>
    public bool Off { get; init; }

    public Law? Life { get; init; }

    public Law? Repair { get; init; }

    public double? LifeFactor { get; init; }

    public double? RepairFactor { get; init; }

    public int? Priority { get; init; }
}

public sealed record TaskPatch(string Name, Place Place)
{
    public bool Off { get; init; }

    public Law? Every { get; init; }

    /// <summary>True for <c>every: best</c>.</summary>
    public bool EveryBest { get; init; }

    public PmClock? Clock { get; init; }

    public Law? Cooling { get; init; }

    /// <summary>True for <c>cooling: off</c>.</summary>
    public bool NoCooling { get; init; }

    public Law? Duration { get; init; }

    /// <summary>The modes that it renews; empty for <c>none</c>.</summary>
    public IReadOnlyList<string>? Renews { get; init; }

    /// <summary>True for <c>renews: all</c>.</summary>
    public bool RenewsAll { get; init; }

    public IfBusy? IfBusy { get; init; }

    public int? Priority { get; init; }
}

public sealed record PricePatch(Place Place)
{
    public double? Revenue { get; init; }

    public double? CrewHour { get; init; }

    public double? Visit { get; init; }

    public double? Fixed { get; init; }

    /// <summary>A cost an hour on top of <see cref="Fixed"/>: the extra cost of policies.xlsx.</summary>
    public double? ExtraCost { get; init; }

    public IReadOnlyList<(string Activity, double Price)> PerJob { get; init; } = [];
}
