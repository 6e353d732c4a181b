using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Goes from categorised events to findings: timeline, estimates, models, policies.</summary>
public static class Analyser
{
    /// <summary>Analyses events that are in order of start; there is at least one.</summary>
    public static Outcome<Analysed> Analyse(
        string name, IReadOnlyList<MaintenanceEvent> events, LogAccount data, IReadOnlyList<Category> categories, AnalysisSettings settings,
            Action<string> progress)
    {
        var counted = Counted.Of(events, data, settings.Time);
        if (!counted.Succeeded)
        {
            return Outcome.Failure<Analysed>(counted.Diagnostics);
        }

        var found = Analyse(name, counted.Value, categories, settings, progress);
        return found.Succeeded ? Outcome.Success(found.Value, [.. counted.Diagnostics, .. found.Diagnostics]) : found;
    }

    /// <summary>Analyses events that have been counted.</summary>
    public static Outcome<Analysed> Analyse(
        string name, Counted counted, IReadOnlyList<Category> categories, AnalysisSettings settings, Action<string> progress)
    {
        var (timeline, log) = (counted.Timeline, counted.Log);
        settings = UnnamedRows.LeftOutOf(settings);
        var layout = settings.Plant is null
            ? Outcome.Success<IReadOnlyList<StationLayout>>([])
            : StationAssets.Of(timeline, settings.Plant, settings.Names);
        if (!layout.Succeeded)
        {
            return Outcome.Failure<Analysed>(layout.Diagnostics);
        }

        progress("Fitting laws");
        var groups = new StationGroups(timeline, log, layout.Value, settings.Plant?.WhileStopped ?? default);
        var histories = groups.Histories();
        var fits = Estimator.Estimate(histories);
        List<LoggedStation> stations = [.. fits.OrThrow().Select((fit, i) => new LoggedStation(groups.Layouts[i], histories[i], fit))];

        progress("Comparing policies");
        var backTest = Task.Run(groups.BackTest);
        var studies = Studies.Of(name, timeline, groups.Plant, stations, settings, [.. categories.Select(c => c.Name)]);
        if (!studies.Succeeded)
        {
            return Outcome.Failure<Analysed>(studies.Diagnostics);
        }

        var analysed = new Analysed(
            log,
            [.. stations.Select(s => s.Fit.Estimates)],
            [.. stations.Where(s => timeline.HasDurations && s.CanBeModelled).AsParallel().AsOrdered().Select(ModelChecks.OfStation)],
            studies.Value,
            studies.Value is [var first, ..] ? first.Advice : NoAdvice(log),
            backTest.GetAwaiter().GetResult(),
            new LoggedLaws(stations, settings));
        IEnumerable<Diagnostic> onTime = [.. TimelineWarnings.Of(timeline), .. LowAvailability.Of(timeline, log)];
        return Outcome.Success(analysed, [.. onTime, .. layout.Diagnostics, .. fits.Diagnostics, .. studies.Diagnostics]);
    }

    private static Advice NoAdvice(LogFigures log) => new(null, "The logs cannot tell which maintenance policy is best.", WhyNoAdvice(log));

    private static string WhyNoAdvice(LogFigures log) => log switch
    {
        { HasDurations: false } =>
            "They do not say how long any stop lasted. Add a column with each job's end, or its hours of downtime, and policies can be compared.",
        { Whole: { Failures: 0, PlannedStops: 0 } } => "They hold no breakdown and no PM.",
        { Machines: 0 } => "Their rows name no asset.",
        _ => "They do not show both how long the machines ran and how long their breakdowns lasted.",
    };
}

/// <summary>The findings of <see cref="Analyser"/>, named as in <see cref="Results"/>, and the laws that listed models may ask for.</summary>
public sealed record Analysed(
    LogFigures Log,
    IReadOnlyList<StationEstimates> Stations,
    IReadOnlyList<StationCheck> StationChecks,
    IReadOnlyList<Study> Studies,
    Advice Advice,
    BackTest? BackTest,
    LoggedLaws Laws);
