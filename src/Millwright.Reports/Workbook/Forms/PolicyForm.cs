namespace Millwright.Reports;

/// <summary>All that policies.xlsx is to show.</summary>
/// <param name="Policies">The policies' names, one for each column.</param>
/// <param name="Rows">The rows of the Policies sheet.</param>
/// <param name="Levers">Every lever, for the drop-down and the Help sheet.</param>
public sealed record PolicyForm(IReadOnlyList<string> Policies, IReadOnlyList<PolicyFormRow> Rows, IReadOnlyList<LeverDescription> Levers)
{
    /// <summary>The stations that get a row for every common lever. The others get only the rows that a policy uses.</summary>
    public const int StationsInFull = 20;
}

/// <param name="Lever">What the row changes.</param>
/// <param name="Station">Empty for a lever of the whole plant.</param>
/// <param name="Item">The failure mode or task; empty where the lever needs none.</param>
/// <param name="Entries">One for each policy.</param>
public sealed record PolicyFormRow(LeverDescription Lever, string Station, string Item, IReadOnlyList<LeverEntry> Entries);

/// <summary>What the user is told of a lever: one thing that a policy can change.</summary>
/// <param name="Label">Its name and unit.</param>
/// <param name="Scope">What its row must name.</param>
/// <param name="Takes">What may be entered, as words to follow "Enter".</param>
/// <param name="Choices">The drop-down's entries.</param>
public sealed record LeverDescription(string Label, LeverScope Scope, string Takes, IReadOnlyList<string> Choices);

/// <summary>What a lever is set for.</summary>
public enum LeverScope
{
    Plant,
    Station,
    Failure,
    Task,

    /// <summary>A failure mode or a task.</summary>
    Job,
}

/// <summary>A policy's setting of a lever: a number, or words, or nothing, which means "as logged".</summary>
public readonly record struct LeverEntry(double? Number, string? Text)
{
    public static LeverEntry Blank => default;

    public bool IsBlank => this == Blank;

    public static implicit operator LeverEntry(string? text) => string.IsNullOrEmpty(text) ? Blank : new(null, text);

    public static implicit operator LeverEntry(double? number) => number is { } known && double.IsFinite(known) ? new(known, null) : Blank;
}
