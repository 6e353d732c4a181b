namespace Millwright.Logs;

/// <summary>Tells which of a file's dated tables only sum up, plan or introduce the true logs beside them.</summary>
internal static class Summaries
{
    /// <summary>Never all of them: a table that stands alone is a log, however poor.</summary>
    public static List<LogTable> Among(List<LogTable> logs)
    {
        var rich = logs.FindAll(log => !IsPoor(log));
        var byContent = logs.FindAll(log => IsPoor(log) && (HoldsNoJobs(log) || rich.Exists(other => Repeats(log, other))));
        var rest = byContent.Count < logs.Count ? logs.Except(byContent).ToList() : logs;
        var unnamed = rest.FindAll(log => !IsNamedAsOne(log.Table));
        return [.. logs.Except(unnamed.Count > 0 ? unnamed : rest)];
    }

    /// <summary>Whether it counts output or stock, and says nothing of failures, work or time lost.</summary>
    public static bool IsOfOtherThings(LogTable log) =>
        !log.Plan.TellsDurations && log.Plan is { Kind: [], Category: [] }
        && !log.Table.Headers.Exists(header => header.Has(Sense.Failure | Sense.Work | Sense.Cause))
        && (log.Plan is { Text: [], Id: [] } || log.Table.Headers.Exists(header => header.Has(Sense.Count)))
        && log.Table.Headers.Exists(header => header.Has(Sense.Count | Sense.Never));

    public static bool IsNamedAsOne(Table table) => Spelling.Words(table.Grid.Sheet).Exists(word => WordList.Summaries.Has(word));

    private static bool IsPoor(LogTable log) => !log.Dates.HasTimes && log.Plan is { Text: [], Category: [], Id: [] };

    /// <summary>Whether it has counts, or no durations, or is no more than a report's "Date from" and "Date to".</summary>
    private static bool HoldsNoJobs(LogTable log) =>
        log.Table.Headers.Exists(header => header.Has(Sense.Count) && header.IsWhollyKnown) || log.Plan.IsDoubtful || !log.Plan.TellsDurations
        || (log.Dates.Dates.Count == 1 && log.Plan is { Asset: [], Duration: < 0 });

    /// <summary>Whether most of its days are days of a fuller log that names its machines too.</summary>
    private static bool Repeats(LogTable log, LogTable other)
    {
        var days = other.Dates.Dates.Select(date => (date.Stamp.First, date.Stamp.Second, date.Stamp.Year)).ToHashSet();
        return other.Plan.Asset.Length > 0
            && log.Dates.Dates.Count(
                date => days.Contains((date.Stamp.First, date.Stamp.Second, date.Stamp.Year))) * 2 > log.Dates.Dates.Count;
    }
}
