using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>One end of a job as its cells give it; any part may be missing.</summary>
/// <param name="Day">The date.</param>
/// <param name="Clock">The time of day.</param>
/// <param name="OffsetMinutes">The offset written with the time.</param>
/// <param name="BadColumn">The column whose cell could not be read, or -1.</param>
internal readonly record struct WallTime(DateTime? Day, TimeSpan? Clock, short? OffsetMinutes, int BadColumn = -1)
{
    public bool IsBlank => Day is null && Clock is null && BadColumn < 0;
}

/// <summary>Reads the date and clock cells of one end of a job, by its table's conventions.</summary>
internal sealed class MomentReader
{
    /// <summary>In a table with fewer rows, all of one column's times may be midnight by chance.</summary>
    private const int FewestRows = 4;

    private const int HalfAYearMonths = 6;

    private readonly Table _table;
    private readonly MomentColumns _columns;
    private readonly Conventions _conventions;

    /// <summary>For each row of the table whose date is blank, the row above that has one.</summary>
    private readonly Dictionary<int, int> _dateRows = [];

    /// <summary>Whether the date column holds times, so that a workbook's date with none is midnight.</summary>
    private readonly bool _datesHoldTimes;

    [MethodImpl(EveryRow.Loop)]
    public MomentReader(Table table, MomentColumns columns, MomentColumns other, Conventions conventions, bool repeatsDates)
    {
        (_table, _columns, _conventions) = (table, columns, conventions);
        bool HoldsTimes(int column) =>
            column >= 0 && table.Sample(RowSample.ToGlance).Exists(row => DateText.Read(table[row, column].Text).Clock > TimeSpan.Zero);
        _datesHoldTimes = HoldsTimes(columns.Date) || (table.Rows.Count < FewestRows && HoldsTimes(other.Date));
        var above = -1;
        foreach (var row in repeatsDates && columns.Date >= 0 ? table.Rows : [])
        {
            var text = table[row, columns.Date].Text;
            var mayLackDate = text.Length <= ClockText.LongestClock;
            if (text.IsEmpty || (mayLackDate && (Cell.SaysNothing(text) || DateText.Read(text).Shape == StampShape.Clock)))
            {
                _dateRows[row] = above;
            }
            else if (char.IsAsciiDigit(text[0]) || !NonRows.IsAside(text.ToString()))
            {
                above = row;
            }
        }
    }

    public WallTime Read(int row)
    {
        var dateCell = _columns.Date < 0 ? default : _table[row, _columns.Date];
        var clockCell = _columns.Clock < 0 ? default : _table[row, _columns.Clock];
        var date = DateText.Read(dateCell.Text);
        var clock = clockCell.IsEmpty ? new Stamp(StampShape.Blank) : ClockText.ReadCell(clockCell.Text, _conventions.Clocks);
        if (clock.IsDate && (clock.Clock is not null || clockCell.Kind == CellKind.Date))
        {
            // A workbook's time may carry the day on which it was typed, so the date column is believed where it has a date.
            if (!date.IsDate || clockCell.Kind != CellKind.Date)
            {
                (date, dateCell) = (clock, clockCell);
            }

            clock = clock with { Clock = clock.Clock ?? TimeSpan.Zero };
        }
        else if (clock.Shape is not (StampShape.Clock or StampShape.Blank))
        {
            return new WallTime(DayOf(date, dateCell), null, null, _columns.Clock);
        }

        var time = clock.Clock ?? date.Clock;
        if (date.Shape is StampShape.Blank or StampShape.Clock)
        {
            var repeatsDateAbove = _conventions.RepeatsDates && dateCell.IsEmpty && _dateRows.ContainsKey(row);

            // SAP writes 00:00:00 beside a date that it does not have.
            var isPlaceholder = time == TimeSpan.Zero
                && _columns.Date >= 0
                && (!dateCell.IsEmpty || clockCell.Text is "00:00:00" or "000000" or "0");
            if ((time is null && !repeatsDateAbove) || isPlaceholder)
            {
                return new WallTime(null, null, null);
            }

            var above = _dateRows.GetValueOrDefault(row, -1);
            if (above < 0)
            {
                return new WallTime(null, time, clock.OffsetMinutes ?? date.OffsetMinutes);
            }

            dateCell = _table[above, _columns.Date];
            date = DateText.Read(dateCell.Text);
        }

        if (DayOf(date, dateCell) is not { } day)
        {
            return new WallTime(null, time, null, _columns.Date >= 0 ? _columns.Date : _columns.Clock);
        }

        if (!_conventions.HasTimes)
        {
            return new WallTime(day, null, null);
        }

        time ??= dateCell.Kind == CellKind.Date && _columns.Clock < 0 && _datesHoldTimes ? TimeSpan.Zero : null;
        return new WallTime(day, time, clock.OffsetMinutes ?? date.OffsetMinutes);
    }

    private DateTime? DayOf(Stamp date, Cell cell)
    {
        date = _conventions.SwapsWorkbookDates && cell.Kind == CellKind.Date ? SwappedDates.Swap(date) : date;
        var order = _conventions.Order ?? FieldOrder.DayFirst;
        var isNextYear = date.Year == 0 && date.DayInAnyYear(order)?.Month < _conventions.OpeningMonth;
        var day = date.Day(order, _conventions.Named.Year + (isNextYear ? 1 : 0));

        // With no year written, the 31 December at the top of January's sheet is last year's.
        if (date.Year == 0 && day is { } known && _conventions.Named.Month is { } month && Math.Abs(known.Month - month) > HalfAYearMonths)
        {
            return known.AddYears(known.Month > month ? -1 : 1);
        }

        return day;
    }
}
