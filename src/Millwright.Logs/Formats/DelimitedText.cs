namespace Millwright.Logs;

/// <summary>Finds what parts the cells of a text, and splits it.</summary>
internal static class DelimitedText
{
    private const string Separators = ",;\t|~^¦│\u001F:!# ";
    private const int CommonSeparators = 4;
    private const int SampleCharacters = 16_000;

    /// <summary>The header and the first dates stand within so many rows.</summary>
    private const int OpeningRows = 40;

    /// <summary>What rows of one width add to a score. It is under 1, so that a known header counts for more.</summary>
    private const double ScoreOfEvenRows = 0.9;

    /// <summary>What they add where nearly every row has that width.</summary>
    private const double ScoreOfNearlyEvenRows = 0.85;

    /// <summary>The score of two known headers, which settles the separator.</summary>
    private const double SureScore = 2;

    /// <summary>The score of one header or some dates, with most rows of one width.</summary>
    private const double LikelyScore = 1.5;

    public static Grid Read(string text, string? sheet = null)
    {
        // Excel obeys a first line "sep=;", and does not count it as a row.
        if (text.AsSpan().TrimStart('"') is ['s' or 'S', 'e' or 'E', 'p' or 'P', '=', var declared and not ('\r' or '\n' or '"'), ..])
        {
            return new RecordSplitter(text, declared, sheet)
                .Split(text.AsSpan().IndexOfAny('\r', '\n') is var end and >= 0 ? end : text.Length, 0);
        }

        var sample = text.Length <= SampleCharacters ? text : text[..SampleCharacters];
        var best = Best(Separators[..CommonSeparators], sample);

        // Under unknown headers, the colons of the times would part the rows as evenly as the true separator does.
        bool HasDates() => HasDatedRows(new RecordSplitter(sample, best.Separator, null).Split(0, 1));
        if (best.Score < SureScore && (best.Score < LikelyScore || !HasDates()))
        {
            var rare = Best(Separators[CommonSeparators..^1], sample);
            var aligned = Score(AlignedText.Read(sample, sheet));
            var spaced = Best(" ", sample);
            if (aligned >= SureScore && aligned > rare.Score)
            {
                return AlignedText.Read(text, sheet);
            }

            // Prose has spaces too, so they separate only where nothing else does and every line has as many.
            if (rare.Score >= SureScore)
            {
                best = rare;
            }
            else if (spaced.Score >= SureScore && spaced.Score % 1 > ScoreOfNearlyEvenRows)
            {
                best = spaced;
            }
        }

        return new RecordSplitter(text, best.Separator, sheet).Split(0, 1);
    }

    /// <summary>A CSV that Excel opened with the wrong separator has each line in one cell.</summary>
    public static Grid SplitIfOneColumn(Grid grid)
    {
        var rows = Enumerable.Range(0, grid.RowCount);
        if (grid.RowCount < 2 || rows.Any(row => grid.WidthOf(row) > 1 || grid[row, 0].Kind != CellKind.Text))
        {
            return grid;
        }

        var lines = rows.Select(row => new string('\n', grid.NumberOf(row) - (row == 0 ? 1 : grid.NumberOf(row - 1))) + grid[row, 0]);
        return Read(string.Concat(lines), grid.Sheet);
    }

    private static bool HasDatedRows(Grid grid) =>
        Enumerable.Range(0, grid.RowCount).Count(row => grid.WidthOf(row) > 2 && HeaderRow.DateColumn(grid, row) >= 0) * 2 >= grid.RowCount;

    private static (char Separator, double Score) Best(string separators, string sample) =>
        separators
            .Select(separator => (Separator: separator, Score: ScoreOf(separator, sample)))
            .MaxBy(candidate => candidate.Score);

    private static double ScoreOf(char separator, string sample) =>
        sample.Contains(separator) ? Score(new RecordSplitter(sample, separator, null).Split(0, 1)) : 0;

    /// <summary>The known headers in the best row of a usual width, plus a fraction for how many rows have the commonest width.</summary>
    private static double Score(Grid grid)
    {
        var rows = Enumerable.Range(0, grid.RowCount).Where(row => grid.WidthOf(row) > 1).ToList();
        if (rows.Count == 0)
        {
            return 0;
        }

        var usual = rows.CountBy(grid.WidthOf).MaxBy(width => (width.Value, width.Key));
        var headers = rows.Take(OpeningRows).Where(row => grid.WidthOf(row) * 2 > usual.Key).Max(row => HeaderRow.KnownCells(grid, row));
        var hasDates = rows.Take(OpeningRows).Any(row => HeaderRow.DateColumn(grid, row) >= 0);
        return Math.Max(headers, hasDates && usual.Key > 2 ? 1 : 0) + (ScoreOfEvenRows * usual.Value / grid.RowCount);
    }
}
