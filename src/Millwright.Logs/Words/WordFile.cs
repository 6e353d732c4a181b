namespace Millwright.Logs;

/// <summary>An embedded list of phrases under headings in square brackets.</summary>
internal static class WordFile
{
    /// <summary>Each phrase as it is written, with its heading.</summary>
    public static List<(string Heading, string Phrase)> Read(string name)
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
            else if (!line.StartsWith('#'))
            {
                foreach (var phrase in line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
                {
                    phrases.Add((heading, phrase));
                }
            }
        }

        return phrases;
    }
}
