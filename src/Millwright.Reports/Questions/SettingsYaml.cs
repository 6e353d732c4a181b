using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Writes an answer's settings as lines of a pipeline file.</summary>
public static partial class SettingsYaml
{
    /// <summary>Each top key on a line of its own, and what it holds indented under it.</summary>
    public static IReadOnlyList<string> Lines(IEnumerable<Setting> settings) => [.. SettingBranch.Of(settings).SelectMany(Section)];

    /// <summary>The same for a page or a cell, which keep no indentation: each line with the top key above it, if any.</summary>
    internal static IEnumerable<(string? Under, string Line)> Entries(IEnumerable<Setting> settings)
    {
        foreach (var top in SettingBranch.Of(settings))
        {
            if (top.Value is not null)
            {
                yield return (null, Entry(top));
            }

            foreach (var branch in top.Under)
            {
                yield return (top.Key, Entry(branch));
            }
        }
    }

    /// <summary>A YAML scalar that reads back as this very text, and holds nothing that acts on a terminal.</summary>
    public static string Quote(string text)
    {
        var isPlain = Name().IsMatch(text) && !Keyword().IsMatch(text);
        if (isPlain || DatesOrTimes().IsMatch(text))
        {
            return text;
        }

        return $"\"{string.Concat(text.EnumerateRunes().Select(Escaped))}\"";
    }

    private static IEnumerable<string> Section(SettingBranch top) =>
        top.Value is null ? [$"{Quote(top.Key)}:", .. top.Under.Select(branch => $"  {Entry(branch)}")] : [Entry(top)];

    private static string Entry(SettingBranch branch) => $"{Quote(branch.Key)}: {Flow(branch)}";

    private static string Flow(SettingBranch branch) => branch.Value switch
    {
        null => $"{{{string.Join(", ", branch.Under.Select(Entry))}}}",
        { IsList: true } list => $"[{string.Join(", ", list.Values.Select(Quote))}]",
        { IsText: true } text => Quote(text.Values[0]),
        var literal => literal.Values[0],
    };

    private static string Escaped(Rune letter)
    {
        if (letter.Value is '"' or '\\')
        {
            return $"\\{letter}";
        }

        var isUnseen = Rune.IsControl(letter)
            || (Rune.IsWhiteSpace(letter) && letter.Value != ' ')
            || Rune.GetUnicodeCategory(letter) is UnicodeCategory.Format or UnicodeCategory.OtherNotAssigned;
        if (!isUnseen)
        {
            return letter.ToString();
        }

        return letter.IsBmp ? $"\\u{letter.Value:X4}" : $"\\U{letter.Value:X8}";
    }

    [GeneratedRegex(@"^\p{L}[\p{L}\p{M}\p{Nd} _./()-]*(?<! )\z")]
    private static partial Regex Name();

    [GeneratedRegex(@"^(null|true|false|yes|no|on|off)\z", RegexOptions.IgnoreCase)]
    private static partial Regex Keyword();

    /// <summary>Such as 2024-03, 2024-08-05..2024-08-16 or 06:00-22:00.</summary>
    [GeneratedRegex(@"^([0-9]{4}(-[0-9]{2}){1,2}(\.\.[0-9]{4}(-[0-9]{2}){1,2})?|[0-9]{2}:[0-9]{2}-[0-9]{2}:[0-9]{2})\z")]
    private static partial Regex DatesOrTimes();
}
