using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Finds where the observed time may not be what the user takes it for.</summary>
internal static class TimelineWarnings
{
    /// <summary>A shorter silence at either end of an asset's log, or one among fewer stops, may be a good spell.</summary>
    private const int LeastSilentDays = 90;

    private const int LeastStops = 5;

    /// <summary>A plant may have hundreds of assets, and should seldom be warned of one by chance.</summary>
    private const double RareChance = 1e-4;

    /// <summary>What touches more than a tenth of the breakdowns could mislead, and is a warning.</summary>
    private const double WarningShare = 0.1;

    public static IEnumerable<Diagnostic> Of(Timeline timeline) =>
    [
        .. Unobserved(timeline),
        .. timeline.ObservedMonths.Empty.Where(empty => empty.Silent.Count > 0).Select(Silent),
        .. timeline.Machines.SelectMany(asset => JoinedOrLeft(timeline, asset)),
        .. OutsideWorkingHours(timeline),
        .. RepairsInsideStops(timeline),
        .. MoreStoppedThanObserved(timeline),
    ];

    public static Diagnostic NoWorkingTime(Timeline timeline) => new(
        "MW500",
        Severity.Error,
        $"The logs cover no working time in the period from {timeline.Period.From:yyyy-MM-dd} to {timeline.Period.To:yyyy-MM-dd}.",
        "Check `period` and `calendar` against the dates in the logs.");

    /// <summary>One note for each job whose end <c>longest-stop</c> sets aside.</summary>
    public static IEnumerable<Diagnostic> LeftOpen(IReadOnlyList<MaintenanceEvent> events, double? longestStopHours) =>
        from job in longestStopHours is null ? [] : events
        where job.Entry.Hours > longestStopHours
        select new Diagnostic(
            "MW510",
            Severity.Info,
            $"The job takes {job.Entry.Hours:N0} hours, which is more than `longest-stop`.",
            "It counts as a stop of unknown length. If the machine did stand so long, raise `longest-stop`.",
            job.Entry.Place);

    private static IEnumerable<Diagnostic> Unobserved(Timeline timeline)
    {
        const string Remedy =
            "That time is left out of every figure. Add the log, or an empty one named for the month if nothing happened.";
        var covered = timeline.Assets.ToDictionary(a => a.Name, a => timeline.CoveredMonths(a.Name).ToHashSet());
        var worked = timeline.Months.Where(m => m.Time.Ticks > 0 && !timeline.ObservedMonths.IsLeftOut(null, m.From)).ToList();
        var missing = worked.FindAll(m => !covered.Values.Any(months => months.Contains(m)));
        if (missing.Count > 0)
        {
            yield return new Diagnostic("MW501", Severity.Warning, $"No log covers {MonthRun.InWords(missing)}.", Remedy);
        }

        foreach (var asset in timeline.Machines)
        {
            bool IsLacking(Window month) =>
                !covered[asset.Name].Contains(month) && !timeline.ObservedMonths.IsLeftOut(asset.Name, month.From);
            var own = worked.Where(m => IsLacking(m) && asset.Clip(m).Days > 0).Except(missing).ToList();
            if (own.Count > 0)
            {
                yield return new Diagnostic("MW502", Severity.Warning, $"No log of {asset.Name} covers {MonthRun.InWords(own)}.", Remedy);
            }
        }
    }

    private static Diagnostic Silent(EmptyMonths empty) => new(
        "MW506",
        Severity.Warning,
        $"{PeriodQuestion.Finding(empty with { Missing = [] })} That time is taken as not logged.",
        "It is left out of every figure. In the pipeline file, list those months under `period.unlogged`, "
            + "or under `period.logged` if nothing stopped.");

    private static IEnumerable<Diagnostic> RepairsInsideStops(Timeline timeline)
    {
        var repairs = timeline.Assets.SelectMany(asset => asset.Stops).Where(stop => stop.Kind == JobKind.Corrective);
        var inside = repairs.Where(stop => stop.IsInsideAnother).ToList();
        if (inside.Count == 0)
        {
            yield break;
        }

        var (which, verdict) = inside.Count == 1
            ? ("This repair lies", "is no breakdown")
            : ($"{inside.Count:N0} repairs, this one among them, lie", "are no breakdowns");
        yield return new Diagnostic(
            "MW507",
            inside.Count > WarningShare * repairs.Count() ? Severity.Warning : Severity.Info,
            $"{which} wholly inside a planned or operational stop, and {verdict}.",
            "The machine stood anyway. If it was running, correct the times of that outer stop in the log.",
            inside[0].Jobs[0].Entry.Place);
    }

