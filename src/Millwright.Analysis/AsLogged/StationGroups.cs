using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Every asset in its station: the plant's stations, and each other asset as a machine on its own. The worst comes first.</summary>
internal sealed class StationGroups
{
    private readonly Timeline timeline;
    private readonly WhileStopped whileStopped;
    private readonly IReadOnlyList<StationLayout> inPlant;
    private readonly List<StationLayout> alone;

    public StationGroups(Timeline timeline, LogFigures log, IReadOnlyList<StationLayout> inPlant, WhileStopped whileStopped)
    {
        (this.timeline, this.inPlant, this.whileStopped) = (timeline, inPlant, whileStopped);
        var taken = inPlant.SelectMany(s => s.Machines).Select(m => m.Name).ToHashSet();
        var figures = log.Assets.ToDictionary(a => a.Name, a => a.Figures);
        alone = [.. timeline.Machines.Where(a => !taken.Contains(a.Name)).Select(StationLayout.Alone)];
        double Sum(StationLayout station, Func<Figures, double?> figure) =>
            station.Machines.Sum(m => figures.TryGetValue(m.Name, out var own) ? figure(own) ?? 0 : 0);
        Layouts = [.. inPlant.Concat(alone).OrderByDescending(s => (Sum(s, f => f.DownHours), Sum(s, f => f.Failures)))
            .ThenBy(s => s.Name, StringComparer.Ordinal)];
        Plant = inPlant.Count == 0 ? null : new PlantTime(inPlant, whileStopped);
    }

    public IReadOnlyList<StationLayout> Layouts { get; }

    /// <summary>Null where the pipeline file describes no plant.</summary>
    public PlantTime? Plant { get; }

    /// <summary>The stations' histories, in the order of <see cref="Layouts"/>; over the whole period, or a part of it.</summary>
    public IReadOnlyList<StationHistory> Histories(Window? part = null)
    {
        StationLayout Cut(StationLayout station) => part is { } window ? station.Within(window) : station;
        var plant = Plant is null || part is null ? Plant : new PlantTime([.. inPlant.Select(Cut)], whileStopped);
        var byName = alone.AsParallel().SelectMany(station => Analysis.Histories.Of(PlantTime.Alone(Cut(station)), timeline)).ToList()
            .Concat(plant is null ? [] : Analysis.Histories.Of(plant, timeline))
            .ToDictionary(history => history.Name);
        return [.. Layouts.Select(station => byName[station.Name])];
    }

    /// <summary>Fits to all but the last year, or the last quarter of a log under four years, and predicts the rest.</summary>
    public BackTest? BackTest()
    {
        var (from, to) = (timeline.Period.From, timeline.Period.To);
        var cut = from.AddYears(4) <= to ? to.AddYears(-1) : to.AddDays((from.DayNumber - to.DayNumber) / 4);
        return to.DayNumber - cut.DayNumber < 28
            ? null
            : BackTester.Run(Histories(timeline.Clock.Days(from, cut)), Histories(timeline.Clock.Days(cut, to)), cut, to);
    }
}
