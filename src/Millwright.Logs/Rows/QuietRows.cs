using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Tells the dated rows that say that nothing happened: "OK", "no breakdown", or 0 hours and nothing else.</summary>
internal sealed class QuietRows(LogTable log)
{
    private readonly Table _table = log.Table;
    private readonly ColumnPlan _plan = log.Plan;

    /// <summary>Why a row with no hours is no job; null where it is one.</summary>
    public string? Reason(int row, LogEntry entry)
    {
        if (SaysSo(row, entry))
        {
            return "the row says that there was no job";
        }

        var isZero = IsZero(row);
        var hasNoTime = !entry.HasTimeOfDay || entry.Start.TimeOfDay == TimeSpan.Zero;
        var saysNothing = entry is { Text: "", JobNumber: null, KindLabel: null, Cost: null or 0 } && entry.Label == log.Label;
        var lacksItsTimes = _plan.Start.Clock >= 0 && log.Conventions.HasTimes && _table[row, _plan.Start.Clock].IsBlank
            && entry.JobNumber is null && entry.Label == log.Label;
        if (log.HoldsTotals || (isZero && hasNoTime && (saysNothing || lacksItsTimes)))
        {
            return "the row has no downtime";
        }

        var namesNoAsset = _plan.Asset is not [var asset, ..] || asset >= _table.Width || entry.Asset == LogEntry.NoAsset;
        return hasNoTime && saysNothing && namesNoAsset && _table.Width > 1 ? "the row has a date, and no job" : null;
    }

    private bool SaysSo(int row, LogEntry entry)
    {
        if (WordList.NoJob.Has(entry.Text) || WordList.NoJob.Has(entry.Asset))
        {
            return true;
        }

        // "OK" beside a trade, a job's number or a cost says that the job was done.
        var hasNoNumber = entry.JobNumber is null || IsZero(row);
        var isOnlyWords = hasNoNumber && entry.Cost is null or 0 && (entry.Label == log.Label || IsAllWell(entry.Label));
        var (quiet, other) = (0, 0);
        foreach (var column in isOnlyWords ? _plan.Text : [])
        {
            var cell = _table[row, column];
            var isQuiet = WordList.NoJob.Has(cell.Text) || IsAllWell(cell.Text);
            quiet += isQuiet ? 1 : 0;
            other += isQuiet || cell.IsBlank ? 0 : 1;
        }

        // A blank is written "nil" too, so that word says nothing where another cell tells of a job.
        return quiet > 0 && other == 0;
    }

    private bool IsZero(int row) => _plan.Duration >= 0 && LoggedDuration.IsZero(_table[row, _plan.Duration]);

    private static bool IsAllWell(ReadOnlySpan<char> text) => WordList.AllWell.Has(text);
}
