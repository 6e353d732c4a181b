using System.Text.RegularExpressions;
using Millwright.Models;
using Millwright.Reports;
using Millwright.Yaml;

namespace Millwright.Pipeline;

/// <summary>Writes one changed value into YAML text, and leaves the user's other lines alone.</summary>
internal static partial class YamlEdit
{
    /// <summary>Text that reads as <paramref name="after"/>, which differs from <paramref name="before"/> under some keys.</summary>
    public static string Apply(string yaml, YamlNode before, YamlMap after, IReadOnlyList<string> keys)
    {
        var newLine = yaml.Contains("\r\n", StringComparison.Ordinal) ? "\r\n" : "\n";
        string TextOf(IEnumerable<string> lines) => string.Concat(lines.Select(line => line + newLine));

        var text = yaml.TrimStart('\uFEFF').ReplaceLineEndings("\n").TrimEnd('\n');
        List<string> lines = text.Length == 0 ? [] : [.. text.Split('\n')];
        var edited = TextOf(Edited(lines, before as YamlMap ?? new YamlMap([]), after, keys));
        if (YamlFile.Parse(edited, "").Value is { } read && Flow(read) == Flow(after))
        {
            return edited;
        }

        // Anchors, or braces round the whole file, defeat an edit by lines. The file is then written afresh, under its comments.
        return TextOf([.. Comments(lines), .. after.Entries.SelectMany(Section)]);
    }

    private static List<string> Edited(List<string> lines, YamlMap before, YamlMap after, IReadOnlyList<string> keys)
    {
        var depth = 0;
        while (before[keys[depth]] is YamlMap inner && IsIndented(lines, inner) && after[keys[depth]] is YamlMap changedInner)
        {
            (before, after) = (inner, changedInner);
            depth++;
        }

        var key = keys[depth].Trim();
        var changed = after.Entries.First(entry => entry.Key == key);
        var indent = new string(' ', before.Entries.Count == 0 ? 0 : Indent(lines[LineOf(before.Entries[0])]));
        var written = (depth == 0 ? Section(changed) : [Entry(changed)]).Select(line => indent + line);
        if (before[key] is { } old)
        {
            var (first, end) = (LineOf(old), EndOf(lines, old));
            var comments = Comments(lines[first..end]).Select(comment => indent + comment);
            return [.. lines[..first], .. comments, .. written, .. lines[end..]];
        }

        var at = depth == 0 ? lines.Count : EndOf(lines, before);
        return [.. lines[..at], .. written, .. lines[at..]];
    }

    /// <summary>Whether a map's entries stand on the lines below its key, and not in braces.</summary>
    private static bool IsIndented(List<string> lines, YamlMap map)
    {
        if (map.Entries is not [var first, ..] || LineOf(first) <= LineOf(map))
        {
            return false;
        }

        var withoutComment = Comment().Replace(lines[LineOf(map)], "$1");
        return withoutComment.TrimEnd().EndsWith(':');
    }

    /// <summary>The line after an entry's last. Comments that follow it are the next entry's.</summary>
    private static int EndOf(List<string> lines, YamlNode entry)
    {
        var own = Indent(lines[LineOf(entry)]);
        var end = LineOf(entry) + 1;
        for (var line = end; line < lines.Count; line++)
        {
            var content = lines[line].TrimStart();
            if (content is "" or ['#', ..])
            {
                continue;
            }

            var goesOn = Indent(lines[line]) > own || content is ['-', ' ', ..] or [']' or '}', ..];
            if (!goesOn)
            {
                break;
            }

            end = line + 1;
        }

        return end;
    }

    private static int LineOf(YamlNode node) => (node.Place.Row ?? 1) - 1;

    private static int Indent(string line) => line.Length - line.TrimStart(' ').Length;

    private static IEnumerable<string> Comments(IEnumerable<string> lines) =>
        lines.Select(line => Comment().Match(line)).Where(match => match.Success).Select(match => match.Groups[2].Value);

    private static IEnumerable<string> Section(YamlNode node) => node is YamlMap { Entries.Count: > 0 } map
        ? [$"{SettingsYaml.Quote(node.Key)}:", .. map.Entries.Select(entry => $"  {Entry(entry)}")]
        : [Entry(node)];

    private static string Entry(YamlNode node) => $"{SettingsYaml.Quote(node.Key)}: {Flow(node)}";

    private static string Flow(YamlNode node) => node switch
    {
        YamlMap map => $"{{{string.Join(", ", map.Entries.Select(Entry))}}}",
        YamlList list => $"[{string.Join(", ", list.Items.Select(Flow))}]",
        YamlScalar scalar when NumberOrTruth().IsMatch(scalar.Text) => scalar.Text,
        YamlScalar scalar => SettingsYaml.Quote(scalar.Text),
        _ => throw new ArgumentException($"{node.GetType().Name} is no kind of YAML value.", nameof(node)),
    };

    /// <summary>A line's content, and then its comment: a # outside quotes, at the start or after a space.</summary>
    [GeneratedRegex("""^((?>"(?:[^"\\]|\\.)*"|(?<!\w)'[^']*'|[^#]|(?<=\S)#)*)(#.*)$""")]
    private static partial Regex Comment();

    /// <summary>These need no quotes: the pipeline file's reader takes them as written.</summary>
    [GeneratedRegex(@"^(-?(0|[1-9][0-9]*)(\.[0-9]+)?|true|false)\z")]
    private static partial Regex NumberOrTruth();
}
