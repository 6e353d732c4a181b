namespace Millwright.Core;

/// <summary>Where something was written. <paramref name="Row"/> is as Excel numbers it, or a YAML file's line.</summary>
public readonly record struct Place(string? File, string? Sheet = null, int? Row = null, string? Column = null)
{
    /// <summary>The place in words, such as <c>2024-03.xlsx, sheet March, row 41, column "To"</c>.</summary>
    public override string ToString()
    {
        var isYaml = File is not null
            && (File.EndsWith(".yaml", StringComparison.OrdinalIgnoreCase) || File.EndsWith(".yml", StringComparison.OrdinalIgnoreCase));
        string?[] parts =
        [
            File,
            Sheet is null ? null : $"sheet {Sheet}",
            Row is null ? null : FormattableString.Invariant($"{(isYaml ? "line" : "row")} {Row}"),
            Column is null ? null : $"column \"{Column}\"",
        ];
        return string.Join(", ", parts.OfType<string>());
    }
}
