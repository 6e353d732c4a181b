using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One standstill of one asset: a job, or several that overlap or touch.</summary>
/// <param name="Jobs">In order of start; the first gives the stop its category.</param>
/// <param name="Time">On the work clock. A stop with only a date stands at the start of its day.</param>
/// <param name="HasLength">False where none of its jobs has an end or a duration.</param>
internal readonly record struct Stop(ArraySegment<MaintenanceEvent> Jobs, Stretch Time, bool HasLength)
{
    public JobKind Kind => Jobs[0].Kind;

    public string Activity => ActivityOf(Jobs[0]);

    public DateOnly Day => DateOnly.FromDateTime(Jobs[0].Entry.Start.DateTime);

    public bool HasTimeOfDay => Jobs[0].Entry.HasTimeOfDay;

    /// <summary>The category, marked where the log's kind column overrules the category's own kind, so that a name has one kind.</summary>
    public static string ActivityOf(MaintenanceEvent job) =>
        job.Kind == job.Category.Kind ? job.Category.Name : $"{job.Category.Name}-{job.Kind.ToString().ToLowerInvariant()}";

    /// <summary>Joins one asset's jobs into stops, in order of start.</summary>
    public static Stop[] Join(IEnumerable<MaintenanceEvent> events, WorkClock clock)
    {
        var jobs = events.ToArray();
        Array.Sort(jobs, InOrder);
        var stops = new List<Stop>(jobs.Length);
        for (int first = 0, next; first < jobs.Length; first = next)
        {
            var entry = jobs[first].Entry;
            var end = entry.End;
            for (next = first + 1; entry.HasTimeOfDay && next < jobs.Length && jobs[next].Entry.Start <= (end ?? entry.Start); next++)
            {
                end = end is null || jobs[next].Entry.End > end ? jobs[next].Entry.End : end;
            }

            var from = clock.At(entry.Start);
            var to = end is not { } known ? from : entry.HasTimeOfDay ? clock.At(known) : from + (known - entry.Start).Ticks;
            stops.Add(new Stop(new ArraySegment<MaintenanceEvent>(jobs, first, next - first), new Stretch(from, to), end is not null));
        }

        return jobs[0].Entry.HasTimeOfDay == jobs[^1].Entry.HasTimeOfDay ? [.. stops] : [.. stops.OrderBy(s => s.Jobs[0].Entry.Start)];
    }

    /// <summary>The ticks that it takes from a window. A stop with only a date counts whole, on its day.</summary>
    public long TicksIn(Window window) => HasTimeOfDay ? Time.Overlap(window.Time) : window.Holds(Day) ? Time.Ticks : 0;

    // Jobs with only a date come first, apart from those that can overlap. Of jobs that start together the
    // failure leads, then the longer: the order of the rows decides nothing.
    private static int InOrder(MaintenanceEvent a, MaintenanceEvent b)
    {
        var order = (a.Entry.HasTimeOfDay, a.Entry.Start.UtcTicks).CompareTo((b.Entry.HasTimeOfDay, b.Entry.Start.UtcTicks));
        order = order != 0 ? order : (a.Kind, b.Entry.Hours).CompareTo((b.Kind, a.Entry.Hours));
        return order != 0 ? order : string.CompareOrdinal(a.Category.Name, b.Category.Name);
    }
}
