namespace Millwright.Logs;

/// <summary>Tells a column in which 1.30 is an hour and a half from one of decimal hours, where no times can.</summary>
internal static class DottedHours
{
    private const int SampleRows = 1200;

    /// <summary>So many figures in steps of five minutes show a clock.</summary>
    private const int FewestRound = 4;

    /// <summary>Of so many decimal hours, some would pass .59.</summary>
    private const int FewestLong = 15;

    /// <summary>The hours in "1.30" or "1.30 hrs"; null for anything else.</summary>
    public static double? Figure(Cell cell, DecimalMark mark)
    {
        var end = cell.Text.LastIndexOfAnyInRange('0', '9') + 1;
        var isHours = end == cell.Text.Length || WordList.Units.NumberOf(cell.Text[end..].Trim()) == TimeSpan.SecondsPerHour;
        return isHours ? NumberText.Read(cell.Text[..end], cell.Mark(mark)) : null;
    }

    public static double ToHours(double figure) => Math.Truncate(figure) + (figure % 1 * 100 / 60);

    /// <summary>The 30 of 1.30.</summary>
    public static double Hundredths(double figure) => Math.Round(figure % 1 * 100, 4);

    /// <summary>A value that shows the column to be hours and minutes; null where it may well be decimal hours.</summary>
    public static string? Example(LogTable log)
    {
        var hasDerivedDate = log.Plan.Start.Date >= log.Table.Width;
        var fractional = log.Table.Sample(SampleRows)
            .Where(row => hasDerivedDate || HeaderRow.DateColumn(log.Table.Grid, row) >= 0)
            .Select(row => log.Table[row, log.Plan.Duration])
            .Select(cell => (Cell: cell, Value: Figure(cell, log.Conventions.Mark) ?? 0))
            .Select(figure => (figure.Cell, figure.Value, Minutes: Hundredths(figure.Value)))
            .Where(figure => figure.Minutes > 0)
            .ToList();
        if (!fractional.TrueForAll(figure => figure.Minutes < TimeSpan.MinutesPerHour && double.IsInteger(figure.Minutes)))
        {
            return null;
        }

        // A quarter and a half fit both readings.
        var figures = fractional.FindAll(figure => figure.Minutes is not (25 or 50));

        // Tenths of an hour stay under .6 by chance, but have no .15 or .45.
        var areRoundMinutes = figures.Count >= FewestRound
            && figures.TrueForAll(figure => figure.Minutes % 5 == 0)
            && figures.Exists(figure => figure.Minutes is 15 or 45)
            && figures.Exists(figure => figure is { Minutes: 30 or 45, Value: > 1 });

        // In decimal hours, .17 and .33 are ten and twenty minutes.
        var areManyMinutes = figures.Count(figure => figure.Value > 1) >= FewestLong
            && !figures.Exists(figure => figure.Minutes is 17 or 33);
        return areRoundMinutes || areManyMinutes ? figures.MaxBy(figure => figure.Minutes).Cell.ToString() : null;
    }
}
