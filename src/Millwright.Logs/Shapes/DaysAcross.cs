namespace Millwright.Logs;

/// <summary>A row for each machine, and a column of downtime for each day or month. Such blocks may stand one under another.</summary>
internal sealed class DaysAcross : IShape
{
    private const int FewestDates = 3;

    /// <summary>Fewer numbers in a row may be machines or shifts.</summary>
    private const int FewestDayNumbers = 14;

    private const double NearlyAll = 0.8;

    public List<Table> Offer(Sheet sheet)
    {
        var grid = sheet.Grid;
        var top = Enumerable.Range(0, Math.Min(grid.RowCount, Sheet.OpeningRows)).FirstOrDefault(row => AxisOf(sheet, row).Count > 0, -1);
        if (top < 0 || AxisOf(sheet, top) is not { } axis || !HoldsAmounts(sheet, top, axis))
        {
            return [];
        }

        var labels = LabelColumns(grid, top, axis[0].Column);
        if (labels.Count == 0)
        {
            return [];
        }

        var jobs = new Rearranged(sheet, Enumerable.Range(0, top));
        var captions = Matrices.Captions(sheet, Enumerable.Range(0, top + 1));
        var machine = default(Cell);
        for (var row = top + 1; row < grid.RowCount; row++)
        {
            if (AxisOf(sheet, row) is { Count: > 0 } next)
            {
                axis = next;
                continue;
            }

            machine = grid[row, labels[0]].IsEmpty ? machine : grid[row, labels[0]];
            var words = labels.ConvertAll(column => grid[row, column]);
            if (words.TrueForAll(cell => cell.IsEmpty) || words.Exists(IsOfOtherFigures))
            {
                continue;
            }

            captions.AddRange(words.Skip(1).Select(cell => cell.ToString()).Except(captions).ToList());
            foreach (var (column, date) in axis.Where(day => Matrices.IsStop(grid[row, day.Column])))
            {
                jobs.Add(row, column, [date, machine, grid[row, column], .. words.Skip(1)]);
            }
        }

        var isByMonth = axis.TrueForAll(day => DateText.Read(day.Date.Text) is { Shape: StampShape.Certain, First: 1 });
        string[] headers = [isByMonth ? "Month" : "Date", "Machine", Matrices.AmountHeader(captions)];
        var otherHeaders = labels.Skip(1).Select(column => grid[top, column].ToString());
        return jobs.HasJobs ? [jobs.ToTable(headers.Concat(otherHeaders), isMatrix: true)] : [];
    }

    /// <summary>The columns of a row of dates, of days' numbers or of months, each with its date; none for any other row.</summary>
    private static List<(int Column, Cell Date)> AxisOf(Sheet sheet, int row)
    {
        var cells = sheet.Grid.Filled(row);
        var dates = cells.FindAll(filled =>
            DateText.Read(filled.Cell.Text) is { IsDate: true, IsBareNumber: false, Clock: null or { Ticks: 0 } });
        if (dates.Count >= FewestDates && dates.Count * 2 > cells.Count)
        {
            return dates.DistinctBy(date => date.Cell.ToString()).Count() == dates.Count ? dates : [];
        }

        var days = cells.SkipWhile(filled => filled.Cell.Text is not ("1" or "01"))
            .TakeWhile((filled, before) => int.TryParse(filled.Cell.Text, out var day) && day == before + 1 && day <= 31)
            .ToList();
        if (days.Count >= FewestDayNumbers && PeriodAbove(sheet, row) is ({ } year, { } month))
        {
            return [.. days.Select((day, before) => (day.Column, Rearranged.CellOf($"{year}-{month:00}-{before + 1:00}")))];
        }

        var months = cells.FindAll(filled => WordList.Months.Has(filled.Cell.Text.TrimEnd("0123456789-/ '")));
        return months.Count >= FewestDates && months.Count * 2 > cells.Count ? MonthsOf(months, PeriodAbove(sheet, row).Year) : [];
    }

    private static List<(int Column, Cell Date)> MonthsOf(List<(int Column, Cell Cell)> cells, int? year)
    {
        var axis = new List<(int, Cell)>();
        var previous = 0;
        foreach (var (column, cell) in cells)
        {
            var name = PlainName.Of(cell.ToString());
            var month = name.Month ?? 0;
            year = name.Year ?? (month < previous ? year + 1 : year);
            previous = month;
            axis.Add((column, Rearranged.CellOf($"{year}-{month:00}-01")));
        }

        return year is null ? [] : axis;
    }

    /// <summary>The year and the month that the nearest titles name, or else the sheet or the file.</summary>
    private static (int? Year, int? Month) PeriodAbove(Sheet sheet, int row)
    {
        const int NearRows = 4;
        var near = Enumerable.Range(0, Math.Min(row + 1, NearRows)).Select(back => row - back).Append(0);
        var titles = near.SelectMany(above => sheet.Grid.Filled(above).Take(2)).Select(filled => filled.Cell.ToString());
        var longTitles = titles.Where(title => title.Length > 2);
        return PlainName.PeriodOf([.. longTitles, sheet.Grid.Sheet ?? "", .. PlainName.PartsOf(sheet.Path.Name)]);
    }

    private static bool HoldsAmounts(Sheet sheet, int top, List<(int Column, Cell Date)> axis)
    {
        var grid = sheet.Grid;
        var rows = Enumerable.Range(top + 1, Math.Min(grid.RowCount - top - 1, Sheet.OpeningRows))
            .Where(row => AxisOf(sheet, row).Count == 0);
        var cells = rows.SelectMany(row => axis.Select(day => grid[row, day.Column]))
            .Where(cell => !cell.IsBlank && !WordList.Weekdays.Has(cell.Text))
            .ToList();
        return cells.Count > 0 && cells.Count(Matrices.IsAmount) >= NearlyAll * cells.Count;
    }

    /// <summary>The columns of words on the left, the machine's first.</summary>
    private static List<int> LabelColumns(Grid grid, int top, int firstDay)
    {
        var rows = Enumerable.Range(top + 1, Math.Min(grid.RowCount - top - 1, Sheet.OpeningRows)).ToList();
        bool SaysMachine(int column) => Header.Of(grid[top, column].ToString()).Has(Sense.Asset | Sense.Machine);
        bool HoldsWords(int column) => rows.Count(row => grid[row, column].ToString().Any(char.IsLetter)) >= Math.Min(2, rows.Count);
        return [.. Enumerable.Range(0, firstDay).Where(column => SaysMachine(column) || HoldsWords(column)).OrderByDescending(SaysMachine)];
    }

    /// <summary>Whether a row's label says that it holds totals, running hours or counts.</summary>
    private static bool IsOfOtherFigures(Cell label) =>
        NonRows.IsAside(label.ToString())
        || (Header.Of(label.ToString()) is { IsWhollyKnown: true } words && words.Has(Sense.Never | Sense.Count | Sense.Measure));
}
