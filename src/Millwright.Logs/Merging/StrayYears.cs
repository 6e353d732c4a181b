using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Rejects the few rows whose year must be a slip, so that none stretches the period or makes a stop of a year.</summary>
internal static class StrayYears
{
    /// <summary>A file with fewer rows says too little about its own dates, and is judged with all the others.</summary>
    private const int FewestRows = 5;
    private const double NearlyAYear = 300;

    /// <param name="jobs">All the jobs.</param>
    /// <param name="order">The jobs that have a start, in order of it.</param>
    /// <param name="period">Dates inside it are taken at their word.</param>
    [MethodImpl(EveryRow.Loop)]
    public static void Reject(Job[] jobs, int[] order, Period period)
    {
        var byFile = new Dictionary<LogPath, List<int>>(ReferenceEqualityComparer.Instance);
        foreach (var job in order)
        {
            var path = jobs[job].Log.Table.Path;
            (byFile.GetValueOrDefault(path) ?? (byFile[path] = [])).Add(job);
        }

        foreach (var file in byFile.Values.Where(file => file.Count >= FewestRows))
        {
            Judge(jobs, file, period, _ => true);
        }

        if (byFile.Values.Any(file => file.Count < FewestRows))
        {
            Judge(jobs, [.. order.Where(job => jobs[job].Entry is not null)], period,
                job => byFile[jobs[job].Log.Table.Path].Count < FewestRows);
        }
    }

    [MethodImpl(EveryRow.Loop)]
    private static void Judge(Job[] jobs, List<int> sorted, Period period, Func<int, bool> isJudged)
    {
        var starts = sorted.ConvertAll(job => jobs[job].Entry?.Start.DateTime ?? default);
        var (first, last) = Body(starts);
        var usual = $"from {starts[first]:yyyy-MM-dd} to {starts[last]:yyyy-MM-dd}";
        for (var i = 0; i < sorted.Count; i++)
        {
            ref var job = ref jobs[sorted[i]];
            if (job.Entry is not { } entry || (i >= first && i <= last && !(entry.Hours > NearlyAYear * 24)) || !isJudged(sorted[i]))
            {
                continue;
            }

            var (plan, end) = (job.Log.Plan, (entry.End ?? entry.Start).DateTime);
            var faults = new RowFaults(job.Log.Table, plan, job.Log.Conventions);
            var isSlipOfYears = !entry.EndIsFromDuration && end.Year > entry.Start.Year
                && Math.Abs((end.AddYears(entry.Start.Year - end.Year) - entry.Start.DateTime).TotalDays) < 2;
            var isVouchedFor = job.Log.Conventions.Named.Year == entry.Start.Year
                || (i < first ? period.From <= DateOnly.FromDateTime(starts[i]) : period.To > DateOnly.FromDateTime(starts[i]));
            var isCarriedOver = i < first && end >= starts[first] && !isSlipOfYears && entry.Hours < 3 * 365 * 24;
            if ((i < first || i > last) && !isVouchedFor && !isCarriedOver)
            {
                job.Reject(faults.StrayYear(job.Row, plan.Start.Date >= 0 ? plan.Start : plan.End,
                    $"is far from the other dates, which run {usual}."));
            }
            else if (isSlipOfYears
                || ((end - starts[last]).TotalDays > NearlyAYear && i <= last && !(period.To > DateOnly.FromDateTime(end))))
            {
                job.Reject(faults.StrayYear(job.Row, entry.EndIsFromDuration ? MomentColumns.None : plan.End,
                    $"makes the job last {entry.Hours / 24:N0} days."));
            }
        }
    }

    /// <summary>The first and last of the sorted dates that are left when a few far from the rest are peeled off each end.</summary>
    private static (int First, int Last) Body(List<DateTime> dates)
    {
        var most = Math.Min((dates.Count - 1) / 2, Math.Max(2, dates.Count / 10));
        var (inner, outer) = (most, dates.Count - 1 - most);
        var span = (dates[outer] - dates[inner]).TotalDays;
        var spacing = span / Math.Max(1, outer - inner);
        bool IsStrayGap(int after, int strays)
        {
            var gap = (dates[after + 1] - dates[after]).TotalDays;
            var rest = dates.Count - strays;
            return gap > 15 * 365
                || (rest >= FewestRows - 1 && gap > NearlyAYear && gap > 15 * spacing && strays * 4 <= rest
                    && (gap > 3 * span || (strays <= 3 && gap > 50 * spacing)));
        }

        var (first, last) = (inner, outer);
        while (first > 0 && !IsStrayGap(first - 1, first))
        {
            first--;
        }

        while (last < dates.Count - 1 && !IsStrayGap(last, dates.Count - 1 - last))
        {
            last++;
        }

        return (first, last);
    }
}
