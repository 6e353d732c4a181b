using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>Finds where the observed time may not be what the user takes it for.</summary>
internal static class TimelineWarnings
{
    private const int LeastSilentDays = 90;

    public static IEnumerable<Diagnostic> Of(Timeline timeline) =>
        [.. Unobserved(timeline), .. timeline.Assets.SelectMany(asset => JoinedOrLeft(timeline, asset)), .. OutsideWorkingHours(timeline),
            .. Overfull(timeline)];

    public static Diagnostic NoWorkingTime(Timeline timeline) => new(
        "MW500",
        Severity.Error,
        $"The logs cover no working time in the period from {timeline.Period.From:yyyy-MM-dd} to {timeline.Period.To:yyyy-MM-dd}.",
        "Check `period` and `calendar` against the dates in the logs.");

    private static IEnumerable<Diagnostic> Unobserved(Timeline timeline)
    {
        const string Remedy = "That time is left out of every figure. Add the log, or an empty one named for the month if nothing happened.";
        var covered = timeline.Assets.ToDictionary(a => a.Name, a => timeline.CoveredMonths(a.Name).ToHashSet());
        var missing = timeline.Months.Where(m => !covered.Values.Any(months => months.Contains(m))).ToList();
        if (missing.Count > 0)
        {
            yield return new Diagnostic("MW501", Severity.Warning, $"No log covers {Runs(missing)}.", Remedy);
        }

        foreach (var asset in timeline.Assets)
        {
            var own = timeline.Months.Where(m => !covered[asset.Name].Contains(m) && asset.Clip(m) is var part && part.From < part.To)
                .Except(missing).ToList();
            if (own.Count > 0)
            {
                yield return new Diagnostic("MW502", Severity.Warning, $"No log of {asset.Name} covers {Runs(own)}.", Remedy);
            }
        }
    }

    // Were an asset's n stops spread evenly over its time, a silent share q at one end has the chance (1 − q)^n.
    private static IEnumerable<Diagnostic> JoinedOrLeft(Timeline timeline, AssetTimeline asset)
    {
        if (timeline.HasOwnPeriod(asset.Name) || asset.Stops.Count < 5 || asset.Observed.Ticks == 0)
        {
            yield break;
        }

        var (first, last) = (asset.Stops[0], asset.Stops[^1]);
        bool IsTelling(int days, long ticks) =>
            days >= LeastSilentDays && Math.Pow(1 - ((double)ticks / asset.Observed.Ticks), asset.Stops.Count) < 1e-4;
        var joined = IsTelling(first.Day.DayNumber - asset.Period.From.DayNumber, asset.Observed.TicksBefore(first.Time.From));
        var left = IsTelling(asset.Period.To.DayNumber - last.Day.DayNumber, asset.Observed.Ticks - asset.Observed.TicksBefore(last.Time.To));
        if (joined || left)
        {
            var silences = new[] { joined ? $"before {first.Day:yyyy-MM-dd}" : null, left ? $"after {last.Day:yyyy-MM-dd}" : null };
            var keys = new[] { joined ? $"from: {first.Day:yyyy-MM-dd}" : null, left ? $"to: {last.Day.AddDays(1):yyyy-MM-dd}" : null };
            yield return new Diagnostic(
                "MW503",
                Severity.Warning,
                $"{asset.Name} has no job {string.Join(" or ", silences.OfType<string>())}: it seems to have "
                    + (joined && left ? "been in the plant for only part of the period." : joined ? "joined the plant late." : "left the plant."),
                "The silent time counts as running, which flatters its figures. If it was not in service, add to the pipeline file: "
                    + $"period: {{assets: {{'{asset.Name.Replace("'", "''")}': {{{string.Join(", ", keys.OfType<string>())}}}}}}}");
        }
    }

    private static IEnumerable<Diagnostic> OutsideWorkingHours(Timeline timeline)
    {
        var (failures, outside) = (0, new List<Stop>());
        foreach (var stop in timeline.Assets.SelectMany(a => a.Stops).Where(s => s.Kind == JobKind.Corrective))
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
                outside.Count * 10 > failures ? Severity.Warning : Severity.Info,
                $"{outside.Count:N0} of {failures:N0} breakdowns, this one among them, lie wholly outside the calendar's working hours.",
                "They count as failures, and lose no hours. If the plant was working then, correct `calendar`.",
                outside[0].Jobs[0].Entry.Place);
        }
    }

    private static IEnumerable<Diagnostic> Overfull(Timeline timeline) =>
        from asset in timeline.Assets
        let stopped = asset.Stops.Sum(s => Stretch.Hours(s.TicksIn(asset.Period)))
        where stopped > asset.Observed.Hours + 1e-6
        select new Diagnostic(
            "MW505",
            Severity.Warning,
            $"The stops of {asset.Name} add up to {stopped:N0} hours, and it was observed for only {asset.Observed.Hours:N0}.",
            "Its availability and MTBF are shown as unknown. Check `logs.duration-unit`, and that the durations are hours stopped and not hours of labour.");

    /// <summary>Months as text, with those that follow each other as one range.</summary>
    private static string Runs(List<Window> months)
    {
        var runs = new List<(DateOnly First, DateOnly Last)>();
        foreach (var month in months.Select(m => m.From))
        {
            if (runs.Count > 0 && runs[^1].Last.AddMonths(1) == month)
            {
                runs[^1] = (runs[^1].First, month);
            }
            else
            {
                runs.Add((month, month));
            }
        }

        return Words.List([.. runs.Select(r => r.First == r.Last ? $"{r.First:MMMM yyyy}" : $"{r.First:MMMM yyyy} to {r.Last:MMMM yyyy}")], most: 8);
    }
}
