namespace Millwright.Logs;

/// <summary>The days and the times of day that a start or an end would have in the rows of a sample.</summary>
internal sealed class SampledTimes
{
    /// <summary>Stands in for a year that is not written, so that every day of it exists.</summary>
    public const int AnyLeapYear = 2000;

    private static readonly TimeSpan OneDay = TimeSpan.FromDays(1);

    private readonly DateTime?[] _days;
    private readonly TimeSpan?[] _clocks;

    public SampledTimes(RowSample sample, MomentColumns columns, FieldOrder order)
    {
        _days = new DateTime?[sample.Count];
        _clocks = new TimeSpan?[sample.Count];
        if (columns.Date >= 0)
        {
            ReadDates(sample.Columns[columns.Date], order);
        }

        if (columns.Clock >= 0)
        {
            ReadClocks(sample.Columns[columns.Clock]);
        }

        HasDays = Array.Exists(_days, day => day is not null);
        HasClocks = Array.Exists(_clocks, clock => clock is not null);
    }

    public bool HasDays { get; }

    public bool HasClocks { get; }

    /// <summary>The times of the rows that have both a day and a time of day.</summary>
    public List<DateTime> InOrderOfRows() => [.. _days.Zip(_clocks, (day, clock) => day + clock).OfType<DateTime>()];

    /// <summary>For each row, the time from this start to that end; null where the row does not tell.</summary>
    public TimeSpan?[] Until(SampledTimes end) => [.. Enumerable.Range(0, _days.Length).Select(row => Until(end, row))];

    private TimeSpan? Until(SampledTimes end, int row)
    {
        var days = end._days[row] - _days[row];
        if (end._clocks[row] - _clocks[row] is not { } clocks)
        {
            return days;
        }

        // The end of a night's job often has the date of its start.
        var isSameDate = days.GetValueOrDefault() == TimeSpan.Zero;
        var passesMidnight = clocks < TimeSpan.Zero && isSameDate && (!end.HasDays || clocks + OneDay <= TimeReader.LongestNight);
        return days.GetValueOrDefault() + clocks + (passesMidnight ? OneDay : TimeSpan.Zero);
    }

    private void ReadDates(ColumnProfile column, FieldOrder order)
    {
        for (var row = 0; row < _days.Length; row++)
        {
            _days[row] = column.Stamps[row].Day(order, AnyLeapYear);
            if (column.DatesWithTime > 0 && _days[row] is not null)
            {
                _clocks[row] = column.Stamps[row].Clock ?? TimeSpan.Zero;
            }
        }
    }

    private void ReadClocks(ColumnProfile column)
    {
        var style = ClockStyles.Of(column.Cells).Style;
        for (var row = 0; row < _clocks.Length; row++)
        {
            _clocks[row] = ClockText.ReadCell(column.Cells[row].Text, style).Clock;
        }
    }
}
