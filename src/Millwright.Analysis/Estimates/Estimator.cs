using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>Estimates every station's rates and laws.</summary>
public static class Estimator
{
    public static Outcome<IReadOnlyList<StationFit>> Estimate(IReadOnlyList<StationHistory> stations, int seed) =>
        Outcome.Success<IReadOnlyList<StationFit>>([.. stations.Select(Fit)]);

    private static StationFit Fit(StationHistory station)
    {
        var hours = station.Machines.Sum(m => m.RunningHours);
        var groups = station.Machines.SelectMany(m => m.Jobs).GroupBy(j => j.Category).OrderBy(g => g.Key, StringComparer.Ordinal).ToList();
        var tasks = groups.Where(g => g.First().Kind == JobKind.Planned).Select(g => g.Key).ToList();
        ActivityEstimates Activity(IGrouping<string, Job> jobs)
        {
            var known = jobs.Select(j => j.Hours).OfType<double>().ToList();
            var kind = jobs.First().Kind;
            var renewals = tasks.Where(_ => kind == JobKind.Corrective).Select(t => station.DeclaredRenewals.TryGetValue(t, out var modes)
                ? new RenewalFinding(t, modes.Contains(jobs.Key) ? RenewalVerdict.Renews : RenewalVerdict.DoesNotRenew, true, null, "As declared.")
                : new RenewalFinding(t, RenewalVerdict.CannotTell, false, null, "The logs cannot tell."));
            return new(jobs.Key, kind, Exponential(jobs.Count(), hours), known.Sum() > 0 ? Exponential(known.Count, known.Sum()) : null, [.. renewals]);
        }

        return new(new(station.Name, [.. station.Machines.Select(m => m.Asset)], hours, [.. groups.Select(Activity)], null));
    }

    private static LawEstimate Exponential(int count, double hours) => new()
    {
        Count = count,
        Rate = Rates.Exact(count, hours),
        MeanHours = Rates.Exact(count, hours).Inverse(),
        Law = hours > 0 ? new ExponentialLaw(count / hours) : null,
    };
}
