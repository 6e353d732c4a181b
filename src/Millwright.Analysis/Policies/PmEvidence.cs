using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>
/// Decides whether the logs can vouch for less PM. Good PM leaves few failures, and so looks useless: a task may be dropped
/// or lengthened only where the logs hold lives that long, or have failures enough to rule out wear.
/// </summary>
internal static class PmEvidence
{
    private const int LeastLongSpans = 3;
    private const int LeastFailures = 10;
    private const int LeastDays = 270;

    /// <summary>Each PM that a policy cuts further than the logs can vouch for.</summary>
    /// <param name="logged">The logs.</param>
    /// <param name="asLogged">Today's practice.</param>
    /// <param name="policy">The changed plant.</param>
    /// <param name="gainsAnyway">
    /// Whether it gains even on the draws in which the PM holds off all the wear that the logs leave room for.
    /// </param>
    public static IEnumerable<Doubt> Against(LoggedPlant logged, Plant asLogged, Plant policy, bool gainsAnyway) =>
        from cut in Cuts(asLogged, policy).Concat(LostRenewals(asLogged, policy))
        let doubt = DoubtAbout(cut, logged.Stations.First(s => s.Name == cut.Station), policy, gainsAnyway)
        where doubt is not null
        select doubt;

    /// <summary>Each PM that a policy wants more of on a short log, whose few failures cannot yet place its interval.</summary>
    public static IEnumerable<Doubt> AgainstMore(LoggedPlant logged, Plant asLogged, Plant policy) =>
        from change in Changes(asLogged, policy)
        let station = logged.Stations.First(s => s.Name == change.Station)
        let failures = station.Activities.Where(a => a.RenewedBy.Contains(change.Task)).Sum(a => a.Life.Count)
        where !change.IsCut && Days(station) < LeastDays && failures is > 0 and < RenewalHypothesis.LeastToRuleOut
        select new Doubt.IntervalNotPlaced(change, Days(station), failures);

    /// <summary>Each PM that a policy drops or lengthens.</summary>
    public static IEnumerable<PmChange> Cuts(Plant asLogged, Plant policy) => Changes(asLogged, policy).Where(change => change.IsCut);

    /// <summary>Each logged PM that a policy does more or less often.</summary>
    public static IEnumerable<PmChange> Changes(Plant asLogged, Plant policy) =>
        from pair in asLogged.Stations.Zip(policy.Stations)
        from task in pair.First.Maintenance
        let hours = pair.Second.Maintenance.FirstOrDefault(t => t.Name == task.Name)?.Every.Mean ?? double.PositiveInfinity
        where Math.Abs((hours / task.Every.Mean) - 1) > 0.02
        select new PmChange(PlantJob.In(asLogged, pair.First.Name, task.Name), task.Every.Mean, hours);

    /// <summary>
    /// The longest that the logs saw anything run that a task renews; where it renews nothing, the longest run without it.
    /// </summary>
    public static double? LongestLife(LoggedStation station, MaintenanceTask task) =>
        station.Activities.Where(a => task.Renews.Contains(a.Category)).Min(a => (double?)a.Life.LongestHours)
        ?? station.Spans(new HashSet<string> { task.Name }).Max(span => (double?)span.Hours);

    // A PM that no longer renews a mode is, for that mode, dropped.
    private static IEnumerable<PmChange> LostRenewals(Plant asLogged, Plant policy) =>
        from pair in asLogged.Stations.Zip(policy.Stations)
        from task in pair.First.Maintenance
        from kept in pair.Second.Maintenance
        where kept.Name == task.Name && task.Renews.Except(kept.Renews).Intersect(pair.Second.Failures.Select(mode => mode.Name)).Any()
        select new PmChange(PlantJob.In(asLogged, pair.First.Name, task.Name), task.Every.Mean, double.PositiveInfinity);

    private static int Days(LoggedStation station) => station.Layout.Machines.Max(m => m.Period.To.DayNumber - m.Period.From.DayNumber);

    private static Doubt? DoubtAbout(PmChange cut, LoggedStation station, Plant policy, bool gainsAnyway)
    {
        var spans = station.Spans(new HashSet<string> { cut.Task }).Select(span => span.Hours).ToList();
        if (spans.Count(hours => hours >= cut.Hours) >= LeastLongSpans)
        {
            return null;
        }

        if (Days(station) < LeastDays)
        {
            return new Doubt.LogTooShort(cut, Days(station));
        }

        var modes = station.Activities.Where(a => a.Kind == JobKind.Corrective && a.Life.Count > 0).ToList();
        var unseen = station.History.DeclaredRenewals.GetValueOrDefault(cut.Task, []).Except(modes.Select(m => m.Category)).ToList();
        if (modes.Count == 0 || unseen.Count > 0)
        {
            return new Doubt.NeverFailed(cut, unseen);
        }

        var tasks = policy.Stations.First(s => s.Name == cut.Station).Maintenance;
        var open = modes.Where(mode => !IsSettled(mode, cut) && !IsKeptYoung(mode, cut, tasks)).ToList();
        if (open.Find(mode => mode.RenewedBy.Contains(cut.Task) && mode.Life.Law is not ExponentialLaw) is { } worn)
        {
            return new Doubt.WearBeyondLogs(cut, worn.Category, worn.Life.LongestHours);
        }

        // A lesser mode cannot rule out slight wear, but its failures bound it; the draws then show whether that much would matter.
        if (gainsAnyway && 2 * open.Sum(mode => mode.Life.Count) < modes.Sum(mode => mode.Life.Count))
        {
            open.RemoveAll(mode => mode.Renewals.Any(r => r.Task == cut.Task && r.ShowsNoWear));
        }

        return open.Count == 0 ? null : new Doubt.WearNotRuledOut(cut, [.. open.Select(mode => (mode.Category, mode.Life.Count))]);
    }

    // Where another PM is known to renew the part, and keeps it within the logged ages, the cut asks nothing of unseen ones.
    private static bool IsKeptYoung(ActivityEstimates mode, PmChange cut, IEnumerable<MaintenanceTask> tasks) =>
        mode.Life is { Count: >= LeastFailures, Law: not ExponentialLaw } && mode.RenewedBy.Contains(cut.Task)
        && tasks.Any(task => task.Name != cut.Task && mode.RenewedBy.Contains(task.Name) && task.Renews.Contains(mode.Category)
        && task.Every.Mean <= mode.Life.LongestHours);

    private static bool IsSettled(ActivityEstimates mode, PmChange cut) => mode.Renewals.FirstOrDefault(r => r.Task == cut.Task) switch
    {
        { WearRuledOut: true } or { Verdict: RenewalVerdict.DoesNotRenew } => true,

        // Where nearly every life ends within the ages seen, a longer interval asks nothing of the law's unseen tail.
        { Verdict: RenewalVerdict.Renews } => mode.Life is { Count: >= LeastFailures, Law: { } law and not ExponentialLaw }
            && (cut.Hours <= mode.Life.LongestHours || law.Survival(mode.Life.LongestHours) < 0.05),
        _ => false,
    };
}
