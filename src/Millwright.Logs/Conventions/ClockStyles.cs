using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides, for all of a table's clock columns, what a bare number means.</summary>
internal static class ClockStyles
{
    /// <summary>How many rows are read to tell the style.</summary>
    private const int SampleRows = 1200;

    /// <summary>The style of the table's clock columns. Where they leave a doubt, the table gets a warning.</summary>
    public static ClockStyle Decide(Table table, ColumnPlan plan)
    {
        var cells = new[] { plan.Start.Clock, plan.End.Clock }
            .Where(column => column >= 0)
            .SelectMany(column => table.Sample(SampleRows).Select(row => table[row, column]))
            .ToList();
        var (style, half) = Of(cells);
        if (half is not null)
        {
            Warn(table, $"times such as {half} were read as decimal hours, so that .5 is half past.");
        }
        else if (LackAmAndPm(cells, style))
        {
            Warn(table, "no time is past 12:59 and none says AM or PM, so any in the afternoon were read as at night.");
        }

        return style;
    }

    /// <summary>The style, and a value that shows the doubt where the numbers leave any.</summary>
    public static (ClockStyle Style, string? Doubt) Of(IEnumerable<Cell> cells)
    {
        var numbers = cells.Where(cell => !cell.IsEmpty && NumberText.IsPlain(cell.Text)).Select(BareTime.Of).ToList();
        var fractional = numbers.FindAll(number => !double.IsInteger(number.Value));
        if (fractional.Count == 0)
        {
            return (OfWholeNumbers(numbers), null);
        }

        if (fractional.TrueForAll(number => number.Value < 1) && numbers.TrueForAll(number => number.Value <= 1))
        {
            return (ClockStyle.DayFraction, null);
        }

        // Up to one in eight may be slips.
        var notMinutes = fractional.Count(number => number.Hundredths >= TimeSpan.MinutesPerHour || number.Decimals > 2);
        if (notMinutes * 8 > fractional.Count)
        {
            return (ClockStyle.DecimalHours, null);
        }

        // 8.5 is more likely half past than ten to, unless other times of the log show minutes.
        var areQuarters = fractional.TrueForAll(number => number.Hundredths is 25 or 50);
        return areQuarters && fractional.Find(number => number.Decimals == 1) is { } half
            ? (ClockStyle.DecimalHours, half.Cell.ToString())
            : (ClockStyle.HoursAndMinutes, null);
    }

    private static ClockStyle OfWholeNumbers(List<BareTime> numbers)
    {
        if (numbers.Count(number => number.Cell.Text.Length is 5 or 6) * 2 > numbers.Count)
        {
            return ClockStyle.MilitaryWithSeconds;
        }

        var areTooLargeForHours = numbers.Count(number => number.Value > TimeSpan.HoursPerDay) * 2 > numbers.Count;
        return areTooLargeForHours ? ClockStyle.Military : ClockStyle.HoursAndMinutes;
    }

    /// <summary>Whether the hours run over most of a 12-hour dial, and never past it.</summary>
    private static bool LackAmAndPm(List<Cell> cells, ClockStyle style)
    {
        const int FewestTimes = 12;
        if (cells.Exists(cell => cell.Text.ContainsAny('m', 'M')))
        {
            return false;
        }

        var hours = cells.Select(cell => ClockText.ReadCell(cell.Text, style).Clock?.Hours).OfType<int>().ToList();
        return hours.Count >= FewestTimes && hours.Min() is >= 1 and <= 4 && hours.Max() is >= 10 and <= 12;
    }

    private static void Warn(Table table, string cause) =>
        table.Notes.Add(new Diagnostic(Codes.AssumedConvention, Severity.Warning, cause, "To be sure, write times as 14:30.", table.Place));

    /// <summary>A time of day that is written as one number.</summary>
    private sealed record BareTime(Cell Cell, double Value)
    {
        public int Decimals => Cell.Text.Length - 1 - Cell.Text.LastIndexOfAny('.', ',');

        public double Hundredths => Math.Round(Value % 1 * 100);

        public static BareTime Of(Cell cell)
        {
            var mark = cell.Text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point;
            return new BareTime(cell, NumberText.Read(cell.Text, mark) ?? 0);
        }
    }
}
