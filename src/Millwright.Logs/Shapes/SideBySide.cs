namespace Millwright.Logs;

/// <summary>Tables with an empty column between them: twin logs, or a log with a summary or a query's parameters beside it.</summary>
internal sealed class SideBySide : IShape
{
    private const Sense Dates = Sense.Date | Sense.Start | Sense.Day;

    /// <summary>The first job stands within so many rows of its header.</summary>
    private const int RowsToFirstJob = 3;

    /// <summary>With fewer rows, a column may end early by chance.</summary>
    private const int FewestToCompare = 20;

    public List<Table> Offer(Sheet sheet)
    {
        var grid = sheet.Grid;
        for (var header = 0; header < Math.Min(grid.RowCount - 1, Sheet.OpeningRows); header++)
        {
            var blocks = Block.Under(grid, header);
            if (blocks.Find(IsLog) is { } log)
            {
                var sides = blocks.Count > 1 ? Sides(blocks, log) : [];
                var isWhole = sides.Count == 0 || (sides is [var only] && only.From == 0 && only.To == blocks[^1].To);
                return isWhole ? [] : [.. sides.SelectMany(side => sheet.With(Copy(grid, side.From, side.To)).Tables())];
            }
        }

        return [];
    }

    private static bool IsLog(Block block) =>
        block.Headers.Count >= 2
        && block.Headers.Exists(header => header.Has(Dates) && !header.Text.EndsWith(':'))
        && !block.HasDateIn(block.HeaderRow)
        && Enumerable.Range(block.HeaderRow + 1, RowsToFirstJob).Any(block.HasDateIn);

    /// <summary>The columns of each log, with the blocks that go on with its rows.</summary>
    private static List<(int From, int To)> Sides(List<Block> blocks, Block log)
    {
        var before = blocks.TakeWhile(block => block != log).ToList();
        var hasParameters = before.Exists(block => block.HasDateIn(block.HeaderRow) || HasOtherRows(block, log));
        List<(int From, int To)> sides = [(hasParameters ? log.From : 0, log.To)];
        var isOpen = true;
        foreach (var block in blocks.Skip(before.Count + 1))
        {
            if (IsTwin(block, log))
            {
                sides.Add((block.From, block.To));
                isOpen = true;
                continue;
            }

            isOpen = isOpen && !IsSummary(block, log) && !HasOtherRows(block, log);
            if (isOpen)
            {
                sides[^1] = (sides[^1].From, block.To);
            }
        }

        return sides;
    }

    private static bool IsTwin(Block block, Block log) =>
        block.Headers.Count >= 2 && block.Headers[0] == log.Headers[0] && block.Headers.Exists(header => header.Has(Dates))
        && block.Headers.Count(log.Headers.Contains) * 2 > block.Headers.Count;

    /// <summary>A summary has no times, ends on another row, and counts or names again what the log has.</summary>
    private static bool IsSummary(Block block, Block log)
    {
        var headers = block.Headers;
        bool SumsUp(Header header) =>
            header.Has(Sense.Total | Sense.Count) || (header.Has(Sense.Assets | Sense.Type) && log.Headers.Contains(header));
        return headers.Count > 1
            && !headers.Exists(header => header.Has(Sense.Start | Sense.End | Sense.Date))
            && headers.Exists(SumsUp)
            && headers[0].Has(Sense.Assets | Sense.Type | Sense.Trade | Sense.Cause | Sense.Month)
            && block.Rows.LastOrDefault() < log.Rows[^1];
    }

    /// <summary>
    /// Whether a block is a list of its own: it fills rows that the log leaves empty, stops early, or has a row for each day.
    /// </summary>
    private static bool HasOtherRows(Block block, Block log)
    {
        if (block.Rows.Count < 2 || log.Rows.Count < FewestToCompare)
        {
            return false;
        }

        var beside = block.Rows.Count(row => log.Rows.BinarySearch(row) >= 0);

        // A note or two far below do not make a list long.
        var listed = block.Rows[..(block.Rows.Count * 9 / 10)];
        var logRowsInReach = log.Rows.Count(row => row <= listed[^1]);
        var isShortList = listed.Count >= ColumnProfile.FewestToJudge
            && listed.Count * 2 >= logRowsInReach
            && logRowsInReach * 2 < log.Rows.Count;
        return beside * 2 < block.Rows.Count || isShortList || (block.CountsDays() && !log.CountsDays());
    }

    /// <summary>Some columns of a grid, whose cells keep their rows and columns.</summary>
    private static Grid Copy(Grid grid, int from, int to)
    {
        var copy = new Grid(grid.Sheet);
        for (var row = 0; row < grid.RowCount; row++)
        {
            for (var column = 0; column < to; column++)
            {
                copy.Add(column >= from ? grid.Text(row, column) : "", grid[row, column].Kind);
            }

            copy.EndRow(grid.NumberOf(row));
        }

        return copy;
    }
}
