using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides, for all of a table's clock columns, what a bare number means.</summary>
internal static class ClockStyles
{
    /// <summary>The style of the table's clock columns. Where they leave a doubt, the table gets a warning.</summary>
    public static ClockStyle Decide(Table table, ColumnPlan plan)
    {
        var cells = new[] { plan.Start.Clock, plan.End.Clock }.Where(column => column >= 0)
            .SelectMany(column => table.Sample(1200).Select(row => table[row, column]))
            .ToList();
        var (style, half) = Of(cells);
        var doubt = half is not null ? $"times such as {half} were read as decimal hours, so that .5 is half past."
            : LackHalfDays(cells, style) ? "no time is past 12:59 and none says AM or PM, so any in the afternoon were read as at night."
            : null;
        if (doubt is not null)
        {
            table.Notes.Add(
                new Diagnostic(Codes.AssumedConvention, Severity.Warning, doubt, "To be sure, write times as 14:30.", table.Place));
        }

        return style;
    }

    private static bool LackHalfDays(List<Cell> cells, ClockStyle style)
    {
        const int Telling = 12;
        var hours = cells.Select(cell => cell.Text.ContainsAny('m', 'M') ? 0 : ClockText.ReadCell(cell.Text, style).Clock?.Hours)
            .OfType<int>().ToList();
        return hours.Count >= Telling && hours.TrueForAll(hour => hour is >= 1 and <= 12) && hours.Min() <= 4 && hours.Max() >= 10;
    }

    /// <summary>The style, and a value that shows the doubt where the numbers leave any.</summary>
    public static (ClockStyle Style, string? Doubt) Of(IEnumerable<Cell> all)
    {
        var cells = all
            .Where(cell => !cell.IsEmpty && NumberText.IsPlain(cell.Text))
            .Select(cell => (Cell: cell,
                Value: NumberText.Read(cell.Text, cell.Text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point) ?? 0))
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
        return broken.TrueForAll(cell => Hundredths(cell.Value) is 25 or 50)
            && broken.Find(cell => Decimals(cell.Cell) == 1) is { Cell.IsEmpty: false } half
            ? (ClockStyle.DecimalHours, half.Cell.ToString())
            : (ClockStyle.HoursAndMinutes, null);
    }
}
