using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>
/// A second look at an availability under a half, which few working machines have. A long stop may be true, so this only warns.
/// <see cref="LongStopQuestion"/> asks where the log speaks against one.
/// </summary>
internal static class LowAvailability
{
    public const double Low = 0.5;

    /// <summary>In a shorter log one true stop can fill half the time.</summary>
    private const int LeastDays = 28;

    /// <summary>A repair of a week or more is rare, and an order that was closed late is not.</summary>
    public const double LongHours = 168;

    /// <summary>So many rows can be checked by eye.</summary>
    private const int Few = 5;

    public static IEnumerable<Diagnostic> Of(Timeline timeline, LogFigures log)
    {
        if (timeline.Period.Days < LeastDays)
        {
            yield break;
        }

        if (log.Whole.Availability.Value is < Low and { } whole)
        {
            var subject = timeline.Assets is [var only] ? $"The availability of {log.Titles.Shown(only.Name)}" : "Availability";
            yield return OnFewStops(subject, log.Whole, timeline.Assets) ?? Throughout(subject, whole);
        }

        var byName = timeline.Assets.ToDictionary(asset => asset.Name);
        foreach (var asset in log.Assets.Where(asset => log.Assets.Count > 1 && asset.Figures.Availability.Value < Low))
        {
            var subject = $"The availability of {log.Titles.Shown(asset.Name)}";
            if (OnFewStops(subject, asset.Figures, [byName[asset.Name]]) is { } warning)
            {
                yield return warning;
            }
        }
    }

    /// <summary>Null unless a few long stops hold most of the down hours.</summary>
    private static Diagnostic? OnFewStops(string subject, Figures figures, IEnumerable<AssetTimeline> assets)
    {
        var longest = (from asset in assets
                       from stop in asset.Stops
                       let hours = Stretch.Hours(stop.TicksIn(asset.Period))
                       where stop.Kind != JobKind.Operational && hours >= LongHours
                       orderby hours descending
                       select (Stop: stop, Hours: hours)).Take(Few).ToList();
        var held = longest.Sum(each => each.Hours);
        var down = figures.DownHours ?? 0;
        if (2 * held <= down)
        {
            return null;
        }

        // Of jobs that were joined, the longest is the one whose end is in doubt.
        var job = longest[0].Stop.Jobs.MaxBy(each => each.Entry.Hours).Entry;
        var which = longest.Count == 1 ? "this one stop holds" : $"{longest.Count} long stops, of which this is the longest, hold";
        return new Diagnostic(
            "MW508",
            Severity.Warning,
            $"{subject} is only {Percent(figures.Availability.Value ?? 0)}, and {which} {Percent(held / down)} of the down hours. "
                + $"It took {Prose.Figure(longest[0].Hours, digits: 3)} hours.",
            "Check the end: an order that was closed late is not a machine that stood. Correct it in the log, or set `longest-stop`. "
                + "If the machine was out of service, give its dates under `period.assets`.",
            job.Place);
    }

    private static Diagnostic Throughout(string subject, double availability) => new(
        "MW509",
        Severity.Warning,
        $"{subject} is only {Percent(availability)}, which is rare in a working plant.",
        "Run `millwright check`. See that the times are those in which the machine stood, in the right unit, "
            + "and that idle time is not taken for breakdowns.");

    private static string Percent(double share) => $"{Math.Floor(100 * share):0}%";
}
