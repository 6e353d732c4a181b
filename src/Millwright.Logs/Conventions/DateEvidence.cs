using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>What all the dates of one table show about the order of day and month.</summary>
internal sealed class DateEvidence
{
    /// <summary>So many dates are enough for the rules that look at them one by one.</summary>
    private const int Kept = 2000;

    [MethodImpl(EveryRow.Loop)]
    public DateEvidence(Table table, ColumnPlan plan)
    {
        CountStandIns(table, plan);
        var main = plan.Start.Date >= 0 ? plan.Start.Date : plan.End.Date;
        foreach (var column in plan.TimeColumns.Distinct())
        {
            var isClock = column == plan.Start.Clock || column == plan.End.Clock;
            foreach (var row in table.Rows)
            {
                var cell = table[row, column];

                // A date that begins with its year has nothing more to show.
                if (HasTimes && (column != main || Dates.Count == Kept)
                    && cell is { Kind: CellKind.Text, Text: ['1' or '2', _, >= '0' and <= '9', _, '-', ..] })
                {
                    continue;
                }

                // A clock column matters here for any time but midnight, and for the dates that some of its cells may hold.
                if (isClock && cell.Text.Length <= ClockText.LongestClock)
                {
                    HasTimes = HasTimes || MayBeTimeOfDay(cell);
                    continue;
                }

                var stamp = DateText.Read(cell.Text);
                HasTimes |= stamp.Clock > TimeSpan.Zero;
                if (stamp.Shape == StampShape.Numeric)
                {
                    Count(stamp, cell, row, column);
                }

                WorkbookDatesPastTwelfth += cell.Kind == CellKind.Date && stamp.First > 12 ? 1 : 0;
                if (column == main && stamp.IsDate && Dates.Count < Kept)
                {
                    Dates.Add((stamp, cell.Kind == CellKind.Date, row));
                }
            }
        }
    }

    public bool HasTimes { get; }

    /// <summary>The dates written as three numbers, with the year last.</summary>
    public int Numeric { get; private set; }

    /// <summary>Of those, the ones that can only be day first.</summary>
    public int DayFirst { get; private set; }

    public int MonthFirst { get; private set; }

    public int WithDots { get; private set; }

    public int WorkbookDatesPastTwelfth { get; }

    /// <summary>The first date that is another day in the other order; null where none is.</summary>
    public (int Row, int Column)? FirstAmbiguous { get; private set; }

    /// <summary>The first dates of the main column, in the order of their rows.</summary>
    public List<(Stamp Stamp, bool IsWorkbookDate, int Row)> Dates { get; } = [];

    /// <summary>The order that nearly all the unambiguous dates have; null where there are none, or they disagree.</summary>
    public FieldOrder? Shown
    {
        get
        {
            // A few dates in the other order are slips.
            const int LeastRatio = 4;
            if (DayFirst > 0 && DayFirst >= LeastRatio * MonthFirst)
            {
                return FieldOrder.DayFirst;
            }

            return MonthFirst > 0 && MonthFirst >= LeastRatio * DayFirst ? FieldOrder.MonthFirst : null;
        }
    }

    /// <summary>Whether so many dates show the order that they cannot be slips. Of a month's days, three in five would.</summary>
    public bool IsFirm => Shown is not null && Math.Max(DayFirst, MonthFirst) * 5 >= Numeric;

    public bool IsMixed => DayFirst > 0 && MonthFirst > 0 && Shown is null;

    private static bool MayBeTimeOfDay(Cell cell) =>
        ClockText.ReadCell(cell.Text, ClockStyle.HoursAndMinutes) is { Clock.Ticks: > 0 } or { Shape: StampShape.Unreadable };

    /// <summary>A date that stands in for a blank start is read in the same order as the others.</summary>
    private void CountStandIns(Table table, ColumnPlan plan)
    {
        var columns = plan.StandIns.Select(standIn => standIn.Date).Except(plan.TimeColumns).ToList();
        foreach (var row in columns.Count == 0 ? [] : table.Rows.Where(row => table[row, plan.Start.Date].IsBlank))
        {
            foreach (var column in columns)
            {
                if (DateText.Read(table[row, column].Text) is { Shape: StampShape.Numeric } stamp)
                {
                    Count(stamp, table[row, column], row, column);
                }
            }
        }
    }

    private void Count(Stamp stamp, Cell cell, int row, int column)
    {
        Numeric++;
        DayFirst += stamp is { First: > 12 and <= 31, Second: <= 12 } ? 1 : 0;
        MonthFirst += stamp is { Second: > 12 and <= 31, First: <= 12 } ? 1 : 0;
        WithDots += cell.Text[..Math.Min(cell.Text.Length, 6)].Count('.') == 2 ? 1 : 0;
        if (stamp is { First: <= 12, Second: <= 12 } && stamp.First != stamp.Second)
        {
            FirstAmbiguous ??= (row, column);
        }
    }
}
