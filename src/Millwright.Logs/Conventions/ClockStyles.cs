namespace Millwright.Logs;

/// <summary>Decides, for all of a table's clock columns, what a bare number means.</summary>
internal static class ClockStyles
{
    public static IReadOnlyList<ClockStyle> All { get; } = Enum.GetValues<ClockStyle>();

    /// <summary>The style, and a value that shows the doubt where the numbers leave any.</summary>
    public static (ClockStyle Style, string? Doubt) Of(Table table, ColumnPlan plan)
    {
        var cells = new[] { plan.Start.Clock, plan.End.Clock }.Where(column => column >= 0)
            .SelectMany(column => table.Sample(1200).Select(row => table[row, column]))
            .Where(cell => !cell.IsEmpty && NumberText.IsPlain(cell.Text))
            .Select(cell => (Cell: cell, Value: NumberText.Read(cell.Text, cell.Text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point) ?? 0))
            .ToList();
        var broken = cells.FindAll(cell => !double.IsInteger(cell.Value));
        static int Decimals(Cell cell) => cell.Text.Length - 1 - cell.Text.LastIndexOfAny('.', ',');
        static double Hundredths(double value) => Math.Round(value % 1 * 100);

        if (broken.Count == 0)
        {
            var style = cells.Count(cell => cell.Cell.Text.Length is 5 or 6) * 2 > cells.Count ? ClockStyle.MilitaryWithSeconds
                : cells.Count(cell => cell.Value > 24) * 2 > cells.Count ? ClockStyle.Military
                : ClockStyle.HoursAndMinutes;
            return (style, null);
        }

        if (broken.TrueForAll(cell => cell.Value < 1) && cells.TrueForAll(cell => cell.Value <= 1))
        {
            return (ClockStyle.DayFraction, null);
        }

        if (broken.Count(cell => Hundredths(cell.Value) >= 60 || Decimals(cell.Cell) > 2) * 8 > broken.Count)
        {
            return (ClockStyle.DecimalHours, null);
        }

        // 8.5 is more likely half past than ten to, unless other times of the log show minutes.
        return broken.TrueForAll(cell => Hundredths(cell.Value) is 25 or 50) && broken.Find(cell => Decimals(cell.Cell) == 1) is { Cell.IsEmpty: false } half
            ? (ClockStyle.DecimalHours, half.Cell.ToString())
            : (ClockStyle.HoursAndMinutes, null);
    }
}
