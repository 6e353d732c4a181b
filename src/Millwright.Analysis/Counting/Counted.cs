using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What the events say before any law is fitted: enough to weigh every question.</summary>
public sealed class Counted
{
    private Counted(Timeline timeline)
    {
        Timeline = timeline;
        Log = LogCount.Of(timeline);
        List<Question> questions = [.. timeline.ObservedMonths.Empty.Select(empty => PeriodQuestion.Of(empty, timeline))];
        if (CalendarQuestion.Of(timeline) is { } calendar)
        {
            questions.Add(calendar);
        }

        Questions = questions;
    }

    public LogFigures Log { get; }

    /// <summary>What the logs leave open about time, in no order.</summary>
    public IReadOnlyList<Question> Questions { get; }

    internal Timeline Timeline { get; }

    /// <summary>Counts events that are in order of start; there is at least one.</summary>
    public static Outcome<Counted> Of(IReadOnlyList<MaintenanceEvent> events, LogAccount data, TimeSettings time)
    {
        var timeline = new Timeline(events, data.Files, time) { Titles = new AssetTitles(data.Titles) };
        if (timeline.Assets.All(asset => asset.Observed.Ticks == 0))
        {
            return Outcome.Failure<Counted>(TimelineWarnings.NoWorkingTime(timeline));
        }

        return Outcome.Success(new Counted(timeline));
    }
}
