using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The diagnostics of the rows, and what there is to say of their durations taken together.</summary>
internal static class DurationNotes
{
    /// <summary>A job is flagged that lasts over four weeks, and over fifty times the median.</summary>
    private const double LongHours = 28 * 24;
    private const double LongRatio = 50;

    /// <summary>The median of a longer log is taken from about so many of its jobs.</summary>
    private const int SampleJobs = 10_000;

    public static List<Diagnostic> Of(Job[] jobs, IReadOnlyList<LogTable> logs, IReadOnlyList<LogEntry> entries)
    {
        var hasDurations = entries.Any(entry => entry.End is not null);
        var notes = new List<Diagnostic>();
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Flag is { } flag && (hasDurations || flag.Code != Codes.NoEnd || HasUnreadableDuration(job)))
            {
                notes.Add(flag);
            }
        }

        if (entries.Count > 0 && logs.Where(log => !hasDurations || !log.Plan.TellsDurations).ToList() is [var first, ..] without)
        {
            notes.Add(NoDurations(first, without.Count - 1, hasDurations));
        }

        notes.AddRange(VeryLongJobs(entries));
        return notes;
    }

    private static IEnumerable<Diagnostic> VeryLongJobs(IReadOnlyList<LogEntry> entries)
    {
        var longest = entries.Where(entry => entry.Hours > LongHours).ToList();
        if (longest.Count == 0 || MedianHours(entries) is not { } median)
        {
            return [];
        }

        return longest.Where(entry => entry.Hours > LongRatio * median).Select(entry => new Diagnostic(
            Codes.VeryLongJob,
            Severity.Warning,
            $"the job lasts {entry.Hours / 24:N0} days, where half of all jobs take {median:0.##} h or less.",
            "It was used as written, and weighs heavily on availability and MTTR. Check its dates, and that it was not closed late.",
            entry.Place));
    }

    private static double? MedianHours(IReadOnlyList<LogEntry> entries)
    {
        var step = (entries.Count / SampleJobs) + 1;
        var hours = entries.Where((_, i) => i % step == 0).Select(entry => entry.Hours).OfType<double>().Order().ToList();
        return hours.Count == 0 ? null : hours[(hours.Count - 1) / 2];
    }

    private static bool HasUnreadableDuration(in Job job) =>
        job.Log.Plan.Duration >= 0 && LoggedDuration.Of(job.Log.Table[job.Row, job.Log.Plan.Duration], job.Log.Conventions).IsUnreadable;

    private static Diagnostic NoDurations(LogTable log, int others, bool othersHaveDurations)
    {
        var table = log.Table;
        static bool MayBeDuration(Header header) =>
            header.Has(Sense.Duration | Sense.Units | Sense.Labour) && !header.Has(Sense.Cost | Sense.Never | Sense.Moments);
        var unused = table.Columns.FirstOrDefault(column => !log.Plan.Uses(column) && MayBeDuration(table.Headers[column]), -1);
        var which = others == 0 || !othersHaveDurations ? "the log has" : $"this log and {others:N0} more have";
        var remedy = "A column \"End\" or \"Downtime (h)\" would tell.";
        return new Diagnostic(
            Codes.NoDurations,
            Severity.Warning,
            othersHaveDurations
                ? $"{which} no end times and no durations, so the jobs count as events but add no down hours."
                : $"{which} no end times and no durations, so down hours, MTTR and availability are unknown.",
            unused < 0
                ? remedy
                : $"{remedy} \"{table.NameOf(unused)}\" was not taken for downtime; if it is, "
                    + SettingText.AddColumns(ColumnRole.Duration, table.NameOf(unused)),
            new Place(table.Path.Name, table.Grid.Sheet));
    }
}
