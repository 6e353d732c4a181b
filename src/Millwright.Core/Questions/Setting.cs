namespace Millwright.Core;

/// <summary>One value of a pipeline file, or one list of values.</summary>
/// <param name="Keys">The keys that lead to it, from the top of the file: <c>logs</c>, <c>columns</c>, <c>asset</c>.</param>
/// <param name="Values">Its value, or the list's values.</param>
/// <param name="IsList">Whether it is a list, which is joined to any list that the file has there. One value replaces the file's.</param>
public sealed record Setting(IReadOnlyList<string> Keys, IReadOnlyList<string> Values, bool IsList)
{
    /// <summary>One value.</summary>
    public static Setting Of(IReadOnlyList<string> keys, string value) => new(keys, [value], IsList: false);

    /// <summary>A list of values.</summary>
    public static Setting ListOf(IReadOnlyList<string> keys, IEnumerable<string> values) => new(keys, [.. values], IsList: true);
}
