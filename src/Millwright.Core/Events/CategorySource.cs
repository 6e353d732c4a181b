namespace Millwright.Core;

/// <summary>What decided an event's category.</summary>
public enum CategorySource
{
    /// <summary>Nothing did.</summary>
    None,

    /// <summary>The user's correction.</summary>
    Correction,

    /// <summary>The log's own label.</summary>
    Log,

    /// <summary>A keyword rule.</summary>
    Rule,

    /// <summary>The classifier trained on the plant's labelled rows.</summary>
    Model,
}
