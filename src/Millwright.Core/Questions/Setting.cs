using System.Globalization;

namespace Millwright.Core;

/// <summary>One value of a pipeline file, or one list of values.</summary>
/// <param name="Keys">The keys that lead to it, from the top of the file: <c>logs</c>, <c>columns</c>, <c>asset</c>.</param>
/// <param name="Values">Its value, or the list's values.</param>
/// <param name="IsList">Whether it is a list, which is joined to any list that the file has there. One value replaces the file's.</param>
public sealed record Setting(IReadOnlyList<string> Keys, IReadOnlyList<string> Values, bool IsList)
{
    /// <summary>False for a number or a truth value. Text stays text in JSON and YAML, even a label such as 12 or true.</summary>
    public bool IsText { get; private init; } = true;

    /// <summary>One text.</summary>
    public static Setting Of(IReadOnlyList<string> keys, string value) => new(keys, [value], IsList: false);

    /// <summary>One finite number.</summary>
    public static Setting Of(IReadOnlyList<string> keys, double value)
    {
        if (!double.IsFinite(value))
        {
            throw new ArgumentOutOfRangeException(nameof(value), value, "A setting's number must be finite.");
        }

        return Of(keys, value.ToString(CultureInfo.InvariantCulture)) with { IsText = false };
    }

    /// <summary>One truth value.</summary>
    public static Setting Of(IReadOnlyList<string> keys, bool value) => Of(keys, value ? "true" : "false") with { IsText = false };

    /// <summary>A list of texts.</summary>
    public static Setting ListOf(IReadOnlyList<string> keys, IEnumerable<string> values) => new(keys, [.. values], IsList: true);
}
