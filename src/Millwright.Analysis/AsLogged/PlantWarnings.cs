using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>Finds where the plant as described cannot be the plant in the logs.</summary>
internal static class PlantWarnings
{
    /// <summary>A smaller difference in availability changes no decision.</summary>
    private const double LeastDifference = 0.002;

    /// <summary>Nor does one that is under this share of the time that the plant lost.</summary>
    private const double ShareOfLostTime = 0.25;

    public static IEnumerable<Diagnostic> Of(LoggedPlant logged, Plant model, IReadOnlyList<MeasureCheck> checks) =>
        new[] { MoreJobsThanCrews(logged, model), FailedWhileStopped(logged), Differs(logged, checks) }.OfType<Diagnostic>();

    private static Diagnostic? MoreJobsThanCrews(LoggedPlant logged, Plant model)
    {
        var crowded = logged.Time.MoreJobsThanCrews(model.Crews);
        if (crowded.Ticks == 0)
        {
            return null;
        }

        var first = Timed(logged).Where(stop => stop.OwnTime.Any(part => part.From == crowded.Stretches[0].From))
            .Select(stop => stop.Jobs[0].Entry.Place)
            .FirstOrDefault();
        return new Diagnostic(
            PolicyCodes.MoreJobsThanCrews,
            Severity.Warning,
            $"The logs show more jobs at once than the plant's {Prose.Count(model.Crews, "crew")}, "
                + $"{Prose.Count(crowded.Stretches.Count, "time")} and for {Prose.Figure(crowded.Hours)} hours in all.",
            "If there are more crews, raise `plant.crews`. "
                + "If not, the logged durations hold the wait for a crew, and the model counts that wait twice.",
            first);
    }

    private static Diagnostic? FailedWhileStopped(LoggedPlant logged)
    {
        // A failure in the minute that another stop ended joins it in the plant's stopped time, but did not begin inside it.
        var restarts = Timed(logged).Where(stop => stop.Time.Ticks > 0).Select(stop => stop.Time.To).ToHashSet();
        var failures = logged.Time.Machines.SelectMany(FailuresInService)
            .Where(stop => logged.Time.Idle.Surrounds(stop.Time.From) && !restarts.Contains(stop.Time.From))
            .ToList();
        var subject = failures.Count == 1 ? "This failure" : $"{failures.Count:N0} failures, this among them,";
        return failures.Count == 0 ? null : new Diagnostic(
            PolicyCodes.FailedWhileStopped,
            Severity.Warning,
            $"{subject} began while the plant as described was stopped, when nothing can fail.",
            "If machines run on while another station is down, set `plant.while-stopped: running`, or give that station a `buffer`.",
            failures[0].Jobs[0].Entry.Place);
    }

    private static Diagnostic? Differs(LoggedPlant logged, IReadOnlyList<MeasureCheck> checks)
    {
        var availability = checks.FirstOrDefault(check => check.Measure == "availability");
        if (availability is not { Logged: { } seen, Modelled: { Value: { } value, Low: { } low, High: { } high } })
        {
            return null;
        }

        var isBeyondChance = seen < low || seen > high;
        var isMaterial = Math.Abs(seen - value) > Math.Max(LeastDifference, ShareOfLostTime * (1 - seen));
        if (!isBeyondChance || !isMaterial || logged.Time.Machines.Count() <= 1)
        {
            return null;
        }

        return new Diagnostic(
            PolicyCodes.ModelDiffers,
            Severity.Warning,
            $"The as-logged model gives an availability of {value * 100:0.0}%, and the logs {seen * 100:0.0}%.",
            "The policies rest on that model. Check the plant's crews, buffers, `need` and `while-stopped`.",
            logged.Description.Place);
    }

    /// <summary>A breakdown that began during its own machine's PM says nothing of how the plant is laid out.</summary>
    private static IEnumerable<Stop> FailuresInService(AssetTimeline machine)
    {
        var standing = TimeSet.Of(Timed(machine).Select(stop => stop.Time));
        return Timed(machine).Where(stop => stop.IsBreakdown && !standing.Surrounds(stop.Time.From));
    }

    private static IEnumerable<Stop> Timed(LoggedPlant logged) => logged.Time.Machines.SelectMany(Timed);

    private static IEnumerable<Stop> Timed(AssetTimeline machine) =>
        machine.Stops.Where(stop => stop is { HasTimeOfDay: true, IsInsideAnother: false });
}
