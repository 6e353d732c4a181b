using Millwright.Core;
using Millwright.Models;

namespace Millwright.Analysis;

/// <summary>
/// Decides whether the logs can vouch for less PM. Good PM leaves few failures, and so looks useless: a task may be dropped
/// or lengthened only where the logs hold lives that long, or have failures enough to rule out wear.
/// </summary>
internal static class Evidence
{
    private const int LeastLongSpans = 3;
    private const int LeastFailures = 10;
    private const int LeastDays = 270;

    /// <summary>Each PM that a policy cuts further than the logs can vouch for.</summary>
    public static IEnumerable<Doubt> Against(LoggedPlant logged, Plant asLogged, Plant policy) =>
        from cut in Cuts(asLogged, policy)
        let reason = Reason(logged.Stations.First(s => s.Name == cut.Station), cut)
        where reason is not null
        select new Doubt(cut, reason);

    /// <summary>Each PM that a policy drops or lengthens.</summary>
    public static IEnumerable<PmCut> Cuts(Plant asLogged, Plant policy) =>
        from pair in asLogged.Stations.Zip(policy.Stations)
        from task in pair.First.Maintenance
        let hours = pair.Second.Maintenance.FirstOrDefault(t => t.Name == task.Name)?.Every.Mean ?? double.PositiveInfinity
        where hours > 1.02 * task.Every.Mean
        select new PmCut(pair.First.Name, task.Name, task.Every.Mean, hours);

    /// <summary>The longest that the logs saw anything run that a task renews; where it renews nothing, the longest run without it.</summary>
    public static double? LongestLife(LoggedStation station, MaintenanceTask task) =>
        station.Activities.Where(a => task.Renews.Contains(a.Category)).Min(a => (double?)a.Life.LongestHours)
        ?? station.Spans(new HashSet<string> { task.Name }).Max(span => (double?)span.Hours);

    private static string? Reason(LoggedStation station, PmCut cut)
    {
        var spans = station.Spans(new HashSet<string> { cut.Task }).Select(span => span.Hours).ToList();
        if (spans.Count(hours => hours >= cut.Hours) >= LeastLongSpans)
        {
            return null;
        }

        var days = station.Layout.Machines.Max(m => m.Period.To.DayNumber - m.Period.From.DayNumber);
        if (days < LeastDays)
        {
            return $"{Words.Count(days, "day")} of logs are too few to show slow wear";
        }

        var modes = station.Activities.Where(a => a.Kind == JobKind.Corrective && a.Life.Count > 0).ToList();
        var unseen = station.History.DeclaredRenewals.GetValueOrDefault(cut.Task, []).Except(modes.Select(m => m.Category)).ToList();
        if (modes.Count == 0 || unseen.Count > 0)
        {
            return $"no {Words.List(unseen.Count > 0 ? unseen : ["such"])} failure is logged, which may be the PM's doing";
        }

        var open = modes.Where(mode => !IsSettled(mode, cut)).ToList();
        if (open.Find(mode => mode.RenewedBy.Contains(cut.Task) && mode.Life.Law is not ExponentialLaw) is { } worn)
        {
            return $"it holds off {worn.Category} wear, and the logs hold no life beyond {Words.Figure(worn.Life.LongestHours)} running hours";
        }

        return open.Count == 0 ? null
            : $"the {Words.List([.. open.Select(mode => $"{mode.Life.Count:N0} {mode.Category}")])} "
                + $"{(open is [{ Life.Count: 1 }] ? "failure is" : "failures are")} too few to rule out wear that it holds off";
    }

    private static bool IsSettled(ActivityEstimates mode, PmCut cut) => mode.Renewals.FirstOrDefault(r => r.Task == cut.Task) switch
    {
        { WearRuledOut: true } or { Verdict: RenewalVerdict.DoesNotRenew } => true,

        // Where nearly every life ends within the ages seen, a longer interval asks nothing of the law's unseen tail.
        { Verdict: RenewalVerdict.Renews } => mode.Life is { Count: >= LeastFailures, Law: { } law and not ExponentialLaw }
            && (cut.Hours <= mode.Life.LongestHours || law.Survival(mode.Life.LongestHours) < 0.05),
        _ => false,
    };
}

/// <summary>A PM done less often; <paramref name="Hours"/> is infinite where it is dropped.</summary>
internal sealed record PmCut(string Station, string Task, double TodayHours, double Hours)
{
    public bool IsDrop => double.IsInfinity(Hours);
}

/// <summary>A cut that the logs cannot vouch for, and why, as a clause.</summary>
internal sealed record Doubt(PmCut Cut, string Reason);
