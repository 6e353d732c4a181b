using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Finds the tables that speak of another table's jobs, which would else be counted twice.</summary>
internal static class SharedJobs
{
    /// <summary>A copy may have been edited since, or have a few rows of its own.</summary>
    private const double Most = 0.6;

    /// <summary>Two logs of different things share fewer jobs than this.</summary>
    private const double Some = 0.2;

    /// <summary>Whether most of a table's job numbers are those of a table that says more.</summary>
    public static bool SharesNumbers(Interpretation table, Interpretation fuller)
    {
        var numbers = fuller.Trial.Dated.Select(row => row.JobNumber).OfType<string>().ToHashSet();
        var isPoorer = table.Plan.Asset.Length < fuller.Plan.Asset.Length || (!table.Plan.TellsDurations && fuller.Plan.TellsDurations);
        return isPoorer && ShareOf(table, row => row.JobNumber is { } number && numbers.Contains(number)) >= Most;
    }

    /// <summary>The evidence that a table's rows are rows of another.</summary>
    public static Evidence AsCopy(Interpretation table, Interpretation fuller)
    {
        var byDay = fuller.Trial.Dated.ToLookup(row => row.Start.Date);
        bool IsAlike(LogEntry row) =>
            byDay[row.Start.Date].Any(other => other.Start == row.Start && other.Text.Equals(row.Text, StringComparison.OrdinalIgnoreCase));

        // In separate files, rows that are wholly alike are found one by one, as duplicates.
        var areInOneFile = table.Template.Tables.Exists(one => fuller.Template.Tables.Exists(other => other.Path == one.Path));
        var share = ShareOf(table, row => byDay[row.Start.Date].Any(other => AreOneJob(row, other)) && (areInOneFile || !IsAlike(row)));
        return new Evidence().Add(Clues.Tables.SharesJobs, share >= Most).Add(Clues.Tables.SharesSomeJobs, share is >= Some and < Most);
    }

    /// <summary>Whether a table with no hours has its rows on the few days on which a fuller one has a job for that machine.</summary>
    public static bool SharesDays(Interpretation table, Interpretation fuller)
    {
        var visits = fuller.Trial.Dated.Select(row => (row.Asset, row.Start.Date)).ToHashSet();
        var days = visits.Count == 0 ? 0 : (visits.Max(visit => visit.Date) - visits.Min(visit => visit.Date)).TotalDays;
        var areFew = visits.Count < Some * days * fuller.Trial.Assets;
        return areFew && table.Trial.Hours == 0 && table.Trial.Used.Count >= ColumnProfile.FewestToJudge
            && ShareOf(table, row => visits.Contains((row.Asset, row.Start.Date))) >= Most;
    }

    private static double ShareOf(Interpretation table, Func<LogEntry, bool> test)
    {
        var rows = table.Trial.Used;
        var step = (rows.Count / RowSample.ToChoose) + 1;
        var sample = rows.Where((_, i) => i % step == 0).ToList();
        return sample.Count == 0 ? 0 : (double)sample.Count(test) / sample.Count;
    }

    /// <summary>Two rows of one day are one job if they agree in two of their time, machine, text and length.</summary>
    private static bool AreOneJob(LogEntry one, LogEntry other)
    {
        var bothNameAssets = one.Asset != LogEntry.NoAsset && other.Asset != LogEntry.NoAsset;
        var bothHaveTimes = one.HasTimeOfDay && other.HasTimeOfDay;
        var sameAsset = bothNameAssets && one.Asset.Equals(other.Asset, StringComparison.OrdinalIgnoreCase);
        if (bothHaveTimes && (one.Start - other.Start).Duration() >= TimeSpan.FromMinutes(1))
        {
            return false;
        }

        var sameText = one.Text.Length > 0 && other.Text.Length > 0 && (one.Text.Contains(other.Text) || other.Text.Contains(one.Text));
        var sameLength = one.Hours > 0 && Math.Abs((one.Hours - other.Hours) ?? 1) * 60 < 1;
        return new[] { bothHaveTimes, sameAsset, sameText, sameLength }.Count(agrees => agrees) >= 2;
    }
}
