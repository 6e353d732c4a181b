using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Decides whether a table with no times of day writes each date once, on that day's first row.</summary>
internal static class RepeatedDates
{
    /// <summary>In a shorter table, the blank dates may be slips.</summary>
    private const int FewestRows = 20;

    private const double ManyBlank = 0.25;

    public static void Decide(LogTable log, LogSettings settings)
    {
        var isAbove = settings.BlankDates is { } said ? said == BlankDates.Above : IsShown(log);
        log.Conventions = log.Conventions with { RepeatsDates = isAbove };
        if (isAbove && settings.BlankDates is null)
        {
            log.Table.Notes.Add(new Diagnostic(
                Codes.AssumedConvention,
                Severity.Warning,
                "each date is written once, so a row with no date was given that of the row above.",
                $"If that is wrong, {SettingText.AddUnderLogs("blank-dates: unknown")}",
                log.Table.Place with { Column = log.Table.NameOf(log.Plan.Start.Date) }));
        }
    }

    private static bool IsShown(LogTable log)
    {
        var (table, plan) = (log.Table, log.Plan);

        // A system that numbers its jobs writes every date that it has.
        if (plan.Start.Date < 0 || log.Conventions.HasTimes || plan.Id.Length > 0 || plan.StandIns.Length > 0)
        {
            return false;
        }

        var jobs = table.Rows.Take(RowSample.ToChoose).Where(row => NonRows.Of(table, plan, row) == LineKind.Job).ToList();
        var written = jobs.Select(row => table[row, plan.Start.Date].ToString()).Where(date => date.Length > 0).ToList();
        var repeats = written.Zip(written.Skip(1)).Count(pair => pair.First == pair.Second);
        var hasManyBlanks = written.Count <= (1 - ManyBlank) * jobs.Count;
        var seldomRepeats = repeats * 5 < written.Count;
        return jobs.Count >= FewestRows && written.Count > 1 && hasManyBlanks && seldomRepeats;
    }
}
