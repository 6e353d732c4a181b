using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// Turns one asset's jobs into stops. Only jobs of one kind join. An hour that kinds share is corrective, else planned, else
/// operational. What overlaps is judged in real time, and only the hours are taken on the work clock.
/// </summary>
internal static class StopJoining
{
    /// <summary>The stops, in order of start.</summary>
    /// <param name="jobs">In any order; they are sorted in place.</param>
    /// <param name="isOneMachine">False for rows that name no asset, which cannot be said to overlap.</param>
    /// <param name="clock">The work clock.</param>
    public static List<Stop> Of(StopJob[] jobs, bool isOneMachine, WorkClock clock)
    {
        Array.Sort(jobs, StopJob.InOrder);
        var apart = isOneMachine ? jobs.Count(job => !job.HasTimeOfDay) : jobs.Length;
        var stops = new List<Stop>(jobs.Length);
        for (var i = 0; i < apart; i++)
        {
            stops.Add(Run.Alone(jobs, i).ToStop(clock));
        }

        var timed = new ArraySegment<StopJob>(jobs, apart, jobs.Length - apart);
        var planned = Runs(OfKind(timed, JobKind.Planned));
        var operational = Runs(OfKind(timed, JobKind.Operational));
        var (breakdowns, foundInside) = Repairs(OfKind(timed, JobKind.Corrective), Spans(planned), Spans(operational));
        stops.AddRange(breakdowns.Select(run => run.ToStop(clock)));
        stops.AddRange(Yielding(planned, to: Spans(breakdowns), clock));
        stops.AddRange(Yielding(operational, to: Spans(breakdowns.Concat(planned)), clock));
        stops.AddRange(foundInside.Select(run => run.ToStop(clock).InsideAnother()));
        return [.. stops.OrderBy(stop => stop.StartTicks)];
    }

    /// <summary>The jobs of one kind, which stand together once sorted.</summary>
    private static ArraySegment<StopJob> OfKind(ArraySegment<StopJob> sorted, JobKind kind) =>
        sorted.Slice(sorted.Count(job => job.Kind < kind), sorted.Count(job => job.Kind == kind));

    /// <summary>Parts the corrective jobs that stopped the machine from those done while it stood anyway.</summary>
    private static (List<Run> Breakdowns, List<Run> FoundInside) Repairs(ArraySegment<StopJob> jobs, TimeSet planned, TimeSet operational)
    {
        bool IsInside(StopJob job) => LiesInside(job, planned) || LiesInside(job, operational);
        var inside = jobs.Where(IsInside).ToArray();
        var breakdowns = inside.Length == 0 ? jobs : jobs.Where(job => !IsInside(job)).ToArray();
        return (Runs(breakdowns), [.. inside.Select((_, i) => Run.Alone(inside, i))]);
    }

    /// <summary>
    /// A job with no end may have outlasted the stop. One with the stop's very start and end is the same standstill, written twice,
    /// and so its cause.
    /// </summary>
    private static bool LiesInside(StopJob job, TimeSet stops) =>
        job.EndTicks is { } end && stops.Around(job.StartTicks) is { } stop && end <= stop.To && stop != new Stretch(job.StartTicks, end);

    /// <summary>Stops that keep only the time that others do not take.</summary>
    private static IEnumerable<Stop> Yielding(List<Run> runs, TimeSet to, WorkClock clock)
    {
        foreach (var run in runs)
        {
            var stop = run.ToStop(clock);
            if (run.Span.To <= to.Around(run.Span.From)?.To)
            {
                yield return stop.InsideAnother();
            }
            else if (to.TicksIn(run.Span) > 0)
            {
                yield return stop with { Left = TimeSet.Of(to.GapsIn(run.Span).Select(clock.Of)) };
            }
            else
            {
                yield return stop;
            }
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

    private static TimeSet Spans(IEnumerable<Run> runs) => TimeSet.Of(runs.Select(run => run.Span));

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
