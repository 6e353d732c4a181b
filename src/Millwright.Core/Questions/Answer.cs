namespace Millwright.Core;

/// <summary>One answer to a question.</summary>
/// <param name="Text">The answer, for a plant engineer.</param>
/// <param name="Settings">What to merge into the pipeline file to give this answer. That closes the question.</param>
public sealed record Answer(string Text, IReadOnlyList<Setting> Settings)
{
    /// <summary>Whether the figures were worked out with this answer.</summary>
    public bool IsAssumed { get; init; }
}
