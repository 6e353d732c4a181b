using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>One thing that a policy can change: a kind of row in policies.xlsx.</summary>
/// <param name="Name">Users keep their workbooks for years: it never changes.</param>
/// <param name="Unit">Shown in brackets after the name; may be empty.</param>
/// <param name="Scope">What its row must name.</param>
/// <param name="Takes">What may be entered, as words to follow "Enter".</param>
/// <param name="Apply">The patch with a cell's entry added; null where the entry is wrong.</param>
/// <param name="Show">A patch's entry; blank where it has none.</param>
internal sealed record PolicyLever(
    string Name,
    string Unit,
    LeverScope Scope,
    string Takes,
    Func<PlantPatch, LeverTarget, SavedCell, PlantPatch?> Apply,
    Func<PlantPatch, LeverTarget, LeverEntry> Show)
{
    /// <summary>The drop-down's entries.</summary>
    public IReadOnlyList<string> Choices { get; init; } = [];

    /// <summary>False for a lever that has a row only where a policy uses it, or the user adds one.</summary>
    public bool IsCommon { get; init; } = true;

    public string Label => Unit.Length == 0 ? Name : $"{Name} ({Unit})";
}

/// <summary>The station and the failure mode or task that a row names, and the cell that is being read.</summary>
internal sealed record LeverTarget(string Station = "", string Item = "", Place Place = default);
