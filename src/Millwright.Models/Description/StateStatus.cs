namespace Millwright.Models;

/// <summary>Whether the plant works in a state.</summary>
public enum StateStatus
{
    /// <summary>It works.</summary>
    Up,

    /// <summary>Only planned work stops it.</summary>
    Down,

    /// <summary>A failure stops it.</summary>
    Failed,
}
