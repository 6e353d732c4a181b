namespace Millwright.Categories;

/// <summary>Reads the word lists of this folder: <c>[heading]</c> lines, each followed by entries between commas.</summary>
internal static class WordList
{
    public static IEnumerable<(string[] Heading, string Entry)> Read(string name)
    {
        using var reader = new StreamReader(
            typeof(WordList).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"No word list {name}."));
        string[] heading = [];
        while (reader.ReadLine() is { } line)
        {
            if (line.StartsWith('['))
            {
                heading = line.Trim('[', ']').Split(' ');
            }
            else if (!line.StartsWith('#'))
            {
                foreach (var entry in line.Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries))
                {
                    yield return (heading, entry);
                }
            }
        }
    }
}
