using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Counts a timeline by asset, category and month.</summary>
internal static class LogCount
{
    private const int MostLosses = 3;

    /// <summary>The last year is compared with the one before only where the logs hold at least half of that.</summary>
    private const int LeastMonthsToCompare = 18;

    public static LogFigures Of(Timeline timeline)
    {
        var whole = FigureSums.Over(timeline.Assets, timeline.Period)[0].ToFigures(timeline.HasDurations);
        var years = Years(timeline);
        var allStops = whole.Failures + whole.PlannedStops;

        // Of the down hours or, where there are none, of the stops.
        double Share(StopSums sums) => whole.DownHours switch
        {
            > 0 and { } hours => sums.Hours / hours,
            _ when allStops > 0 => (double)sums.Count / allStops,
            _ => 0,
        };

        return new LogFigures
        {
            From = timeline.Period.From,
            To = timeline.Period.To,
            HasDurations = timeline.HasDurations,
            Whole = whole,
            Titles = timeline.Titles,
            YearBefore = years?[0],
            LastYear = years?[1],
            Assets = Assets(timeline),
            Categories = Categories(timeline, whole.UpHours, Share),
            Months = Months(timeline),
            LargestLosses = Losses(timeline, Share),
        };
    }

    /// <summary>The year before, and the last year.</summary>
    private static Figures[]? Years(Timeline timeline)
    {
        var to = timeline.Period.To;
        var yearBefore = timeline.Clock.Days(to.AddYears(-2), to.AddYears(-1));
        var lastYear = timeline.Clock.Days(to.AddYears(-1), to);
        var years = FigureSums.Over(timeline.Assets, yearBefore, lastYear);
        var isTooShort = timeline.Period.From > to.AddMonths(-LeastMonthsToCompare) || years.Any(year => year.ObservedHours == 0);
        return isTooShort ? null : [.. years.Select(year => year.ToFigures(timeline.HasDurations))];
    }

    private static List<AssetFigures> Assets(Timeline timeline)
    {
        AssetFigures Count(AssetTimeline asset) =>
            new(asset.Name, FigureSums.Over([asset], asset.Period)[0].ToFigures(timeline.HasDurations));

        var assets = timeline.Assets.AsParallel().Select(Count).AsSequential();
        return [.. assets.OrderByDescending(a => (a.Figures.DownHours, a.Figures.Failures)).ThenBy(a => a.Name, StringComparer.Ordinal)];
    }

    private static List<MonthFigures> Months(Timeline timeline)
    {
        var covered = timeline.Assets.SelectMany(asset => timeline.CoveredMonths(asset.Name)).ToHashSet();
        MonthFigures Count(Window month, FigureSums sums) =>
            new(month.From, covered.Contains(month) ? sums.ToFigures(timeline.HasDurations) : null);

        return [.. timeline.Months.Zip(FigureSums.Over(timeline.Assets, timeline.Months), Count)];
    }

    private static List<CategoryFigures> Categories(Timeline timeline, double upHours, Func<StopSums, double> share) =>
    [
        .. from pair in ByActivity(timeline.Assets)
           let sums = pair.Value
           orderby sums.Kind == JobKind.Operational, sums.Stops.Hours descending, sums.Stops.Count descending, pair.Key
           select new CategoryFigures(
               pair.Key,
               sums.Kind,
               sums.Events,
               sums.Stops.Count,
               timeline.HasDurations ? sums.Stops.Hours : null,
               sums.Kind == JobKind.Operational ? null : share(sums.Stops),
               upHours > 0 ? Rates.Exact(sums.Stops.Count, upHours) : Estimate.Unknown,
               sums.Stops.MeanHours(),
               sums.Cost),
    ];

    private static List<Loss> Losses(Timeline timeline, Func<StopSums, double> share)
    {
        var losses =
            from asset in timeline.Assets
            from pair in ByActivity([asset])
            let stops = pair.Value.Stops
            let hours = timeline.HasDurations ? stops.Hours : (double?)null
            where pair.Value.Kind != JobKind.Operational && share(stops) > 0
            orderby share(stops) descending, asset.Name, pair.Key
            select new Loss(asset.Name, pair.Key, pair.Value.Kind, stops.Count, hours, share(stops));
        return [.. losses.Take(MostLosses)];
    }

    private static Dictionary<string, ActivitySums> ByActivity(IEnumerable<AssetTimeline> assets)
    {
        var sums = new Dictionary<string, ActivitySums>();
        foreach (var asset in assets)
        {
            foreach (var stop in asset.Stops)
            {
                for (var i = 0; i < stop.Jobs.Count; i++)
                {
                    var job = stop.Jobs[i];
                    var name = job.Activity;
                    var activity = sums.GetValueOrDefault(name) ?? (sums[name] = new ActivitySums(job.Kind));
                    activity.Events++;
                    activity.Cost = job.Cost is { } paid ? (activity.Cost ?? 0) + paid : activity.Cost;

                    // A stop is counted to the category of its first job.
                    if (i == 0)
                    {
                        activity.Stops.Add(stop, asset.Period);
                    }
                }
            }
        }

        return sums;
    }

    private sealed class ActivitySums(JobKind kind)
    {
        public JobKind Kind { get; } = kind;

        public StopSums Stops { get; } = new();

        public int Events { get; set; }

        public double? Cost { get; set; }
    }
}
