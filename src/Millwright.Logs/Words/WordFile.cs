namespace Millwright.Logs;

/// <summary>An embedded list of phrases under headings in square brackets.</summary>
internal static class WordFile
{
    /// <summary>The languages in Latin letters that have files of their own.</summary>
    public static readonly string[] LatinLanguages = ["pl", "nl", "vi"];

    /// <summary>The languages in other scripts, whose files are read only once such a script is met.</summary>
    public static readonly string[] OtherLanguages = ["ru", "zh", "ja", "ko", "th", "ar"];

    /// <summary>Each phrase as it is written, with its heading.</summary>
    public static List<(string Heading, string Phrase)> Read(string name) => Read(name, language: "");

    /// <summary>The phrases of the lines that begin with a language's code, as "pl: "; with no code, those of the other lines.</summary>
    public static List<(string Heading, string Phrase)> Read(string name, string language)
    {
        using var reader = new StreamReader(
            typeof(WordFile).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded."));
        var phrases = new List<(string, string)>();
        var heading = "";
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith('['))
            {
                heading = line[1..^1];
            }
            else if (!line.StartsWith('#') && LanguageOf(line).SequenceEqual(language))
            {
                var list = language.Length == 0 ? line : line[(language.Length + 1)..];
                foreach (var phrase in list.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
                {
                    phrases.Add((heading, phrase));
                }
            }
        }

        return phrases;
    }

    private static ReadOnlySpan<char> LanguageOf(string line) => line is [_, _, ':', ' ', ..] ? line.AsSpan(0, 2) : [];
}
