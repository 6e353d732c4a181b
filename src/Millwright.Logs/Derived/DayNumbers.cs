using Millwright.Core;

namespace Millwright.Logs;

/// <summary>
/// Makes a date of a day's number, with a month and a year from their own columns, a heading above, or the table's names.
/// </summary>
internal static class DayNumbers
{
    private const int LastDay = 31;
    private const int LastYear = 9999;

    /// <summary>A smaller fall from one day's number to the next is a row out of order, and no new month.</summary>
    private const int HalfAMonthDays = 14;

    /// <summary>What else the header of a day, a month or a year may say.</summary>
    private const Sense BesidePart = Sense.Start | Sense.End | Sense.Date | Sense.Failure | Sense.Location | Sense.Number;

    public static void AddDate(Table table, List<ColumnProfile> columns, Sense side)
    {
        ColumnProfile? Find(Sense senses, Func<string, bool> test) =>
            columns.Find(column => column.Header.Has(senses) && column.Header.HasOnly(senses | BesidePart) && column.Mostly(test));
        static bool IsDay(string value) => UpTo(value, LastDay) > 0;

        var hasDates = columns.Exists(column => column.HoldsDates && !column.Header.Has(Sense.Month | Sense.Created | Sense.Planned));
        if (hasDates || (Find(Sense.Day, IsDay) ?? Find(Sense.Date, IsDay)) is not { } day)
        {
            return;
        }

        var month = Find(Sense.Month, value => PlainName.Of(value).Month is not null);
        var year = Find(Sense.Year, value => UpTo(value, LastYear) > 0);
        var periods = Periods(table, month, year);
        if (periods.Values.All(period => period.Month is null))
        {
            return;
        }

        string DateOf(int row)
        {
            var cell = table[row, day.Index];
            if (cell.IsBlank || !periods.TryGetValue(row, out var period))
            {
                return "";
            }

            var yearText = period.Year?.ToString() ?? "?";
            var monthText = period.Month?.ToString("00") ?? "?";
            return $"{yearText}-{monthText}-{cell.Text.TrimEnd('.')}";
        }

        int[] sources = [.. new[] { year, month, day }.OfType<ColumnProfile>().Select(column => column.Index)];
        table.Derive(string.Join(" + ", sources.Select(table.NameOf)), Sense.Date | side, sources, DateOf);
        if (month is null && periods.Values.Distinct().Count() == 1)
        {
            NoteSecondMonth(table, day.Index);
        }
    }

    /// <summary>Joins the three columns that the pipeline file names for one date, unless that is done already.</summary>
    public static void AddNamedDate(Table table, List<int> named, Sense side)
    {
        int[] parts = [.. named.Take(3)];
        if (parts.Length == 3 && !table.Columns.Skip(table.Width).Any(derived => table.SourcesOf(derived).Intersect(parts).Any()))
        {
            string Date(int row) => string.Join('/', parts.Select(column => table[row, column].ToString())).Trim('/');
            table.Derive(string.Join(" + ", parts.Select(table.NameOf)), Sense.Date | side, parts, Date);
        }
    }

    /// <summary>The number in a cell; 0 where it has none, or a larger one.</summary>
    private static int UpTo(ReadOnlySpan<char> value, int most) =>
        int.TryParse(value.TrimEnd('.'), out var number) && number <= most ? number : 0;

    private static int? YearIn(Cell cell) => UpTo(cell.Text, LastYear) switch
    {
        <= 0 => null,
        < 100 and var shortYear => 2000 + shortYear,
        var year => year,
    };

    /// <summary>Each row's year and month. A blank one repeats the row above, and a heading holds until the next.</summary>
    public static Dictionary<int, (int? Year, int? Month)> Periods(Table table, ColumnProfile? months, ColumnProfile? years)
    {
        var periods = new Dictionary<int, (int? Year, int? Month)>();
        var names = new Dictionary<string, PlainName>();
        PlainName Name(string text) => names.TryGetValue(text, out var name) ? name : names[text] = PlainName.Of(text);
        var (year, month) = table.Period;
        var firstYear = FinancialYears.FirstOf(table.Names);
        foreach (var row in table.Rows)
        {
            if (Headings.Alone(table.Grid, row) is { } heading && heading.Any(char.IsLetter)
                && Name(heading) is { Month: not null, Rest: "" } named)
            {
                var passesNewYear = month >= 10 && named.Month <= 3;
                year = named.Year ?? (passesNewYear ? year + 1 : year);
                month = named.Month;
                continue;
            }

            if (months is not null && table[row, months.Index] is { IsBlank: false } cell)
            {
                var written = Name(cell.ToString());
                var ofFinancialYear = written.Month < table.OpeningMonth ? firstYear + 1 : firstYear;
                year = written.Year ?? ofFinancialYear ?? year;
                month = written.Month;
            }

            if (years is not null && table[row, years.Index] is { IsBlank: false } figure)
            {
                year = YearIn(figure);
            }

            periods[row] = (year, month);
        }

        return periods;
    }

    /// <summary>Warns of a sheet that runs from the 26th to the 25th, whose name gives only one of its two months.</summary>
    private static void NoteSecondMonth(Table table, int column)
    {
        var days = table.Rows.Select(row => (Row: row, Day: UpTo(table[row, column].Text, LastDay))).Where(pair => pair.Day > 0).ToList();
        var falls = Enumerable.Range(1, Math.Max(days.Count - 1, 0)).Where(i => days[i].Day < days[i - 1].Day).ToList();
        if (falls is [var fall] && days[^1].Day < days[0].Day && days[fall - 1].Day - days[fall].Day > HalfAMonthDays)
        {
            table.Notes.Add(new Diagnostic(
                Codes.AssumedConvention,
                Severity.Warning,
                $"the days go back from {days[fall - 1].Day} to {days[fall].Day}, but all were read as days of one month.",
                "If a new month begins here, put a line with its name above this row, or write whole dates.",
                table.PlaceOf(days[fall].Row, column)));
        }
    }
}
