namespace Millwright.Core;

/// <summary>
/// Parses a word file: headings in square brackets, with phrases between commas on the lines below. A line that starts with # is a
/// comment. A line that starts with a language's two letters, as "pl: ", is for that language alone.
/// </summary>
public static class PhraseList
{
    /// <summary>Each heading with its phrases, in the file's order. Phrases above the first heading have an empty one.</summary>
    /// <param name="text">The file's text.</param>
    /// <param name="language">The language whose own lines are wanted; empty for the lines that name none.</param>
    public static IReadOnlyList<(string Heading, IReadOnlyList<string> Phrases)> Parse(TextReader text, string language)
    {
        ArgumentNullException.ThrowIfNull(text);
        ArgumentNullException.ThrowIfNull(language);
        var phrases = new List<string>();
        List<(string Heading, IReadOnlyList<string> Phrases)> sections = [("", phrases)];
        while (text.ReadLine() is { } line)
        {
            if (line.StartsWith('['))
            {
                phrases = [];
                sections.Add((line[1..^1], phrases));
            }
            else if (!line.StartsWith('#') && LanguageOf(line).SequenceEqual(language))
            {
                var list = language.Length == 0 ? line : line[(language.Length + 1)..];
                phrases.AddRange(list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries));
            }
        }

        return sections[0].Phrases.Count == 0 ? sections[1..] : sections;
    }

    private static ReadOnlySpan<char> LanguageOf(string line) => line is [_, _, ':', ' ', ..] ? line.AsSpan(0, 2) : [];
}
