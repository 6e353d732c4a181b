namespace Millwright.Logs;

/// <summary>Splits a printed list whose columns are lined up with spaces.</summary>
internal static class AlignedText
{
    private const int WidestLine = 2000;
    private const int SampleLines = 2000;

    public static Grid Read(string text, string? sheet)
    {
        var starts = ColumnStarts(text);
        var grid = new Grid(sheet);
        var number = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            var isOutOfLine = !line.Trim().Contains("  ", StringComparison.Ordinal);
            for (var column = 0; column < starts.Count && starts[column] < line.Length; column++)
            {
                var isLast = column + 1 == starts.Count || starts[column + 1] >= line.Length
                    || (isOutOfLine && line[starts[column + 1] - 1] != ' ');
                grid.Add(isLast ? line[starts[column]..] : line[starts[column]..starts[column + 1]]);
                if (isLast)
                {
                    break;
                }
            }

            grid.EndRow(++number);
        }

        return grid;
    }

    /// <summary>A column begins after a gutter: two places or more that are blank in every line that has a gap and a letter.</summary>
    private static List<int> ColumnStarts(string text)
    {
        var isInked = new bool[WidestLine];
        var lines = 0;
        foreach (var line in text.AsSpan().EnumerateLines())
        {
            if (line.Trim().Contains("  ", StringComparison.Ordinal) && line.ContainsAnyExcept(" -=_") && lines++ < SampleLines)
            {
                for (var i = 0; i < Math.Min(line.Length, WidestLine); i++)
                {
                    isInked[i] |= line[i] != ' ';
                }
            }
        }

        return [0, .. Enumerable.Range(2, WidestLine - 2).Where(i => isInked[i] && !isInked[i - 1] && !isInked[i - 2])];
    }
}