    // Were an asset's n stops spread evenly over its time, a silent share q at one end has the chance (1 − q)^n.
    private static IEnumerable<Diagnostic> JoinedOrLeft(Timeline timeline, AssetTimeline asset)
    {
        if (timeline.HasOwnPeriod(asset.Name) || asset.Stops.Count < LeastStops || asset.Observed.Ticks == 0)
        {
            yield break;
        }

        var (first, last) = (asset.Stops[0], asset.Stops[^1]);
        bool IsBeyondChance(int silentDays, long silentTicks)
        {
            var silentShare = (double)silentTicks / asset.Observed.Ticks;
            return silentDays >= LeastSilentDays && Math.Pow(1 - silentShare, asset.Stops.Count) < RareChance;
        }

        var ticksAfter = asset.Observed.Ticks - asset.Observed.TicksBefore(last.Time.To);
        var joined = IsBeyondChance(first.Day.DayNumber - asset.Period.From.DayNumber, asset.Observed.TicksBefore(first.Time.From));
        var left = IsBeyondChance(asset.Period.To.DayNumber - last.Day.DayNumber, ticksAfter);
        if (!joined && !left)
        {
            yield break;
        }

        var (before, from) = ($"before {first.Day:yyyy-MM-dd}", $"from: {first.Day:yyyy-MM-dd}");
        var (after, to) = ($"after {last.Day:yyyy-MM-dd}", $"to: {last.Day.AddDays(1):yyyy-MM-dd}");
        var (silence, guess, dates) = (joined, left) switch
        {
            (true, true) => ($"{before} or {after}", "been in the plant for only part of the period", $"{from}, {to}"),
            (true, false) => (before, "joined the plant late", from),
            _ => (after, "left the plant", to),
        };
        var yamlName = asset.Name.Replace("'", "''");
        yield return new Diagnostic(
            "MW503",
            Severity.Warning,
            $"{asset.Name} has no job {silence}: it seems to have {guess}.",
            "The silent time counts as running, which flatters its figures. If it was not in service, add to the pipeline file: "
                + $"period: {{assets: {{'{yamlName}': {{{dates}}}}}}}");
    }

    private static IEnumerable<Diagnostic> OutsideWorkingHours(Timeline timeline)
    {
        var (failures, outside) = (0, new List<Stop>());
        foreach (var stop in timeline.Assets.SelectMany(a => a.Stops).Where(s => s.IsBreakdown))
        {
            failures++;
            if (stop.Time.Ticks == 0 && stop.Jobs[0].Entry.Hours > 0)
            {
                outside.Add(stop);
            }
        }

        if (outside.Count > 0)
        {
            yield return new Diagnostic(
                "MW504",
                outside.Count > WarningShare * failures ? Severity.Warning : Severity.Info,
                $"{outside.Count:N0} of {failures:N0} breakdowns, this one among them, lie wholly outside the calendar's working hours.",
                "They count as failures, and lose no hours. If the plant was working then, correct `calendar`.",
                outside[0].Jobs[0].Entry.Place);
        }
    }

    private static IEnumerable<Diagnostic> MoreStoppedThanObserved(Timeline timeline) =>
        from asset in timeline.Machines
        let stopped = asset.Stops.Sum(s => Stretch.Hours(s.TicksIn(asset.Period)))
        where stopped > asset.Observed.Hours + Stretch.RoundingHours
        select new Diagnostic(
            "MW505",
            Severity.Warning,
            $"The stops of {asset.Name} add up to {stopped:N0} hours, and it was observed for only {asset.Observed.Hours:N0}.",
            "Its availability and MTBF are shown as unknown. "
                + "Check `logs.duration-unit`, and that the durations are hours stopped and not hours of labour.");
}
