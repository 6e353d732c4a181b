using Millwright.Core;

namespace Millwright.Models;

/// <summary>Identical machines that do one step of the plant's work.</summary>
public sealed record Station(string Name)
{
    /// <summary>The machines.</summary>
    public int Count { get; init; } = 1;

    /// <summary>The machines that keep the station up.</summary>
    public int Need { get; init; } = 1;

    /// <summary>Whether the machines beyond <see cref="Need"/> run.</summary>
    public Standby Standby { get; init; }

    /// <summary>The part of full output that one running machine gives; null for 1 ÷ <see cref="Need"/>.</summary>
    public double? Share { get; init; }

    /// <summary>Hours that the plant runs on stock while this station is short.</summary>
    public double BufferHours { get; init; }

    /// <summary>The ways in which a machine fails.</summary>
    public IReadOnlyList<FailureMode> Failures { get; init; } = [];

    /// <summary>The planned work on each machine.</summary>
    public IReadOnlyList<MaintenanceTask> Maintenance { get; init; } = [];

    /// <summary>This station with one more failure mode.</summary>
    public Station WithFailure(string name, Law life, Law repair, int priority = 0) =>
        this with { Failures = [.. Failures, new FailureMode(name, life, repair) { Priority = priority }] };

    /// <summary>This station with one more planned task.</summary>
    public Station WithMaintenance(MaintenanceTask task) => this with { Maintenance = [.. Maintenance, task] };
}

/// <summary>Whether a station's spare machines run.</summary>
public enum Standby
{
    /// <summary>Every working machine runs.</summary>
    Hot,

    /// <summary>Only as many run as are needed.</summary>
    Cold,
}
