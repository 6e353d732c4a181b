namespace Millwright.Logs;

/// <summary>Parts tables that stand side by side with an empty column between: twin logs, or a log and its summary.</summary>
internal static class SideBySide
{
    private const int OpeningRows = 30;

    /// <summary>A grid for each log, whose cells keep their rows and columns.</summary>
    public static IEnumerable<Grid> Split(Grid grid)
    {
        var firstJob = Enumerable.Range(0, Math.Min(grid.RowCount, OpeningRows)).FirstOrDefault(
            row => HeaderRow.DateColumn(grid, row) >= 0 && grid.Filled(row).Count > 2, -1);
        if (firstJob < 1 || Blocks(grid, firstJob - 1) is not [var first, _, ..] blocks)
        {
            return [grid];
        }

        List<Header> HeadersOf(Range block) =>
            [.. grid.Filled(firstJob - 1).Where(cell => Holds(block, cell.Column)).Select(cell => Header.Of(cell.Cell.ToString()))];
        int LastRow(Range block) => Enumerable.Range(0, grid.RowCount).Reverse()
            .First(row => grid.Filled(row).Exists(cell => Holds(block, cell.Column)));
        var own = HeadersOf(first);
        if (own.Count < 2 || !own.Exists(header => header.Has(Sense.Date | Sense.Start | Sense.Day)))
        {
            return [grid];
        }

        if (blocks.TrueForAll(block => HeadersOf(block).SequenceEqual(own)))
        {
            return blocks.ConvertAll(block => Copy(grid, block));
        }

        // A summary has no times, ends on another row, and counts or names again what the log has.
        var summary = blocks.FindIndex(1, block => HeadersOf(block) is { Count: > 1 } headers
            && !headers.Exists(header => header.Has(Sense.Start | Sense.End | Sense.Date))
            && headers.Exists(header => header.Has(Sense.Total | Sense.Count)
                || (header.Has(Sense.Assets | Sense.Type) && own.Contains(header)))
            && headers[0].Has(Sense.Assets | Sense.Type | Sense.Trade | Sense.Cause | Sense.Month) && LastRow(block) < LastRow(first));
        return summary < 0 ? [grid] : [Copy(grid, ..blocks[summary - 1].End)];
    }

    private static bool Holds(Range block, int column) => column >= block.Start.Value && column < block.End.Value;

    /// <summary>The runs of headers between columns that are empty in the header and the rows under it.</summary>
    private static List<Range> Blocks(Grid grid, int header)
    {
        var rows = Enumerable.Range(header, Math.Min(grid.RowCount - header, OpeningRows)).ToList();
        var blocks = new List<Range>();
        for (var (column, start) = (0, 0); column <= grid.WidthOf(header); column++)
        {
            if (column == grid.WidthOf(header) || rows.TrueForAll(row => grid.Text(row, column).IsEmpty))
            {
                blocks.AddRange(column > start ? [start..column] : []);
                start = column + 1;
            }
        }

        return blocks;
    }

    private static Grid Copy(Grid grid, Range block)
    {
        var copy = new Grid(grid.Sheet);
        for (var row = 0; row < grid.RowCount; row++)
        {
            for (var column = 0; column < block.End.Value; column++)
            {
                copy.Add(Holds(block, column) ? grid.Text(row, column) : "", grid[row, column].Kind);
            }

            copy.EndRow(grid.NumberOf(row));
        }

        return copy;
    }
}
