using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Counts a timeline by asset, category and month.</summary>
internal static class LogCount
{
    public static LogFigures Of(Timeline timeline)
    {
        var whole = FigureSums.Over(timeline.Assets, timeline.Period)[0].ToFigures(timeline.HasDurations);
        var years = Years(timeline);
        var total = whole.DownHours > 0 ? whole.DownHours.Value : whole.Failures + whole.PlannedStops;
        double Share(StopSums sums) => total == 0 ? 0 : (whole.DownHours > 0 ? sums.Hours : sums.Count) / total;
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

    private static Figures[]? Years(Timeline timeline)
    {
        var to = timeline.Period.To;
        var tallies = FigureSums.Over(timeline.Assets, timeline.Clock.Days(to.AddYears(-2), to.AddYears(-1)), timeline.Clock.Days(to.AddYears(-1), to));
        return timeline.Period.From > to.AddMonths(-18) || tallies.Any(t => t.ObservedHours == 0)
            ? null
            : [.. tallies.Select(t => t.ToFigures(timeline.HasDurations))];
    }

    private static List<AssetFigures> Assets(Timeline timeline) =>
    [
        .. timeline.Assets.AsParallel()
            .Select(asset => new AssetFigures(asset.Name, FigureSums.Over([asset], asset.Period)[0].ToFigures(timeline.HasDurations)))
            .AsSequential()
            .OrderByDescending(a => (a.Figures.DownHours, a.Figures.Failures))
            .ThenBy(a => a.Name, StringComparer.Ordinal),
    ];

    private static List<MonthFigures> Months(Timeline timeline)
    {
        var covered = timeline.Assets.SelectMany(a => timeline.CoveredMonths(a.Name)).ToHashSet();
        return
        [
            .. timeline.Months.Zip(
                FigureSums.Over(timeline.Assets, timeline.Months),
                (month, tally) => new MonthFigures(month.From, covered.Contains(month) ? tally.ToFigures(timeline.HasDurations) : null)),
        ];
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

    private static List<Loss> Losses(Timeline timeline, Func<StopSums, double> share) =>
    [
        .. (from asset in timeline.Assets
            from pair in ByActivity([asset])
            let stops = pair.Value.Stops
            where pair.Value.Kind != JobKind.Operational && share(stops) > 0
            orderby share(stops) descending, asset.Name, pair.Key
            select new Loss(asset.Name, pair.Key, pair.Value.Kind, stops.Count, timeline.HasDurations ? stops.Hours : null, share(stops))).Take(3),
    ];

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
