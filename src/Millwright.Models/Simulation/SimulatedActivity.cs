using Millwright.Core;

namespace Millwright.Models;

/// <summary>One failure mode or task of one simulated machine: its clock and, once that has run out, its job.</summary>
internal sealed class SimulatedActivity(SimulatedMachine machine, int number, Law arises, Law takes, Law? cooling, ulong key)
{
    private readonly RandomStream _work = new(takes, RandomStream.Key(key, 1));
    private readonly RandomStream? _cooling = cooling is null ? null : new RandomStream(cooling, RandomStream.Key(key, 2));

    public SimulatedMachine Machine { get; } = machine;

    /// <summary>Its position among the plant's activities.</summary>
    public int Number { get; } = number;

    public RandomStream Interval { get; } = new(arises, RandomStream.Key(key, 0));

    public required bool IsRepair { get; init; }

    /// <summary>Its rank in the queue; 0 for all where the queue is first come, first served.</summary>
    public required int Priority { get; init; }

    public bool Skips { get; init; }

    /// <summary>Its slot among the clock hours; −1 where it counts running hours.</summary>
    public int CalendarSlot { get; init; } = -1;

    /// <summary>Its turn among the clocks that run out at one instant.</summary>
    public int Turn { get; set; }

    /// <summary>The other clocks that start anew when its job is done.</summary>
    public SimulatedActivity[] Restarts { get; set; } = [];

    /// <summary>When its clock runs out, in running hours; infinite while its job is open, and for a calendar task.</summary>
    public double Due { get; set; }

    /// <summary>Whether its job waits or is in hand.</summary>
    public bool IsOpen { get; set; }

    public long Arrival { get; set; }

    /// <summary>The hours that its job still needs.</summary>
    public double HoursLeft { get; set; }

    /// <summary>The clock time up to which the crew's hours on it have been counted.</summary>
    public double CountedTo { get; set; }

    public double DrawWork() => _work.Next() + (_cooling?.Next() ?? 0);

    public bool GoesBefore(SimulatedActivity other) => Priority != other.Priority ? Priority > other.Priority : Arrival < other.Arrival;
}
