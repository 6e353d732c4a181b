using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Rejects the few rows whose year must be a slip, so that none stretches the period or makes a stop of a year.</summary>
internal static class StrayYears
{
    /// <summary>A file with fewer rows says too little about its own dates, and is judged with all the others.</summary>
    private const int FewestRows = 5;

    private const double NearlyAYearDays = 300;

    /// <summary>A job that began before the others and ends among them is believed if it is shorter than this.</summary>
    private const double LongestCarriedOverHours = 3 * 365 * 24;

    /// <summary>An end in a later year that is this near to the start's day and month has a mistyped year.</summary>
    private const double NearDays = 2;

    /// <summary>No log has so long a gap, however few its rows.</summary>
    private const double ImpossibleGapDays = 15 * 365;

    /// <summary>A stray date is so many usual gaps from the rest.</summary>
    private const double FarSpacings = 15;

    /// <summary>It is also so many times the span of the rest away, unless the strays are very few and very far.</summary>
    private const double FarSpans = 3;

    private const int VeryFewStrays = 3;
    private const double VeryFarSpacings = 50;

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
            if (!byFile.TryGetValue(path, out var ofFile))
            {
                byFile[path] = ofFile = [];
            }

            ofFile.Add(job);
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
        var (first, last) = UsualRange(starts);
        var usual = $"from {starts[first]:yyyy-MM-dd} to {starts[last]:yyyy-MM-dd}";
        for (var i = 0; i < sorted.Count; i++)
        {
            ref var job = ref jobs[sorted[i]];
            var isAmongOthers = i >= first && i <= last;
            if (job.Entry is not { } entry || (isAmongOthers && !IsYearLong(entry)) || !isJudged(sorted[i]))
            {
                continue;
            }

            var (plan, end) = (job.Log.Plan, (entry.End ?? entry.Start).DateTime);
            var faults = new RowFaults(job.Log.Table, plan, job.Log.Conventions);
            var hasMistypedEnd = HasMistypedEndYear(entry, end);
            var startDay = DateOnly.FromDateTime(starts[i]);
            var isInPeriod = i < first ? period.From <= startDay : period.To > startDay;
            var isConfirmed = isInPeriod || job.Log.Conventions.Named.Year == entry.Start.Year;
            var isCarriedOver = i < first && end >= starts[first] && !hasMistypedEnd && entry.Hours < LongestCarriedOverHours;
            var endsInPeriod = period.To > DateOnly.FromDateTime(end);
            var endsFarLater = i <= last && (end - starts[last]).TotalDays > NearlyAYearDays && !endsInPeriod;
            if (!isAmongOthers && !isConfirmed && !isCarriedOver)
            {
                var columns = plan.Start.Date >= 0 ? plan.Start : plan.End;
                job.Reject(faults.StrayYear(job.Row, columns, $"is far from the other dates, which run {usual}."));
            }
            else if (hasMistypedEnd || endsFarLater)
            {
                var columns = entry.EndIsFromDuration ? MomentColumns.None : plan.End;
                job.Reject(faults.StrayYear(job.Row, columns, $"makes the job last {entry.Hours / 24:N0} days."));
            }
        }
    }

    private static bool IsYearLong(LogEntry entry) => entry.Hours > NearlyAYearDays * 24;

    private static bool HasMistypedEndYear(LogEntry entry, DateTime end)
    {
        if (entry.EndIsFromDuration || end.Year <= entry.Start.Year)
        {
            return false;
        }

        var endInStartYear = end.AddYears(entry.Start.Year - end.Year);
        return Math.Abs((endInStartYear - entry.Start.DateTime).TotalDays) < NearDays;
    }

    /// <summary>The first and last of the sorted dates that are left when a few far from the rest are peeled off each end.</summary>
    private static (int First, int Last) UsualRange(List<DateTime> dates)
    {
        var mostStrays = Math.Min((dates.Count - 1) / 2, Math.Max(2, dates.Count / 10));
        var (inner, outer) = (mostStrays, dates.Count - 1 - mostStrays);
        var span = (dates[outer] - dates[inner]).TotalDays;
        var spacing = span / Math.Max(1, outer - inner);
        bool IsStrayGap(int after, int strays)
        {
            var gap = (dates[after + 1] - dates[after]).TotalDays;
            var rest = dates.Count - strays;
            var areFew = rest >= FewestRows - 1 && strays * 4 <= rest;
            var isWide = gap > NearlyAYearDays && gap > FarSpacings * spacing;
            var standsOut = gap > FarSpans * span || (strays <= VeryFewStrays && gap > VeryFarSpacings * spacing);
            return gap > ImpossibleGapDays || (areFew && isWide && standsOut);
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
