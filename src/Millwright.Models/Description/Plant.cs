namespace Millwright.Models;

/// <summary>Stations in series, and the crews that maintain them.</summary>
public sealed record Plant : Model
{
    /// <summary>The stations.</summary>
    public IReadOnlyList<Station> Stations { get; init; } = [];

    /// <summary>How many jobs can be in hand at once.</summary>
    public int Crews { get; init; } = 1;

    /// <summary>Which waiting job a crew takes.</summary>
    public QueueRule Queue { get; init; }

    /// <summary>What the working machines do while the plant is stopped.</summary>
    public WhileStopped WhileStopped { get; init; }

    /// <summary>This plant with one more station.</summary>
    public Plant WithStation(Station station) => this with { Stations = [.. Stations, station] };

    /// <summary>Station by station, each <c>station.mode</c> and then each <c>station.task</c>.</summary>
    public override IReadOnlyList<string> ActivityNames() =>
        [.. Stations.SelectMany(
            s => s.Failures.Select(f => f.Name).Concat(s.Maintenance.Select(t => t.Name)).Select(name => $"{s.Name}.{name}"))];
}

/// <summary>Which waiting job a crew takes.</summary>
public enum QueueRule
{
    /// <summary>The one that has waited longest.</summary>
    Fifo,

    /// <summary>The one of highest priority, once the job in hand is done.</summary>
    Priority,

    /// <summary>The one of highest priority, at once; the interrupted job resumes later.</summary>
    Preemptive,
}

/// <summary>What the working machines do while the plant is stopped.</summary>
public enum WhileStopped
{
    /// <summary>Nothing ages or fails.</summary>
    Idle,

    /// <summary>They run on.</summary>
    Running,
}
