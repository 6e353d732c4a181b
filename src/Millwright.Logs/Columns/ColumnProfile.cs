namespace Millwright.Logs;

/// <summary>What a sample of a column's cells hold.</summary>
internal sealed class ColumnProfile
{
    public ColumnProfile(Table table, int column, IReadOnlyList<int> rows)
    {
        (Index, Header) = (column, table.Headers[column]);
        foreach (var row in rows)
        {
            var cell = table[row, column];
            var stamp = DateText.Read(cell.Text);
            if (cell.IsBlank || (stamp.Shape == StampShape.Blank && cell.Text is not "0"))
            {
                continue;
            }

            Values.Add(cell.ToString());
            var isNumber = NumberText.Read(cell.Text, DecimalMark.Point) is not null;
            Numbers += isNumber ? 1 : 0;

            // 45365 and 3-4 are dates only under a header that speaks of dates.
            if (stamp.IsDate
                && ((!isNumber && stamp.Year != 0) || (Header.Has(Sense.Moments | Sense.Day) && !(Header.Has(Sense.Number) && isNumber)))
                && !IsClockWithDots(cell, stamp))
            {
                Dates++;
                DatesWithTime += stamp.Clock > TimeSpan.Zero ? 1 : 0;
            }
            else if (!isNumber && ClockText.ReadCell(cell.Text, ClockStyle.HoursAndMinutes) is { Shape: StampShape.Clock, Clock: { } clock })
            {
                Clocks.Add(clock);
            }

            Spans += !isNumber && DurationText.Seconds(cell.Text, DecimalMark.Point) is not null ? 1 : 0;
        }
    }

    public int Index { get; }

    public Header Header { get; }

    /// <summary>The cells that are not blank.</summary>
    public List<string> Values { get; } = [];

    public int Numbers { get; }

    public int Dates { get; }

    public int DatesWithTime { get; }

    /// <summary>The times of day, bare numbers aside.</summary>
    public List<TimeSpan> Clocks { get; } = [];

    /// <summary>The cells that are durations with a unit of their own.</summary>
    public int Spans { get; }

    public bool IsEmpty => Values.Count == 0;

    public bool HoldsDates => Dates * 2 > Values.Count;

    public bool HoldsAmounts => (Numbers + Spans) * 2 >= Values.Count && !HoldsDates;

    public bool HoldsWords => (Numbers + Dates + Math.Max(Clocks.Count, Spans)) * 2 < Values.Count;

    public bool HoldsAnswers => !IsEmpty && Values.TrueForAll(value => WordList.Answers.Has(value));

    public int Distinct => Values.Distinct(StringComparer.OrdinalIgnoreCase).Count();

    public double MeanLength => IsEmpty ? 0 : Values.Average(value => value.Length);

    /// <summary>Profiles every column on the same rows: those of a sample that have a date or a time, where any has.</summary>
    public static List<ColumnProfile> Of(Table table)
    {
        var sample = table.Sample(240);
        var jobs = sample.FindAll(row => HeaderRow.DateColumn(table.Grid, row) >= 0 && table.Grid.Filled(row) is var filled
            && (filled.Count > 1 || table.Headers[filled[0].Column].Has(Sense.Date))
            && !filled.Exists(cell => NonRows.IsTotal(cell.Cell.ToString())));
        var rows = jobs.Count > 0 ? jobs : sample.FindAll(row => table.Width == 1 || table.Grid.Filled(row).Count > 1);
        return [.. table.Columns.Select(column => new ColumnProfile(table, column, rows))];
    }

    /// <summary>The share of the cells that pass a test, which is made once for each distinct value.</summary>
    public double Share(Func<string, bool> test) =>
        IsEmpty ? 0 : (double)Values.CountBy(value => value).Where(value => test(value.Key)).Sum(value => value.Value) / Values.Count;

    /// <summary>Whether this is a time such as Italian's 08.30.00, which reads as a date too.</summary>
    private bool IsClockWithDots(Cell cell, Stamp stamp) =>
        stamp is { HasShortYear: true, Clock: null } && cell.Text.Count('.') == 2 && Header.Has(Sense.Clock) && !Header.Has(Sense.Date);
}
