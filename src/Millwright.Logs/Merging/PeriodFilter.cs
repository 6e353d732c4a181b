using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Filters the jobs that lie wholly outside the period, or their asset's own.</summary>
internal static class PeriodFilter
{
    public const string Reason = "outside the period";

    public static void Apply(Job[] jobs, LogSettings settings, AssetSpellings assets)
    {
        var own = new Dictionary<int, Period>();
        foreach (var (name, period) in settings.AssetPeriods)
        {
            own[assets.NumberOf(name)] = new Period(period.From ?? settings.Period.From, period.To ?? settings.Period.To);
        }

        foreach (ref var job in own.Count == 0 && settings.Period == default ? [] : jobs.AsSpan())
        {
            if (job.Entry is { } entry && IsOutside(entry, own.GetValueOrDefault(job.Asset, settings.Period)))
            {
                job.LeaveOut(RowFate.Filtered, Reason);
            }
        }
    }

    private static bool IsOutside(LogEntry entry, Period period)
    {
        var (from, to) = (period.From?.ToDateTime(default), period.To?.ToDateTime(default));
        return entry.Start.DateTime >= to || (entry.Start.DateTime < from && (entry.End ?? entry.Start).DateTime <= from);
    }
}
