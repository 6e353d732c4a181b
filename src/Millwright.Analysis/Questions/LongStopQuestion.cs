using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// Asks whether very long jobs were only left open. One such job takes weeks of running for down time, and swallows every breakdown
/// in them. It is asked only where the log speaks against the job: its machine, which seems to stand most of the time, went on failing.
/// </summary>
internal static class LongStopQuestion
{
    /// <summary>Repairs on fewer days may be ones that were found while the machine stood.</summary>
    private const int FewestRepairDays = 5;

    /// <summary>A machine that truly stands fails at well under half its usual pace.</summary>
    private const double RunningPace = 0.5;

    /// <summary>The answer sets aside every long job, true ones too. So the doubted ones must hold much of the down time.</summary>
    private const double LeastShare = 0.25;

    /// <summary>The limits to offer: a week, a month, a quarter and a year.</summary>
    private static readonly double[] LimitHours = [LowAvailability.LongHours, 720, 2160, 8760];

    /// <param name="timeline">With every end as written.</param>
    /// <param name="log">Its figures.</param>
    /// <param name="countWith">Gives the figures over all assets, were no stop longer than so many hours.</param>
    public static Question? Of(Timeline timeline, LogFigures log, Func<double, Figures> countWith)
    {
        var low = log.Assets.Where(asset => asset.Figures.Availability.Value < LowAvailability.Low).Select(asset => asset.Name).ToHashSet();
        var doubted = timeline.Machines.Where(machine => low.Contains(machine.Name)).SelectMany(Contradicted).ToList();
        var isLarge = doubted.Sum(job => job.Hours) > LeastShare * log.Whole.DownHours;
        if (!isLarge || doubted.MaxBy(job => job.Hours) is not { } longest)
        {
            return null;
        }

        var limit = LimitHours.Last(hours => doubted.TrueForAll(job => job.Hours > hours));
        var over = timeline.Assets.SelectMany(JobsOf).Where(job => job.Entry.Hours > limit).ToList();
        var other = countWith(limit);
        var days = $"{limit / 24:0} days";
        var text = $"{Prose.Count(over.Count, "job")} lasted over {days}. One on {log.Titles.Shown(longest.Asset)} lasted "
            + $"{longest.Hours / 24:N0} days, and the machine went on failing in that time. Did the machines stand so long?";
        Answer[] options =
        [
            new("Yes: take every end as written", [Setting.Of(["longest-stop"], "any")]) { IsAssumed = true },
            new($"No: a job of over {days} was left open, and its length is unknown", [Setting.Of(["longest-stop"], limit)]),
        ];
        var failuresAtStake = Math.Abs(other.Failures - log.Whole.Failures);
        var hoursAtStake = Math.Abs((other.DownHours ?? 0) - (log.Whole.DownHours ?? 0));
        return new Question("long-stops", QuestionTopic.Column, text, options)
        {
            Rows = over.Count,
            Hours = over.Sum(job => job.Entry.Hours),
            Stake = new Stake(failuresAtStake, hoursAtStake),
            Place = longest.Place,
        };
    }

    private static IEnumerable<StopJob> JobsOf(AssetTimeline asset) => asset.Stops.SelectMany(stop => stop.Jobs);

    /// <summary>The long jobs during which their machine went on failing.</summary>
    private static IEnumerable<LogEntry> Contradicted(AssetTimeline machine)
    {
        var repairDays = JobsOf(machine).Where(job => job.Kind == JobKind.Corrective).Select(job => job.Day).Distinct().ToList();
        var usualPace = (double)repairDays.Count / machine.Period.Days;
        foreach (var job in JobsOf(machine).Where(job => job.Entry.Hours > LowAvailability.LongHours))
        {
            var days = (int)((job.Entry.Hours ?? 0) / 24);
            var during = repairDays.Count(day => day > job.Day && day < job.Day.AddDays(days));
            if (during >= FewestRepairDays && during >= RunningPace * usualPace * days)
            {
                yield return job.Entry;
            }
        }
    }
}
