using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a label says by itself, before its column is looked at.</summary>
/// <param name="Sense">What it says of the kind.</param>
internal sealed record LabelReading(LabelSense Sense)
{
    /// <summary>The built-in category that it names, with nothing beside it but a kind: <c>Mech.</c>, <c>Electrical PM</c>.</summary>
    public Category? Category { get; init; }

    /// <summary>The built-in trade that it names, among whatever other words: <c>Mechanical crew B</c>.</summary>
    public Category? Trade { get; init; }

    /// <summary>Whether it may as well be the state that the machine was left in: <c>Operational</c>, <c>OK</c>.</summary>
    public bool MayBeState { get; init; }

    /// <summary>Whether it names a stop that can be no cause of a failure: <c>Lunch</c> does, and <c>Weather</c> does not.</summary>
    public bool IsPlainStop { get; init; }

    /// <summary>Whether it says a kind and no more: <c>Breakdown</c>, <c>Planned maintenance</c>.</summary>
    public bool IsBareKind { get; init; }

    /// <summary>Whether it holds a word that the vocabulary of labels lacks.</summary>
    public bool HasOtherWords { get; init; }

    public bool IsMisspelt { get; init; }

    /// <summary>Whether it is a number or an abbreviation, and no word: <c>PRD</c>, <c>OPS-7</c>, <c>210</c>.</summary>
    public bool IsCode { get; init; }

    /// <summary>The key of what is left without the fillers and the words of kinds: "bucket", of <c>Bucket breakdown</c>.</summary>
    public string Subject { get; init; } = "";
}
