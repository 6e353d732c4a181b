namespace Millwright.Logs;

/// <summary>What a line under a header is.</summary>
internal enum LineKind
{
    Job,

    /// <summary>A title, a heading, a note or a signature. It is counted, and filtered.</summary>
    Aside,

    /// <summary>A total, a rule, or a form's line that was never filled in. It is not counted.</summary>
    NoRow,
}

/// <summary>Tells the lines of a table that are no jobs.</summary>
internal static class NonRows
{
    /// <summary>No label of a total is longer.</summary>
    private const int LongestTotal = 60;

    /// <summary>A small summary under the last job's total has no more lines.</summary>
    private const int LongestFooter = 60;

    /// <summary>Where so many opening rows all begin with "#", it is part of their values and marks no comment.</summary>
    private const int OpeningRows = 20;

    /// <summary>What a line is in which no start could be read.</summary>
    public static LineKind Of(Table table, ColumnPlan plan, int row)
    {
        bool IsRowNumber((int Column, Cell Cell) cell) => plan.Counters.Contains(cell.Column) && char.IsAsciiDigit(cell.Cell.Text[0]);
        var filled = table.Grid.Filled(row).FindAll(cell => !IsFiller(cell.Cell) && !cell.Cell.IsMerged && !IsRowNumber(cell));
        var words = WordsOf(filled);
        var holdsTimes = plan.TimeColumns.Any(column => !IsFiller(table[row, column]) && IsTime(table[row, column]));
        if (filled.Count == 0 || IsTotalLine(table, row, isLoose: !holdsTimes) || (!holdsTimes && IsUnderTotal(table, row)))
        {
            return LineKind.NoRow;
        }

        bool Fills(int[] columns) => filled.Exists(cell => columns.Contains(cell.Column));
        if (words.Count == 0 && !holdsTimes && !Fills(plan.Asset) && !Fills(plan.Id))
        {
            // Figures with no word, date or machine beside them are sums.
            return LineKind.NoRow;
        }

        if (filled.Count == 1)
        {
            // Words alone in the text column may be a job whose date was forgotten.
            var isText = Fills(plan.Text) && filled[0].Column > table.Headers.FindIndex(header => header.Text.Length > 0);
            var tellsOfJob = isText && !IsAside(filled[0].Cell.ToString()) && !WordList.NoJob.Has(filled[0].Cell.Text);
            var isInListOfTimes = holdsTimes && table.Width <= 2;
            return tellsOfJob || isInListOfTimes ? LineKind.Job : LineKind.Aside;
        }

        var isNote = !holdsTimes && words.Count > 0 && (IsAside(words[0]) || IsComment(table, row));
        return isNote || IsLabelled(table, row) ? LineKind.Aside : LineKind.Job;
    }

    /// <summary>Whether a cell holds only what a form or its formulas put in an unused line: nothing, a dash, 0 or 00:00.</summary>
    public static bool IsFiller(Cell cell) => cell.IsBlank || cell.Text.Trim("*=+|-_0.,:# ").IsEmpty;

    /// <summary>Whether a line is labelled as a total. A loose label may name what it sums, as "Press 1 Total" does.</summary>
    public static bool IsTotalLine(Table table, int row, bool isLoose = false)
    {
        var filled = table.Grid.Filled(row);
        var words = WordsOf(filled.FindAll(cell => !cell.Cell.IsBlank && !cell.Cell.IsMerged));
        if (isLoose && filled[0].Cell.Text is "*" or "**" or "***")
        {
            return true;
        }

        // Among other words, "Media" is a job's priority, and not Spanish for "average".
        bool IsSum(string text) => IsTotal(text) && !IsAverage(text);
        return words switch
        {
            [] => false,
            [var only] => IsTotal(only, isLoose),
            [var first, var second] => IsSum(first) || IsSum(second),
            [var first, ..] => IsSum(first),
        };
    }

    /// <summary>Whether the line begins with a label, as "Printed:" or "Date:".</summary>
    public static bool IsLabelled(Table table, int row)
    {
        var column = 0;
        while (column < table.Width && table.Grid[row, column].IsEmpty)
        {
            column++;
        }

        var text = table.Grid[row, column].Text;
        return text is [.., ':'] && char.IsLetter(text[0]) && (HeaderRow.DateColumn(table.Grid, row) < 0 || IsAside(text.ToString()));
    }

    /// <summary>Whether a line of a text file begins with "#" or "//", and is no "#1 Press".</summary>
    public static bool IsComment(Table table, int row)
    {
        if (table.Grid.Separator is null || table.Grid.Text(row, 0) is not (['#' or '/', ..] and var text))
        {
            return false;
        }

        var isHashBeforeWord = text is ['#', var next, ..] && char.IsLetter(next) && !Cell.SaysNothing(text);
        var isMarked = isHashBeforeWord || text is "#" or ['/', '/', ..] or ['#', ' ' or '#', ..];
        return isMarked && !table.Rows.Take(OpeningRows).All(other => table.Grid[other, 0].Text.StartsWith('#'));
    }

    /// <summary>Whether a cell is "Total", "Daily total" or the like, and nothing else.</summary>
    public static bool IsTotal(string text) => IsTotal(text, isLoose: false);

    /// <summary>Whether a text is a total's, a signature's or a page's label.</summary>
    public static bool IsAside(string text)
    {
        var words = Spelling.Words(text).FindAll(word => !char.IsDigit(word[0]));
        var signsOff = words.Count > 0 && (WordList.SignOffs.Has(words[0]) || WordList.SignOffs.Has(string.Join(' ', words.Take(2))));
        return signsOff || IsTotal(text, isLoose: true);
    }

    private static bool IsTotal(string text, bool isLoose)
    {
        var words = text.Length > LongestTotal ? [] : Spelling.Words(text);
        if (!words.Exists(word => WordList.Totals.Has(word)))
        {
            return false;
        }

        if (isLoose)
        {
            return WordList.Totals.Has(words[0]) || WordList.Totals.Has(words[^1]) || WordList.BesideTotals.Has(words[0]);
        }

        return words.TrueForAll(word =>
            WordList.Totals.Has(word) || WordList.BesideTotals.Has(word) || WordList.Months.Has(word) || char.IsDigit(word[0]));
    }

    private static bool IsAverage(string text) => Spelling.Words(text).Exists(word => WordList.Averages.Has(word));

    private static List<string> WordsOf(List<(int Column, Cell Cell)> cells) =>
        [.. cells.Select(cell => cell.Cell.ToString()).Where(text => text.Any(char.IsLetter))];

    private static bool IsTime(Cell cell) =>
        DateText.Read(cell.Text) is { Shape: StampShape.Clock } or { IsDate: true, IsBareNumber: false };

    /// <summary>Whether the line is part of a small summary under the last job's total: a label, and figures.</summary>
    private static bool IsUnderTotal(Table table, int row)
    {
        var filled = table.Grid.Filled(row);
        var isNearEnd = row >= table.Rows[Math.Max(0, table.Rows.Count - LongestFooter)];
        var labels = WordsOf(filled).Count;
        if (!isNearEnd || labels > 1 || labels == filled.Count)
        {
            return false;
        }

        var footer = table.Rows.TakeLast(LongestFooter)
            .Reverse()
            .TakeWhile(other => HeaderRow.DateColumn(table.Grid, other) < 0 || IsTotalLine(table, other));
        return footer.Any(other => other < row && IsTotalLine(table, other));
    }
}
