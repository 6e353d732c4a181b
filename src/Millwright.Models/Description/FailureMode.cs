using Millwright.Core;

namespace Millwright.Models;

/// <summary>One way in which a machine fails. It ages while the machine runs, and its repair renews it alone.</summary>
public sealed record FailureMode(string Name, Law Life, Law Repair)
{
    /// <summary>The higher goes first in the queue.</summary>
    public int Priority { get; init; }
}
