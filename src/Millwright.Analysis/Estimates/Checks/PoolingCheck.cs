using MathNet.Numerics;
using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Asks whether the machines of a station are alike enough to share one set of laws.</summary>
internal static class PoolingCheck
{
    private const int LeastJobs = 10;
    private const int LeastStopsOfAMachine = 5;

    /// <summary>The ratio between two machines from which a difference matters.</summary>
    private const double Plain = 1.5;

    /// <summary>
    /// The strongest difference, in all failures, in one mode's or in one category's stops; null where nothing can be compared.
    /// </summary>
    public static AssumptionTest? Of(StationHistory station, int index)
    {
        var machines = station.Machines.Where(m => m.RunningHours > 0).ToList();
        if (machines.Count < 2)
        {
            return null;
        }

        var jobs = machines.Select(m => m.Jobs.ToLookup(j => j.Category)).ToList();
        List<Difference?> tests = [InRates(machines, [.. machines.Select(m => m.Jobs)], "fails")];
        foreach (var category in jobs.SelectMany(j => j.Select(g => g.Key)).Distinct())
        {
            List<IEnumerable<HistoryJob>> own = [.. jobs.Select(j => j[category])];
            tests.AddRange([InRates(machines, own, $"has {category} failures"), InHours(machines, own, category)]);
        }

        var made = tests.OfType<Difference>().ToList();
        var strongest = made.OrderBy(d => d.Ratio < Plain).ThenBy(d => d.PValue).FirstOrDefault();
        return strongest is null ? null : new(index, Math.Min(1, strongest.PValue * made.Count), strongest.Ratio < Plain ? null : new(
            "MW610",
            Severity.Warning,
            $"The machines of {station.Name} differ: {strongest.Text}.",
            "Their laws are pooled, and describe the average machine. Look into the worse one, or give it a station of its own."));
    }

    /// <summary>Pearson's test of equal rates, with Haldane's variance for small counts and an allowance for bursts.</summary>
    private static Difference? InRates(List<MachineHistory> machines, List<IEnumerable<HistoryJob>> jobs, string verb)
    {
        List<FailureHistory> histories = [.. machines.Zip(jobs, (machine, own) =>
            new FailureHistory(machine.RunningHours, [.. own.Where(j => j.Kind == JobKind.Corrective).Select(j => j.AtRunningHours)]))];
        var (count, hours, freedom) = (histories.Sum(h => h.FailureHours.Count), histories.Sum(h => h.Hours), machines.Count - 1.0);
        if (count < LeastJobs || LaplaceTest.Of(histories) is not { } bursts)
        {
            return null;
        }

        var rows = machines.Zip(histories, (m, h) => (m.Asset, h.Hours, Seen: h.FailureHours.Count, Due: count * h.Hours / hours)).ToList();
        var statistic = rows.Sum(r => Math.Pow(r.Seen - r.Due, 2) / r.Due) / bursts.Dispersion;
        var variance = Math.Max(2 * freedom, (2 * freedom) + rows.Sum(r => 1 / r.Due) - (((freedom * (freedom + 4)) + 1) / count));
        var (worst, best) = (rows.MaxBy(r => (r.Seen - r.Due) / Math.Sqrt(r.Due)), rows.MinBy(r => (r.Seen - r.Due) / Math.Sqrt(r.Due)));
        return new(
            SpecialFunctions.GammaUpperRegularized(freedom * freedom / variance, statistic * freedom / variance),
            worst.Seen / worst.Hours / (best.Seen / best.Hours),
            $"{worst.Asset} {verb} {worst.Seen:N0} times in {worst.Hours:N0} running hours, "
                + $"and {best.Asset} {best.Seen:N0} in {best.Hours:N0}");
    }

    /// <summary>An analysis of variance of the logarithms of the stops' hours.</summary>
    private static Difference? InHours(List<MachineHistory> machines, List<IEnumerable<HistoryJob>> jobs, string category)
    {
        var rows = machines.Zip(jobs, (m, own) =>
            (m.Asset, Logs: Moments.Of(own.Where(j => j is { Hours: > 0, IsOpen: false }).Select(j => Math.Log(j.Hours ?? 1)))))
            .Where(r => r.Logs.Count >= LeastStopsOfAMachine).ToList();
        if (rows.Count < 2)
        {
            return null;
        }

        var all = rows.Aggregate(default(Moments), (sum, row) => sum + row.Logs);
        var within = all.Scatter > 1e-9 ? Math.Min(1, rows.Sum(r => r.Logs.Scatter) / all.Scatter) : 1;
        var (slow, quick) = (rows.MaxBy(r => r.Logs.Mean), rows.MinBy(r => r.Logs.Mean));
        return new(
            SpecialFunctions.BetaRegularized((all.Count - rows.Count) / 2.0, (rows.Count - 1) / 2.0, within),
            Math.Exp(slow.Logs.Mean - quick.Logs.Mean),
            $"a typical {category} stop takes {Math.Exp(slow.Logs.Mean):#,0.0#} hours on {slow.Asset}, "
                + $"and {Math.Exp(quick.Logs.Mean):#,0.0#} on {quick.Asset}");
    }

    private sealed record Difference(double PValue, double Ratio, string Text);
}
