using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>
/// Every asset in its station: the plant's stations, and each other asset as a machine on its own. The worst comes first.
/// </summary>
internal sealed class StationGroups
{
    /// <summary>A back-test holds back a quarter of the log, and from this many years on just the last one.</summary>
    private const int HeldBackPart = 4;

    /// <summary>A shorter stretch has too few stops to test a prediction.</summary>
    private const int LeastHeldBackDays = 28;

    private readonly Timeline _timeline;
    private readonly WhileStopped _whileStopped;
    private readonly IReadOnlyList<StationLayout> _inPlant;
    private readonly List<StationLayout> _alone;

    public StationGroups(Timeline timeline, LogFigures log, IReadOnlyList<StationLayout> inPlant, WhileStopped whileStopped)
    {
        (_timeline, _inPlant, _whileStopped) = (timeline, inPlant, whileStopped);
        var taken = inPlant.SelectMany(s => s.Machines).Select(m => m.Name).ToHashSet();
        var figures = log.Assets.ToDictionary(a => a.Name, a => a.Figures);
        _alone = [.. timeline.Machines.Where(a => !taken.Contains(a.Name)).Select(StationLayout.Alone)];
        double Sum(StationLayout station, Func<Figures, double?> figure) =>
            station.Machines.Sum(m => figures.TryGetValue(m.Name, out var own) ? figure(own) ?? 0 : 0);
        var worstFirst = inPlant.Concat(_alone)
            .OrderByDescending(station => Sum(station, f => f.DownHours))
            .ThenByDescending(station => Sum(station, f => f.Failures))
            .ThenBy(station => station.Name, StringComparer.Ordinal);
        Layouts = [.. worstFirst];
        Plant = inPlant.Count == 0 ? null : new PlantTime(inPlant, whileStopped);
    }

    public IReadOnlyList<StationLayout> Layouts { get; }

    /// <summary>Null where the pipeline file describes no plant.</summary>
    public PlantTime? Plant { get; }

    /// <summary>The stations' histories, in the order of <see cref="Layouts"/>; over the whole period, or a part of it.</summary>
    public IReadOnlyList<StationHistory> Histories(Window? part = null)
    {
        StationLayout Cut(StationLayout station) => part is { } window ? station.Within(window) : station;
        var plant = Plant is null || part is null ? Plant : new PlantTime([.. _inPlant.Select(Cut)], _whileStopped);
        var histories = _alone.AsParallel().SelectMany(station => Analysis.Histories.Of(PlantTime.Alone(Cut(station)), _timeline)).ToList();
        if (plant is not null)
        {
            histories.AddRange(Analysis.Histories.Of(plant, _timeline));
        }

        var byName = histories.ToDictionary(history => history.Name);
        return [.. Layouts.Select(station => byName[station.Name])];
    }

    /// <summary>Fits to all but the last year, or the last quarter of a log under four years, and predicts the rest.</summary>
    public BackTest? BackTest()
    {
        var (from, to) = (_timeline.Period.From, _timeline.Period.To);
        var cut = from.AddYears(HeldBackPart) <= to ? to.AddYears(-1) : to.AddDays((from.DayNumber - to.DayNumber) / HeldBackPart);
        return to.DayNumber - cut.DayNumber < LeastHeldBackDays
            ? null
            : BackTester.Run(Histories(_timeline.Clock.Days(from, cut)), Histories(_timeline.Clock.Days(cut, to)), cut, to);
    }
}
