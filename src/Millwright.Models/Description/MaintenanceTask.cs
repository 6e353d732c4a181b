using Millwright.Core;

namespace Millwright.Models;

/// <summary>Planned work that stops a machine.</summary>
public sealed record MaintenanceTask(string Name, Law Every, Law Duration)
{
    /// <summary>What <see cref="Every"/> counts.</summary>
    public PmClock Clock { get; init; }

    /// <summary>A wait before the work, with the machine stopped and the crew held.</summary>
    public Law? Cooling { get; init; }

    /// <summary>The failure modes that it makes as new.</summary>
    public IReadOnlyList<string> Renews { get; init; } = [];

    /// <summary>What happens when it falls due and no crew is free.</summary>
    public IfBusy IfBusy { get; init; }

    /// <summary>The higher goes first in the queue.</summary>
    public int Priority { get; init; } = -1;
}

/// <summary>What a task's interval counts.</summary>
public enum PmClock
{
    /// <summary>Hours run since the task was last done.</summary>
    Running,

    /// <summary>The same, but a repair of a mode that the task renews restarts it too.</summary>
    Age,

    /// <summary>Clock hours from one due time to the next.</summary>
    Calendar,
}

/// <summary>What a task does when it falls due and no crew is free.</summary>
public enum IfBusy
{
    /// <summary>The machine runs on until a crew is free.</summary>
    Wait,

    /// <summary>The task is dropped and its clock restarts.</summary>
    Skip,
}
