namespace Millwright.Core;

/// <summary>What a column of labels says of a job: its shift, its area, its reason.</summary>
/// <param name="Column">The column's header.</param>
/// <param name="Value">The cell, as written.</param>
/// <param name="Role">What the column's labels tell of a job's kind.</param>
public sealed record Tag(string Column, string Value, TagRole Role);

/// <summary>What a column's labels tell of a job's kind. Where two columns disagree, the one that is listed first here wins.</summary>
public enum TagRole
{
    /// <summary>The plant's own mark: planned or unplanned.</summary>
    Mark,

    /// <summary>The trade or department that the stop is booked to.</summary>
    Trade,

    /// <summary>The type of activity or of stop.</summary>
    Activity,

    /// <summary>The reason for the stop, picked from a list.</summary>
    Reason,

    /// <summary>Nothing: a shift, an area, a component.</summary>
    None,
}
