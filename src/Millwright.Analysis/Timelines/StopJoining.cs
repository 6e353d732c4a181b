using System.Runtime.InteropServices;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// Turns one asset's jobs into stops. Only jobs of one kind join. An hour that kinds share is corrective, else planned, else
/// operational. What overlaps is judged in real time, and only the hours are taken on the work clock.
/// </summary>
internal static class StopJoining
{
    /// <summary>The stops, in order of start.</summary>
    /// <param name="jobs">In any order; the stops take the array over.</param>
    /// <param name="isOneMachine">False for rows that name no asset, which cannot be said to overlap.</param>
    /// <param name="clock">The work clock.</param>
    public static List<Stop> Of(StopJob[] jobs, bool isOneMachine, WorkClock clock)
    {
        Array.Sort(jobs, StopJob.InOrder);
        var apart = isOneMachine ? Leading(jobs, job => !job.HasTimeOfDay) : jobs.Length;
        var stops = new List<Stop>(jobs.Length);
        for (var i = 0; i < apart; i++)
        {
            stops.Add(Run.Alone(jobs, i).ToStop(clock));
        }

        var timed = new ArraySegment<StopJob>(jobs, apart, jobs.Length - apart);
        var planned = Runs(OfKind(timed, JobKind.Planned));
        var operational = Runs(OfKind(timed, JobKind.Operational));
        var plannedTime = Spans(planned);
        var (breakdowns, foundInside) = Repairs(OfKind(timed, JobKind.Corrective), plannedTime, Spans(operational));
        var brokenTime = Spans(breakdowns);
        AddOutside(stops, breakdowns, taken: TimeSet.Empty, clock);
        AddOutside(stops, planned, taken: brokenTime, clock);
        AddOutside(stops, operational, taken: brokenTime.Union(plannedTime), clock);
        stops.AddRange(foundInside.Select(run => run.ToStop(clock).InsideAnother()));

        // Sorted in place, since a large log has a million of them. Of stops that start together, the one that was added first leads.
        var order = stops.Select((stop, index) => (stop.StartTicks, index)).ToArray();
        order.AsSpan().Sort(CollectionsMarshal.AsSpan(stops));
        return stops;
    }

    /// <summary>The jobs of one kind, which stand together once sorted.</summary>
    private static ArraySegment<StopJob> OfKind(ArraySegment<StopJob> sorted, JobKind kind) =>
        sorted[Leading(sorted, job => job.Kind < kind)..Leading(sorted, job => job.Kind <= kind)];

    /// <summary>How many jobs come first, by bisection.</summary>
    private static int Leading(ArraySegment<StopJob> sorted, Func<StopJob, bool> comesFirst)
    {
        var (low, high) = (0, sorted.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = comesFirst(sorted[middle]) ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    /// <summary>Parts the corrective jobs that stopped the machine from those done while it stood anyway.</summary>
    private static (List<Run> Breakdowns, List<Run> FoundInside) Repairs(ArraySegment<StopJob> jobs, TimeSet planned, TimeSet operational)
    {
        var inside = new List<Run>();
        var kept = 0;
        foreach (var job in jobs)
        {
            if (LiesInside(job, planned) || LiesInside(job, operational))
            {
                inside.Add(Run.Alone([job], 0));
            }
            else
            {
                jobs[kept++] = job;
            }
        }

        return (Runs(jobs[..kept]), inside);
    }

    /// <summary>
    /// A job with no end may have outlasted the stop. One with the stop's very start and end is the same standstill, written twice,
    /// and so its cause.
    /// </summary>
    private static bool LiesInside(StopJob job, TimeSet stops) =>
        job.EndTicks is { } end && stops.Around(job.StartTicks) is { } stop && end <= stop.To && stop != new Stretch(job.StartTicks, end);

    /// <summary>Adds stops that keep only the time that others do not take.</summary>
    private static void AddOutside(List<Stop> stops, List<Run> runs, TimeSet taken, WorkClock clock)
    {
        foreach (var run in runs)
        {
            var stop = run.ToStop(clock);
            if (run.Span.To <= taken.Around(run.Span.From)?.To)
            {
                stop = stop.InsideAnother();
            }
            else if (taken.TicksIn(run.Span) > 0)
            {
                stop = stop with { Left = TimeSet.Of(taken.GapsIn(run.Span).Select(clock.Of)) };
            }

            stops.Add(stop);
        }
    }

    /// <summary>Joins jobs that are in order of start wherever they overlap or touch.</summary>
    private static List<Run> Runs(ArraySegment<StopJob> jobs)
    {
        var runs = new List<Run>(jobs.Count);
        for (int first = 0, next; first < jobs.Count; first = next)
        {
            var start = jobs[first].StartTicks;
            var (reach, hasLength) = (start, false);
            for (next = first; next < jobs.Count && jobs[next].StartTicks <= reach; next++)
            {
                reach = Math.Max(reach, jobs[next].EndTicks ?? reach);
                hasLength |= jobs[next].EndTicks is not null;
            }

            runs.Add(new Run(jobs.Slice(first, next - first), new Stretch(start, reach), hasLength));
        }

        return runs;
    }

    private static TimeSet Spans(List<Run> runs) => TimeSet.OfSorted(runs.ConvertAll(run => run.Span));

    /// <summary>Jobs that make one stop, and their span in UTC ticks.</summary>
    private readonly record struct Run(ArraySegment<StopJob> Jobs, Stretch Span, bool HasLength)
    {
        public static Run Alone(StopJob[] jobs, int index)
        {
            var job = jobs[index];
            var span = new Stretch(job.StartTicks, job.EndTicks ?? job.StartTicks);
            return new Run(new ArraySegment<StopJob>(jobs, index, 1), span, job.EndTicks is not null);
        }

        /// <summary>A job with only a date has no true place in its day, so all its hours count, whatever the calendar.</summary>
        public Stop ToStop(WorkClock clock)
        {
            var from = clock.At(Span.From);
            var to = Jobs[0].HasTimeOfDay ? clock.At(Span.To) : from + Span.Ticks;
            return new Stop(Jobs, new Stretch(from, to), HasLength);
        }
    }
}
