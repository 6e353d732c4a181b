using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Goes from counted events to findings: estimates, models and policies.</summary>
public static class Analyser
{
    /// <param name="name">The plant's name.</param>
    /// <param name="counted">The events, on their timeline.</param>
    /// <param name="categories">Every category that a log could hold.</param>
    /// <param name="settings">What the pipeline file adds to the logs.</param>
    /// <param name="inWords">Makes a diagnostic of a finding that is also a warning.</param>
    /// <param name="progress">Is told of each step as it begins.</param>
    public static Outcome<Analysed> Analyse(
        string name,
        Counted counted,
        IReadOnlyList<Category> categories,
        AnalysisSettings settings,
        Func<FindingWarning, Diagnostic> inWords,
        Action<string> progress)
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
        var studies = Studies.Of(name, timeline, groups.Plant, stations, settings, [.. categories.Select(c => c.Name)], inWords);
        if (!studies.Succeeded)
        {
            return Outcome.Failure<Analysed>(studies.Diagnostics);
        }

        var modelled = stations.Where(station => timeline.HasDurations && station.CanBeModelled);
        var analysed = new Analysed(
            log,
            [.. stations.Select(station => station.Fit.Estimates)],
            [.. modelled.AsParallel().AsOrdered().Select(MeasureChecks.OfStation)],
            studies.Value,
            studies.Value is [var first, ..] ? first.Advice : new Advice.NoModel(WhyNoModel(log)),
            backTest.GetAwaiter().GetResult(),
            new LoggedLaws(stations, settings));
        List<Diagnostic> diagnostics =
        [
            .. TimelineWarnings.Of(timeline),
            .. LowAvailability.Of(timeline, log),
            .. layout.Diagnostics,
            .. TrendCheck.Warnings(analysed.Stations).Select(inWords),
            .. fits.Diagnostics,
            .. studies.Diagnostics,
        ];
        return Outcome.Success(analysed, diagnostics);
    }

    private static NoModelCause WhyNoModel(LogFigures log) => log switch
    {
        { HasDurations: false } => NoModelCause.NoDurations,
        { Whole: { Failures: 0, PlannedStops: 0 } } => NoModelCause.NoStops,
        { Machines: 0 } => NoModelCause.NoAssets,
        _ => NoModelCause.NoRunningOrRepairHours,
    };
}
