using Millwright.Core;

namespace Millwright.Yaml;

/// <summary>A value of a YAML file.</summary>
public abstract record YamlNode
{
    /// <summary>The key that it stands under; a list's items have the list's.</summary>
    public string Key { get; init; } = "";

    /// <summary>The line of its key, or its own where it is a list's item.</summary>
    public Place Place { get; init; }

    /// <summary>Whether nothing, or <c>null</c>, was written.</summary>
    public bool IsEmpty => this is YamlScalar { Text: "" };
}

/// <summary>
/// Text, trimmed; empty for YAML's null. What it means is the reader's business, so <c>off</c> and <c>007</c> stay as
/// written.
/// </summary>
public sealed record YamlScalar(string Text) : YamlNode;

public sealed record YamlList(IReadOnlyList<YamlNode> Items) : YamlNode;

/// <summary>Values in the file's order, each with its own <see cref="YamlNode.Key"/>.</summary>
public sealed record YamlMap(IReadOnlyList<YamlNode> Entries) : YamlNode
{
    /// <summary>The value under a key, or null.</summary>
    public YamlNode? this[string key] => Entries.FirstOrDefault(entry => entry.Key == key);
}
