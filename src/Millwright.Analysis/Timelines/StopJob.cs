using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// What the timeline needs of one event, copied out of it. An asset's events lie far apart in memory, and in a log of a million rows
/// going back to them would cost more than all the arithmetic.
/// </summary>
internal readonly struct StopJob
{
    private const long Unknown = long.MinValue;

    private readonly long _end;
    private readonly double _cost;

    public StopJob(MaintenanceEvent job)
    {
        Entry = job.Entry;
        Kind = job.Kind;
        Activity = job.Kind == job.Category.Kind ? job.Category.Name : $"{job.Category.Name}-{job.Kind.ToString().ToLowerInvariant()}";
        (WallStart, StartTicks) = (Entry.Start.DateTime, Entry.Start.UtcTicks);
        HasMonthOnly = Entry.HasMonthOnly;
        HasTimeOfDay = Entry is { HasTimeOfDay: true, HasMonthOnly: false, EndIsEstimated: false };
        (_end, _cost) = (Entry.End?.UtcTicks ?? Unknown, Entry.Cost ?? double.NaN);
    }

    public LogEntry Entry { get; }

    /// <summary>The category, marked where the log's kind column overrules the category's own kind, so that a name has one kind.</summary>
    public string Activity { get; }

    public JobKind Kind { get; }

    public DateTime WallStart { get; }

    public DateOnly Day => DateOnly.FromDateTime(WallStart);

    /// <summary>False where the job has no true place in its day, and so cannot be said to overlap another.</summary>
    public bool HasTimeOfDay { get; }

    public bool HasMonthOnly { get; }

    /// <summary>In UTC, as is <see cref="EndTicks"/>.</summary>
    public long StartTicks { get; }

    public long? EndTicks => _end == Unknown ? null : _end;

    public double? Cost => double.IsNaN(_cost) ? null : _cost;

    /// <summary>
    /// Jobs with only a date come first, apart from those that can overlap; then by kind, and by start. Of jobs that start together
    /// the longer leads: the order of the rows decides nothing.
    /// </summary>
    public static int InOrder(StopJob a, StopJob b)
    {
        if (a.HasTimeOfDay != b.HasTimeOfDay)
        {
            return a.HasTimeOfDay.CompareTo(b.HasTimeOfDay);
        }

        if (a.Kind != b.Kind)
        {
            return a.Kind - b.Kind;
        }

        if (a.StartTicks != b.StartTicks)
        {
            return a.StartTicks.CompareTo(b.StartTicks);
        }

        return a._end != b._end ? b._end.CompareTo(a._end) : string.CompareOrdinal(a.Activity, b.Activity);
    }
}
