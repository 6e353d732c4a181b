namespace Millwright.Reports;

/// <summary>Breaks a paragraph into lines for a terminal, or for comments in a file.</summary>
public static class Wrapping
{
    private const int Width = 100;

    /// <param name="paragraph">The text, which is broken at spaces.</param>
    /// <param name="first">What stands before the first line.</param>
    /// <param name="rest">What stands before each other.</param>
    public static IReadOnlyList<string> Lines(string paragraph, string first = "", string rest = "")
    {
        List<string> lines = [];
        foreach (var word in paragraph.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < Width)
            {
                lines[^1] += ' ' + word;
            }
            else
            {
                lines.Add((lines.Count == 0 ? first : rest) + word);
            }
        }

        return lines;
    }
}
