using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The figures that a plan gives for a template, from its first rows. Trying a plan leaves no trace on the tables.</summary>
internal sealed class Trial
{
    /// <summary>Most logs are tried whole, and the largest in a few hundredths of a second.</summary>
    private const int MostRows = 10_000;

    /// <summary>The template's rows for each row that was tried.</summary>
    private readonly double _scale;

    private Trial(Job[] jobs, double scale)
    {
        _scale = scale;
        Dated = [.. jobs.Select(job => job.Entry).OfType<LogEntry>()];
        Used = [.. jobs.Where(job => job.Fate is null).Select(job => job.Entry).OfType<LogEntry>()];
        Rejected = (int)Math.Round(scale * jobs.Count(job => job.Fate == RowFate.Rejected));
        Hours = scale * Used.GroupBy(entry => entry.Asset).Sum(HoursStood);
        Assets = Used.Select(entry => entry.Asset).Distinct().Select(AssetName.Key).Distinct().Count();
    }

    /// <summary>The rows that were tried and have a date, filtered or not.</summary>
    public List<LogEntry> Dated { get; }

    /// <summary>The rows that were tried and would be used.</summary>
    public List<LogEntry> Used { get; }

    public int Jobs => (int)Math.Round(_scale * Used.Count);

    public int Rejected { get; }

    public double Hours { get; }

    public int Assets { get; }

    public double RejectedShare => Rejected == 0 ? 0 : (double)Rejected / (Rejected + Jobs);

    /// <summary>The share of the time from the first job to the last that the machines stood.</summary>
    public double DownShare
    {
        get
        {
            var span = Used.Count == 0 ? 0 : (Used.Max(entry => entry.End ?? entry.Start) - Used.Min(entry => entry.Start)).TotalHours;
            return span > 0 ? Hours / _scale / (Assets * span) : 0;
        }
    }

    /// <summary>The hours that a quarter of the jobs last longer than.</summary>
    public double UpperQuartileHours =>
        Used.Select(entry => entry.Hours).OfType<double>().Order().ToList() is [_, ..] hours ? hours[hours.Count * 3 / 4] : 0;

    public static Trial Of(Template template, ColumnPlan plan)
    {
        var logs = new List<LogTable>();
        var room = MostRows;
        foreach (var table in template.Tables.TakeWhile(_ => room > 0))
        {
            logs.Add(new LogTable(table.Excerpt(room), plan));
            room -= table.Rows.Count;
        }

        TableConventions.Decide(logs, template.Settings);

        // What is still open is asked about later. Here any answer will do, if it is the same for every plan.
        logs.ForEach(log => log.Conventions = log.Conventions with { Unit = log.Conventions.Unit ?? DurationUnit.Minutes });
        var tried = logs.Sum(log => log.Table.Rows.Count);
        var scale = tried == 0 ? 1 : (double)template.Tables.Sum(table => table.Rows.Count) / tried;
        return new Trial(RowReader.ReadAll(logs, template.Settings), scale);
    }

    /// <summary>The hours of one machine's jobs. An hour that two of them share counts once.</summary>
    private static double HoursStood(IGrouping<string, LogEntry> jobs)
    {
        var mayOverlap = jobs.ToLookup(job => job.HasTimeOfDay && jobs.Key != LogEntry.NoAsset);
        var hours = mayOverlap[false].Sum(job => job.Hours ?? 0);
        var reached = DateTimeOffset.MinValue;
        foreach (var job in mayOverlap[true].OrderBy(job => job.Start))
        {
            if (job.End is { } end && end > reached)
            {
                hours += (end - (job.Start > reached ? job.Start : reached)).TotalHours;
                reached = end;
            }
        }

        return hours;
    }

    /// <summary>By how much the figures would change with another trial's plan.</summary>
    public Stake StakeAgainst(Trial other) =>
        new(Math.Abs(Jobs - other.Jobs), Math.Abs(Hours - other.Hours), Math.Abs(Assets - other.Assets));
}
