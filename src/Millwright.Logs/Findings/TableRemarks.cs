namespace Millwright.Logs;

/// <summary>Puts into words the choices, other than its columns, that a table was read by.</summary>
internal static class TableRemarks
{
    /// <param name="log">The table.</param>
    /// <param name="countsUnits">Whether its durations are bare numbers of a known unit.</param>
    public static List<(string Topic, string Choice)> Of(LogTable log, bool countsUnits)
    {
        var conventions = log.Conventions;
        var hasNumbers = log.Plan.Duration >= 0 || log.Plan.Cost.Length > 0;
        (string Topic, string? Choice)[] remarks =
        [
            ("asset", OfAsset(log)),
            ("shape", OfShape(log.Table)),
            ("category", log.Label is null ? null : $"\"{log.Label}\", from the name of the sheet or file"),
            ("start", OfStart(log)),
            ("dates", OfDates(log)),
            ("dates", conventions.SwapsWorkbookDates ? "day and month swapped back where Excel mistook them" : null),
            ("times", conventions.HasTimes ? null : "none: dates alone"),
            ("durations", OfDurations(log, countsUnits)),
            ("numbers", hasNumbers && conventions.Mark == DecimalMark.Comma ? "with a decimal comma" : null),
        ];
        return [.. remarks.Where(remark => remark.Choice is not null).Select(remark => (remark.Topic, remark.Choice ?? ""))];
    }

    private static string? OfAsset(LogTable log) => log.Plan.Asset switch
    {
        [] => $"\"{log.Asset}\" for every row, as no column names one",
        [var column, ..] when column >= log.Table.Width => "from the heading above each row",
        _ => null,
    };

    private static string? OfShape(Table table) => table switch
    {
        { WrittenColumns: null } => null,
        { IsMatrix: true } => "a matrix: each cell above 0 is a stop",
        _ => "a form: labels, with values beside them",
    };

    private static string? OfStart(LogTable log) => log.Plan.Start switch
    {
        { Exists: false } => "the end less the duration",
        { Date: >= 0 and var column } when log.Table.SourcesOf(column).Length == 0 => "on the date that the rows stand under",
        _ => null,
    };

    private static string OfDates(LogTable log)
    {
        if (log.Conventions.Order is { } order)
        {
            return $"{DateOrders.Describe(order)}, as {log.Conventions.OrderBecause}";
        }

        return HasFault(log, Codes.UnknownDateOrder) ? "day first or month first: nothing tells" : "in a form that has one reading";
    }

    private static string? OfDurations(LogTable log, bool countsUnits)
    {
        if (log.Plan.Duration < 0)
        {
            return null;
        }

        if (countsUnits)
        {
            var unit = log.Conventions.IsHoursDotMinutes ? "hours.minutes" : $"{log.Conventions.Unit}".ToLowerInvariant();
            return $"{unit}, as {log.Conventions.UnitBecause}";
        }

        return HasFault(log, Codes.UnknownUnit) ? "minutes or hours: nothing tells" : "each with its own unit";
    }

    private static bool HasFault(LogTable log, string code) => log.Faults.Exists(fault => fault.Code == code);
}
