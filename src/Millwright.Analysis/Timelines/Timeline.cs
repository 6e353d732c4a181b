using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Every asset's stops, over the period, on the work clock.</summary>
internal sealed class Timeline
{
    private readonly TimeSettings _settings;
    private readonly DateOnly? _overrunDay;

    /// <summary>Builds the timeline of events that are in order of start; there is at least one.</summary>
    public Timeline(IReadOnlyList<MaintenanceEvent> events, IReadOnlyList<LogFile> files, TimeSettings settings)
    {
        _settings = settings;
        var firstDay = DateOnly.FromDateTime(events.Min(e => e.Entry.Start.DateTime));
        var lastDay = DateOnly.FromDateTime(events.Max(e => LastMoment(e.Entry)));
        var (from, to) = (settings.Period.From ?? firstDay, settings.Period.To ?? lastDay.AddDays(1));

        // The clock reaches a little beyond the jobs and the period, since an offset or a night shift can cross midnight.
        var clockFrom = new[] { from, firstDay }.Min().AddDays(-1);
        var clockTo = new[] { to, lastDay }.Max().AddDays(2);
        Clock = new WorkClock(settings.Calendar, settings.TimeZone, events.Select(e => e.Entry), clockFrom, clockTo);
        Period = Clock.Days(from, to);
        Months = [.. FileCoverage.Months(from, to).Select(month => Clock.Days(month, month.AddMonths(1)))];

        // A night job on a month's last day brings the next day into the period: that day's month is not a missing log.
        _overrunDay = settings.Period.To is null && lastDay.Day == 1 ? lastDay : null;
        HasDurations = events.Any(e => e.Entry.End is not null);
        List<AssetTimeline> stopped = [.. ByAsset(events).AsParallel().AsOrdered().Select(asset => Stopped(asset.Name, asset.Jobs))];
        ObservedMonths = new ObservedMonths(new FileCoverage(files), Months, stopped, settings);
        Assets = [.. stopped.AsParallel().AsOrdered().Select(Observed)];
    }

    public WorkClock Clock { get; }

    public Window Period { get; }

    /// <summary>The whole months that the period touches.</summary>
    public IReadOnlyList<Window> Months { get; }

    public bool HasDurations { get; }

    public IReadOnlyList<AssetTimeline> Assets { get; }

    /// <summary>The assets, less the rows that name none.</summary>
    public IEnumerable<AssetTimeline> Machines => Assets.Where(asset => asset.IsMachine);

    public ObservedMonths ObservedMonths { get; }

    public WorkCalendar Calendar => _settings.Calendar;

    /// <summary>The names of assets that the logs know by a code.</summary>
    public AssetTitles Titles { get; init; } = AssetTitles.None;

    public double WorkingHoursAYear => _settings.Calendar.HoursAYear(Period.From, Period.To);

    /// <summary>The timeline of an asset that the pipeline file names and no log does.</summary>
    public AssetTimeline WithoutStops(string asset) => Observed(Stopped(asset, []));

    /// <summary>Whether the user said when this asset joined or left.</summary>
    public bool HasOwnPeriod(string asset) => _settings.AssetPeriods.ContainsKey(asset);

    /// <summary>The months of the period in which an asset was observed.</summary>
    public IEnumerable<Window> CoveredMonths(string asset)
    {
        var months = ObservedMonths.Of(asset);
        return Months.Where(m => months.Contains(m.From) || (m.From == _overrunDay && months.Contains(m.From.AddMonths(-1))));
    }

    private static DateTime LastMoment(LogEntry entry)
    {
        if (entry.HasMonthOnly)
        {
            return FileCoverage.MonthOf(DateOnly.FromDateTime(entry.Start.DateTime)).AddMonths(1).AddDays(-1).ToDateTime(default);
        }

        // A job that ends at midnight does not bring the next day into the period.
        return entry.End is { } end && end > entry.Start ? end.DateTime.AddTicks(-1) : entry.Start.DateTime;
    }

    private static List<(string Name, StopJob[] Jobs)> ByAsset(IReadOnlyList<MaintenanceEvent> events)
    {
        var counts = events.CountBy(job => job.Entry.Asset);
        List<(string Name, StopJob[] Jobs)> assets = [.. counts.Select(asset => (asset.Key, new StopJob[asset.Value]))];
        var positions = assets.Index().ToDictionary(asset => asset.Item.Name, asset => asset.Index);
        var filled = new int[assets.Count];
        foreach (var job in events)
        {
            var asset = positions[job.Entry.Asset];
            assets[asset].Jobs[filled[asset]++] = new StopJob(job);
        }

        return assets;
    }

    /// <summary>An asset's stops in its own period, before it is known when it was observed.</summary>
    private AssetTimeline Stopped(string asset, StopJob[] jobs)
    {
        var own = _settings.AssetPeriods.GetValueOrDefault(asset);
        var stops = StopJoining.Of(jobs, isOneMachine: asset != LogEntry.NoAsset, Clock);
        var inService = Clock.Days(own.From ?? Period.From, own.To ?? Period.To);
        return new AssetTimeline(asset, Period, stops, TimeSet.Empty).Within(inService);
    }

    private AssetTimeline Observed(AssetTimeline asset)
    {
        var covered = TimeSet.Of(CoveredMonths(asset.Name).Select(m => m.Time));
        var beyond = asset.Stops.Where(s => s.HasTimeOfDay && covered.TicksIn(s.Time) < s.Time.Ticks).Select(s => s.Time);
        return asset with { Observed = TimeSet.Of(covered.Stretches.Concat(beyond)).Intersect(TimeSet.Of(asset.Period.Time)) };
    }
}
