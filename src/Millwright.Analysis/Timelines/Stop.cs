using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One standstill of one asset: a job, or several of one kind that overlap or touch.</summary>
/// <param name="Jobs">In order of start; the first gives the stop its category.</param>
/// <param name="Time">On the work clock. A stop with only a date stands at the start of its day.</param>
/// <param name="HasLength">False where none of its jobs has an end or a duration.</param>
internal readonly record struct Stop(ArraySegment<StopJob> Jobs, Stretch Time, bool HasLength)
{
    public JobKind Kind => Lead.Kind;

    public string Activity => Lead.Activity;

    public DateOnly Day { get; } = Jobs[0].Day;

    public bool HasTimeOfDay { get; } = Jobs[0].HasTimeOfDay;

    public bool HasMonthOnly => Lead.HasMonthOnly;

    /// <summary>When it began, in UTC ticks.</summary>
    public long StartTicks => Lead.StartTicks;

    /// <summary>What is left of <see cref="Time"/> where stops of other kinds take some; null where all of it is its own.</summary>
    public TimeSet? Left { get; init; }

    /// <summary>
    /// True where it lies wholly inside a stop of another kind. Its jobs are events, but it stopped nothing and has no hours.
    /// </summary>
    public bool IsInsideAnother { get; private init; }

    public bool IsBreakdown => Kind == JobKind.Corrective && !IsInsideAnother;

    /// <summary>The stretches that are counted to this stop, and to no other.</summary>
    public IReadOnlyList<Stretch> OwnTime => Left?.Stretches ?? [Time];

    public long OwnTicks => Left?.Ticks ?? Time.Ticks;

    private ref StopJob Lead => ref Jobs.AsSpan()[0];

    public Stop InsideAnother() => this with { IsInsideAnother = true, Left = TimeSet.Empty };

    /// <summary>The ticks that it takes from a window. A stop with only a date counts whole, on its day.</summary>
    public long TicksIn(Window window)
    {
        if (!HasTimeOfDay)
        {
            return window.Holds(Day) ? Time.Ticks : 0;
        }

        return Left is null ? Time.Overlap(window.Time) : Math.Max(0, Left.TicksIn(window.Time));
    }
}
