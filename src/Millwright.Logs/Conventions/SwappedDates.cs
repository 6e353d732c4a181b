using Millwright.Core;

namespace Millwright.Logs;

/// <summary>
/// Finds day-first dates that were typed into a month-first Excel, or the reverse: up to the 12th they became wrong dates,
/// and later ones stayed text.
/// </summary>
internal static class SwappedDates
{
    /// <summary>So many workbook dates with none past the 12th are no accident: the chance is about 1 in 2,000.</summary>
    private const int ManyDates = 8;

    /// <summary>With so many, the swap is made even if the dates then jump about so many times as much.</summary>
    private const double AllowanceForMany = 1.5;

    public static void Decide(LogTable log)
    {
        var dates = log.Dates.Dates;
        var movable = dates.FindAll(date => date.IsWorkbookDate && date.Stamp.First != date.Stamp.Second);
        if (movable.Count == 0 || log.Dates.WorkbookDatesPastTwelfth > 0)
        {
            return;
        }

        var order = log.Conventions.Order ?? FieldOrder.DayFirst;
        double Jumps(bool swap)
        {
            var days = dates.Select(date => swap && date.IsWorkbookDate ? Swap(date.Stamp) : date.Stamp)
                .Select(stamp => stamp.Day(order, log.Conventions.Named.Year))
                .OfType<DateTime>()
                .ToList();
            return days.Zip(days.Skip(1), (one, next) => Math.Abs((next - one).TotalDays)).Sum();
        }

        var month = log.Conventions.Named.Month;
        var isByName = movable.TrueForAll(date => date.Stamp.First == month)
            && (movable.DistinctBy(date => date.Stamp.Second).Count() > 1 || log.Dates.Numeric > 0);
        var allowance = movable.Count >= ManyDates ? AllowanceForMany : 1;
        var isByText = log.Dates is { Shown: not null, FirstAmbiguous: null }
            && !movable.TrueForAll(date => date.Stamp.Second == month)
            && Jumps(swap: true) < Jumps(swap: false) * allowance;
        if (isByName || isByText)
        {
            var (stamp, _, row) = movable[0];
            log.Conventions = log.Conventions with { SwapsWorkbookDates = true };
            log.Table.Notes.Add(new Diagnostic(
                Codes.SwappedDates,
                Severity.Warning,
                "Excel took the day for the month in dates up to the 12th: "
                    + $"this cell holds {stamp.Day(order):d MMMM yyyy}, and was read as {Swap(stamp).Day(order):d MMMM yyyy}.",
                "Every such date of the sheet was swapped back. Check a few, and type dates in the order that this Excel expects.",
                log.Table.PlaceOf(row, log.Plan.TimeColumns.First())));
        }
    }

    public static Stamp Swap(Stamp stamp) => stamp with { First = stamp.Second, Second = stamp.First };
}
