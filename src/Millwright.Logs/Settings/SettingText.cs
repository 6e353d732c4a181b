namespace Millwright.Logs;

/// <summary>Writes names from the logs as a pipeline file needs them, for the lines that messages suggest.</summary>
public static class SettingText
{
    /// <summary>A YAML scalar that reads back as this very text.</summary>
    public static string Quote(string text)
    {
        var isPlain = text.Length > 0 && char.IsLetter(text[0]) && text[^1] != ' '
            && text.All(letter => char.IsLetterOrDigit(letter) || letter is ' ' or '-' or '_' or '.' or '/' or '(' or ')')
            && text.ToLowerInvariant() is not ("null" or "true" or "false" or "yes" or "no" or "on" or "off");
        return isPlain ? text : $"\"{string.Concat(text.Select(Escape))}\"";
    }

    /// <summary>One name alone, or several as a list.</summary>
    public static string OneOrList(IReadOnlyList<string> names) => names.Count == 1 ? Quote(names[0]) : List(names);

    public static string List(IEnumerable<string> names) => $"[{string.Join(", ", names.Select(Quote))}]";

    /// <summary>The role's key under <c>columns</c>.</summary>
    public static string Key(ColumnRole role) => role.ToString().ToLowerInvariant();

    internal static string ColumnsLine(ColumnRole role, params IReadOnlyList<string> names) =>
        $"columns: {{{Key(role)}: {OneOrList(names)}}}";

    /// <summary>The end of a remedy that says which line to add.</summary>
    internal static string AddUnderLogs(string line) =>
        $"add this under logs: in the pipeline file (millwright init FOLDER writes one):\n  {line}";

    /// <summary>The end of a remedy that says how to give a role to some columns.</summary>
    internal static string AddColumns(ColumnRole role, params IReadOnlyList<string> names) => AddUnderLogs(ColumnsLine(role, names));

    private static string Escape(char letter) => letter switch
    {
        '"' or '\\' => $"\\{letter}",
        _ when char.IsControl(letter) || letter is '\u2028' or '\u2029' or '\uFEFF' or >= '\uFFFE' => $"\\u{(int)letter:X4}",
        _ => letter.ToString(),
    };
}
