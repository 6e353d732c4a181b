using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Finds the tables that speak of another table's jobs, which would else be counted twice.</summary>
internal static class SharedJobs
{
    /// <summary>A copy may have been edited since, or have a few rows of its own.</summary>
    private const double Most = 0.7;

    /// <summary>Whether most of a table's job numbers are those of a table that says more.</summary>
    public static bool SharesNumbers(Interpretation table, Interpretation fuller)
    {
        var numbers = fuller.Trial.Dated.Select(row => row.JobNumber).OfType<string>().ToHashSet();
        var isPoorer = table.Plan.Asset.Length < fuller.Plan.Asset.Length || (!table.Plan.TellsDurations && fuller.Plan.TellsDurations);
        return isPoorer && MostOf(table, row => row.JobNumber is { } number && numbers.Contains(number));
    }

    /// <summary>Whether most of a table's rows are rows of another. In separate files, rows that are wholly alike are left to <see cref="Duplicates"/>.</summary>
    public static bool SharesJobs(Interpretation table, Interpretation fuller)
    {
        var byDay = fuller.Trial.Dated.ToLookup(row => row.Start.Date);
        var areInOneFile = table.Template.Tables.Exists(one => fuller.Template.Tables.Exists(other => other.Path == one.Path));
        bool IsAlike(LogEntry row) => byDay[row.Start.Date].Any(other => other.Start == row.Start && other.Text.Equals(row.Text, StringComparison.OrdinalIgnoreCase));
        if (!areInOneFile && MostOf(table, IsAlike))
        {
            return false;
        }

        return MostOf(table, row => byDay[row.Start.Date].Any(other => AreOneJob(row, other)));
    }

    private static bool MostOf(Interpretation table, Func<LogEntry, bool> test)
    {
        var rows = table.Trial.Used;
        var step = (rows.Count / RowSample.ToChoose) + 1;
        var sample = rows.Where((_, i) => i % step == 0).ToList();
        return sample.Count > 0 && sample.Count(test) >= Most * sample.Count;
    }

    /// <summary>Two rows of one day are one job if they agree in two of their time, machine, text and length.</summary>
    private static bool AreOneJob(LogEntry one, LogEntry other)
    {
        var bothNameAssets = one.Asset != LogEntry.NoAsset && other.Asset != LogEntry.NoAsset;
        var bothHaveTimes = one.HasTimeOfDay && other.HasTimeOfDay;
        var sameAsset = bothNameAssets && one.Asset.Equals(other.Asset, StringComparison.OrdinalIgnoreCase);
        if (bothHaveTimes && one.Start != other.Start)
        {
            return false;
        }

        var sameText = one.Text.Length > 0 && other.Text.Length > 0 && (one.Text.Contains(other.Text) || other.Text.Contains(one.Text));
        var sameLength = one.Hours > 0 && one.Hours == other.Hours;
        return new[] { bothHaveTimes, sameAsset, sameText, sameLength }.Count(agrees => agrees) >= 2;
    }
}
