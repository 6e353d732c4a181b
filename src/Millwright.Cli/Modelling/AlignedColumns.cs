namespace Millwright.Cli;

/// <summary>Prints the tables of the model commands.</summary>
internal static class AlignedColumns
{
    /// <summary>Rows in columns two spaces apart.</summary>
    public static void Print(TextWriter output, IEnumerable<IReadOnlyList<string>> rows)
    {
        var all = rows.ToList();

        // A row's last cell may run on, and does not widen its column.
        int WidthOf(int column) => all.Max(row => column < row.Count - 1 ? row[column].Length : 0);
        var widths = Enumerable.Range(0, all.Max(row => row.Count)).Select(WidthOf).ToList();
        foreach (var row in all)
        {
            var cells = row.Select((cell, column) => cell.PadRight(widths[column]));
            output.WriteLine(string.Join("  ", cells).TrimEnd());
        }
    }
}
