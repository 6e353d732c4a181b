namespace Millwright.Logs;

/// <summary>Of "Reported" and "Work started", finds the one from which the logged downtime is counted.</summary>
internal static class DowntimeStart
{
    private static readonly double[] SecondsInUnits = [60, 3600];

    public static MomentColumns Of(Table table, ColumnPlan plan, List<TimeColumn> others)
    {
        if (plan.Duration < 0 || !plan.End.Exists || plan.Start.Date < 0 || !table.Headers[plan.Duration].Has(Sense.Failure | Sense.Total))
        {
            return plan.Start;
        }

        var rows = table.Sample(240);
        double? Clock(int row, int column) => ClockText.ReadCell(table[row, column].Text, ClockStyle.HoursAndMinutes).Clock?.TotalSeconds;
        bool Agrees(int row, int start)
        {
            var text = table[row, plan.Duration].ToString();
            var between = (Clock(row, plan.End.Main) - Clock(row, start) + 86_400) % 86_400;
            var lengths = NumberText.Read(text, text.Contains(',') ? DecimalMark.Comma : DecimalMark.Point) is { } number
                ? SecondsInUnits.Select(unit => number * unit)
                : [DurationText.Seconds(text, DecimalMark.Point) ?? 0];
            return lengths.Any(seconds => seconds > 0 && between is { } gap && Math.Abs((seconds % 86_400) - gap) <= 60);
        }

        var own = rows.Count(row => Agrees(row, plan.Start.Main));
        var hasClock = plan.Start.Clock >= 0;
        var better = others.Where(time => time.IsClock == hasClock && time.Side != Sense.End && time.Standing != Standing.Planned
                && !plan.End.All.Contains(time.Index) && !(hasClock && others.Exists(date => !date.IsClock && date.Index == time.Index - 1)))
            .FirstOrDefault(time => rows.Count(row => Agrees(row, time.Index)) is var count && count > 2 * own
                && count * 3 >= rows.Count * 2);
        return better is null ? plan.Start : hasClock ? plan.Start with { Clock = better.Index } : new MomentColumns(better.Index, -1);
    }
}
