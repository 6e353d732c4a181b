namespace Millwright.Logs;

/// <summary>Decides how every table writes its dates and numbers. A table that leaves one of them open gets a fault.</summary>
internal static class TableConventions
{
    public static void Decide(List<LogTable> logs, LogSettings settings)
    {
        DateOrders.Decide(logs, settings);
        logs.ForEach(SwappedDates.Decide);
        logs.ForEach(FinancialYears.Decide);
        logs.ForEach(log => RepeatedDates.Decide(log, settings));
        DecimalMarks.Decide(logs);
        DurationUnits.Decide(logs, settings);
    }
}
