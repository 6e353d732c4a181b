using System.Globalization;
using System.Text;
using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>Writes an answer's settings as lines of a pipeline file.</summary>
public static partial class SettingsYaml
{
    /// <summary>One line for each top key, so that no indentation is lost when it is copied from a PDF or a cell.</summary>
    public static IReadOnlyList<string> Lines(IEnumerable<Setting> settings) => [.. SettingBranch.Of(settings).Select(Entry)];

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
