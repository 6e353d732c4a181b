using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What the events say before any law is fitted: enough to weigh every question.</summary>
public sealed class Counted
{
    private Counted(Timeline timeline, LogFigures log, IReadOnlyList<Question> questions) =>
        (Timeline, Log, Questions) = (timeline, log, questions);

    public LogFigures Log { get; }

    /// <summary>What the logs leave open about time, in no order.</summary>
    public IReadOnlyList<Question> Questions { get; }

    internal Timeline Timeline { get; }

    /// <summary>Counts events that are in order of start; there is at least one.</summary>
    public static Outcome<Counted> Of(IReadOnlyList<MaintenanceEvent> events, LogAccount data, TimeSettings time)
    {
        Timeline TimelineWith(double? longestStopHours) =>
            new(EndsWithin(longestStopHours, events), data.Files, time)
            {
                Titles = new AssetTitles(data.Titles) { Types = data.Types, Places = data.Places },
            };
        var timeline = TimelineWith(time.LongestStopHours);
        if (timeline.Assets.All(asset => asset.Observed.Ticks == 0))
        {
            return Outcome.Failure<Counted>(TimelineWarnings.NoWorkingTime(timeline));
        }

        var log = LogCount.Of(timeline);
        Question?[] questions =
        [
            .. timeline.ObservedMonths.Empty.Select(empty => PeriodQuestion.Of(empty, timeline)),
            CalendarQuestion.Of(timeline),
            time.LongestStopHours is null ? LongStopQuestion.Of(timeline, log, hours => LogCount.Of(TimelineWith(hours)).Whole) : null,
        ];
        var counted = new Counted(timeline, log, [.. questions.OfType<Question>()]);
        return Outcome.Success(counted, TimelineWarnings.LeftOpen(events, time.LongestStopHours));
    }

    /// <summary>The events, with no end for those that take longer than a limit.</summary>
    private static IReadOnlyList<MaintenanceEvent> EndsWithin(double? hours, IReadOnlyList<MaintenanceEvent> events)
    {
        if (hours is null)
        {
            return events;
        }

        return [.. events.Select(job => job.Entry.Hours > hours ? job with { Entry = job.Entry with { End = null } } : job)];
    }
}
