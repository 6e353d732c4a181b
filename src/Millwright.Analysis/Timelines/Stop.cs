using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One standstill of one asset: a job, or several that overlap or touch.</summary>
/// <param name="Jobs">In order of start; the first gives the stop its category.</param>
/// <param name="Time">On the work clock. A stop with only a date stands at the start of its day.</param>
/// <param name="HasLength">False where none of its jobs has an end or a duration.</param>
internal readonly record struct Stop(ArraySegment<StopJob> Jobs, Stretch Time, bool HasLength)
{
    public JobKind Kind => Lead.Kind;

    public string Activity => Lead.Activity;

    public DateOnly Day { get; } = Jobs[0].Day;

    public bool HasTimeOfDay { get; } = Jobs[0].HasTimeOfDay;

    private ref StopJob Lead => ref Jobs.AsSpan()[0];

    /// <summary>Sorts one asset's jobs, and joins them into stops in order of start.</summary>
    public static List<Stop> Join(StopJob[] jobs, WorkClock clock)
    {
        Array.Sort(jobs, StopJob.InOrder);
        var stops = new List<Stop>(jobs.Length);
        for (int first = 0, next; first < jobs.Length; first = next)
        {
            var (lead, end) = (jobs[first], jobs[first].EndTicks);
            for (next = first + 1; lead.HasTimeOfDay && next < jobs.Length && jobs[next].StartTicks <= (end ?? lead.StartTicks); next++)
            {
                end = end is null || jobs[next].EndTicks > end ? jobs[next].EndTicks : end;
            }

            var from = clock.At(lead.StartTicks);
            var to = end is not { } known ? from : lead.HasTimeOfDay ? clock.At(known) : from + known - lead.StartTicks;
            stops.Add(new Stop(new ArraySegment<StopJob>(jobs, first, next - first), new Stretch(from, to), end is not null));
        }

        return jobs[0].HasTimeOfDay == jobs[^1].HasTimeOfDay ? stops : [.. stops.OrderBy(s => s.Lead.StartTicks)];
    }

    /// <summary>The ticks that it takes from a window. A stop with only a date counts whole, on its day.</summary>
    public long TicksIn(Window window) => HasTimeOfDay ? Time.Overlap(window.Time) : window.Holds(Day) ? Time.Ticks : 0;
}
