namespace Millwright.Logs;

/// <summary>Tells a column in which 1.30 is an hour and a half from one of decimal hours, where no times can.</summary>
internal static class DottedHours
{
    /// <summary>The hours in "1.30" or "1.30 hrs"; null for anything else.</summary>
    public static double? Figure(Cell cell, DecimalMark mark)
    {
        var end = cell.Text.LastIndexOfAnyInRange('0', '9') + 1;
        return end == cell.Text.Length || WordList.Units.NumberOf(cell.Text[end..].Trim()) == 3600
            ? NumberText.Read(cell.Text[..end], cell.Mark(mark))
            : null;
    }

    public static double ToHours(double figure) => Math.Truncate(figure) + (figure % 1 * 100 / 60);

    /// <summary>A value that shows the column to be hours and minutes; null where it may well be decimal hours.</summary>
    public static string? Witness(LogTable log)
    {
        const int FewestRound = 4;
        const int FewestLong = 15;
        var broken = log.Table.Sample(1200).Where(row => HeaderRow.DateColumn(log.Table.Grid, row) >= 0
            || log.Plan.Start.Date >= log.Table.Width)
            .Select(row => log.Table[row, log.Plan.Duration])
            .Select(cell => (Cell: cell, Value: Figure(cell, log.Conventions.Mark) ?? 0))
            .Select(figure => (figure.Cell, figure.Value, Minutes: Math.Round(figure.Value % 1 * 100, 4)))
            .Where(figure => figure.Minutes > 0).ToList();
        var telling = broken.FindAll(figure => figure.Minutes is not (25 or 50));

        // Tenths of an hour stay under .6 by chance, but have no .15 or .45. Other decimals would soon pass it.
        var isRound = telling.Count >= FewestRound && telling.TrueForAll(figure => figure.Minutes % 5 == 0)
            && telling.Exists(figure => figure.Minutes is 15 or 45) && telling.Exists(figure => figure is { Minutes: 30 or 45, Value: > 1 });
        return broken.TrueForAll(figure => figure.Minutes < 60 && double.IsInteger(figure.Minutes))
            && (isRound || (telling.Count(figure => figure.Value > 1) >= FewestLong && !telling.Exists(figure => figure.Minutes is 17 or 33)))
            ? telling.MaxBy(figure => figure.Minutes).Cell.ToString()
            : null;
    }
}
