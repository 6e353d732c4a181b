namespace Millwright.Logs;

/// <summary>Tells the lines of a table that are no rows: totals, titles, signatures, rules and the empty lines of a form.</summary>
internal static class NonRows
{
    /// <summary>Whether a line in which no start could be read is something other than a job with a bad start.</summary>
    public static bool IsNoRow(Table table, ColumnPlan plan, int row)
    {
        var filled = table.Grid.Filled(row)
            .FindAll(cell => !cell.Cell.IsBlank && !cell.Cell.IsMerged && cell.Cell.Text.Trim("*=+|-_0.,:# ").Length > 0);
        var words = filled.FindAll(cell => cell.Cell.Text.ToArray().Any(char.IsLetter)).ConvertAll(cell => cell.Cell.ToString());
        var holdsTimes = plan.TimeColumns.Any(column => filled.Exists(cell => cell.Column == column) && IsTime(table[row, column]));
        if (filled.Count == 0 || (words.Count > 0 && IsTotal(words[0], isLoose: !holdsTimes && words.Count == 1))
            || (!holdsTimes && (words.Exists(IsTotal) || table.Grid.Filled(row)[0].Cell.Text is "*" or "**" or "***")))
        {
            return true;
        }

        if (filled.Count == 1)
        {
            // Words alone in the text column may be a job whose date was forgotten.
            var isText = plan.Text.Contains(filled[0].Column) && filled[0].Column > table.Headers.FindIndex(header => header.Text.Length > 0);
            return (!isText || IsAside(filled[0].Cell.ToString()) || WordList.NoJob.Has(filled[0].Cell.Text))
                && !(holdsTimes && table.Width <= 2);
        }

        var namesAsset = plan.Asset.Any(column => !table[row, column].IsBlank && column < table.Width);
        return words.Count == 0
            ? !holdsTimes && !namesAsset
            : IsLabelled(table, row) || (!holdsTimes && (IsAside(words[0]) || IsComment(table, row) || IsUnderTotal(table, row)));
    }

    /// <summary>Whether the line begins with a label, as "Printed:" or "Date:".</summary>
    public static bool IsLabelled(Table table, int row)
    {
        var column = 0;
        while (column < table.Width && table.Grid[row, column].IsEmpty)
        {
            column++;
        }

        return table.Grid[row, column].Text is [.., ':'] text && char.IsLetter(text[0])
            && (HeaderRow.DateColumn(table.Grid, row) < 0 || IsAside(text.ToString()));
    }

    /// <summary>Whether a line of a text file begins with "#" or "//", and is no "#1 Press".</summary>
    public static bool IsComment(Table table, int row) =>
        table.Grid.Separator is not null && table.Grid.Text(row, 0) is ['#' or '/', ..] text
        && (text is "#" or ['/', '/', ..] or ['#', ' ' or '#', ..]
            || (text is ['#', var next, ..] && char.IsLetter(next) && !Cell.SaysNothing(text)))
        && !table.Rows.Take(20).All(other => table.Grid[other, 0].Text.StartsWith('#'));

    /// <summary>Whether a cell is "Total", "Daily total" or the like, and nothing else.</summary>
    public static bool IsTotal(string text) => IsTotal(text, isLoose: false);

    /// <summary>Whether a text is a total's, a signature's or a page's label.</summary>
    public static bool IsAside(string text) =>
        IsTotal(text, isLoose: true)
        || (Spelling.Words(text).FindAll(word => !char.IsDigit(word[0])) is { Count: > 0 } words
            && (WordList.SignOffs.Has(words[0]) || WordList.SignOffs.Has(string.Join(' ', words.Take(2)))));

    /// <summary>A loose total may name what it sums, as "Press 1 Total" and "Total for March" do.</summary>
    private static bool IsTotal(string text, bool isLoose)
    {
        if (text.Length > 60)
        {
            return false;
        }

        var words = Spelling.Words(text);
        return words.Exists(word => WordList.Totals.Has(word)) && (isLoose
            ? WordList.Totals.Has(words[0]) || WordList.Totals.Has(words[^1]) || WordList.BesideTotals.Has(words[0])
            : words.TrueForAll(word => WordList.Totals.Has(word) || WordList.BesideTotals.Has(word) || WordList.Months.Has(word)
                || char.IsDigit(word[0])));
    }

    private static bool IsTime(Cell cell) => DateText.Read(cell.Text) is { Shape: StampShape.Clock } or { IsDate: true, IsBareNumber: false };

    /// <summary>Whether the line is part of a small summary under the last job's total.</summary>
    private static bool IsUnderTotal(Table table, int row)
    {
        const int LongestFooter = 60;
        var footer = table.Rows.TakeLast(LongestFooter).Reverse()
            .TakeWhile(other => HeaderRow.DateColumn(table.Grid, other) < 0 || IsTotalLine(other));
        return row >= table.Rows[Math.Max(0, table.Rows.Count - LongestFooter)] && footer.Any(other => other < row && IsTotalLine(other));

        bool IsTotalLine(int line) => table.Grid.Filled(line).Exists(cell => IsTotal(cell.Cell.ToString()));
    }
}
