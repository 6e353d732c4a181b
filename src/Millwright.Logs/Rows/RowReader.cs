using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Turns a run of a table's lines into jobs. One reader serves one thread.</summary>
internal sealed class RowReader(LogTable log, TimeReader times, RowFilter filter)
{
    private const int LinesInRun = 25_000;

    private readonly Table _table = log.Table;
    private readonly ColumnPlan _plan = log.Plan;
    private readonly int[] _telling = [.. log.Plan.Text, .. log.Plan.Category, .. log.Plan.Kind, .. log.Plan.Id, .. log.Plan.Cost];

    /// <summary>Each distinct text once, however many rows repeat it.</summary>
    private readonly HashSet<string> _texts = [];
    private readonly Dictionary<string, bool> _totals = new(ReferenceEqualityComparer.Instance);
    private readonly List<Diagnostic> _notes = [];

    /// <summary>Reads every table's rows, on all cores, in the order of the tables.</summary>
    public static Job[] ReadAll(IReadOnlyList<LogTable> logs, LogSettings settings)
    {
        var zone = settings.TimeZone is { } id ? new PlantClock(id) : null;
        var runs = new List<(LogTable Log, RowReader Reader, int First, int Offset)>();
        var offset = 0;
        foreach (var log in logs)
        {
            var (times, filter) = (new TimeReader(log.Table, log.Plan, log.Conventions, zone), new RowFilter(log.Table, settings));
            log.Table.Notes.AddRange(filter.Notes());
            for (var first = 0; first < log.Table.Rows.Count; first += LinesInRun)
            {
                runs.Add((log, new RowReader(log, times, filter), first, offset + first));
            }

            offset += log.Table.Rows.Count;
        }

        // Each run fills its own stretch of one array, and the gaps left by lines that are no rows are then closed.
        var jobs = new Job[logs.Sum(log => log.Table.Rows.Count)];
        var counts = new int[runs.Count];
        Parallel.For(0, runs.Count, run => counts[run] = runs[run].Reader.ReadRun(runs[run].First, jobs.AsSpan(runs[run].Offset)));
        var total = 0;
        foreach (var (run, count) in runs.Zip(counts))
        {
            run.Log.Table.Notes.AddRange(run.Reader._notes);
            Array.Copy(jobs, run.Offset, jobs, total, total == run.Offset ? 0 : count);
            total += count;
        }

        return total == jobs.Length ? jobs : jobs[..total];
    }

    private int ReadRun(int first, Span<Job> jobs)
    {
        var count = 0;
        for (var i = first; i < Math.Min(first + LinesInRun, _table.Rows.Count); i++)
        {
            if (Read(_table.Rows[i]) is { } job)
            {
                jobs[count++] = job;
            }
        }

        return count;
    }

    private Job? Read(int row)
    {
        var timing = times.Read(row);
        var asset = Join(row, _plan.Asset, " ");
        var text = Join(row, _plan.Text, "; ") ?? "";
        if (timing.Fault is null ? IsDatedNonRow(row, timing, asset, text) : NonRows.IsNoRow(_table, _plan, row))
        {
            return null;
        }

        var job = new Job(log, row, null) { Flag = timing.Flag };
        if (filter.Reason(row) is { } reason)
        {
            job.LeaveOut(RowFate.Filtered, reason);
        }
        else if (NonRows.IsComment(_table, row))
        {
            job.LeaveOut(RowFate.Filtered, "the line is commented out");
        }
        else if (timing.Fault is null && !(timing.End > timing.Start) && SaysNoJob(row, asset, text))
        {
            job.LeaveOut(RowFate.Filtered, "the row says that there was no job");
        }

        if (timing.Fault is { } fault)
        {
            job.Reject(fault);
            return job;
        }

        if (!timing.HasTimeOfDay && _plan.Duration >= 0 && _table[row, _plan.Duration].IsMerged)
        {
            job.LeaveOut(RowFate.Duplicate, "its duration is merged with that of the row above");
        }

        job.Entry = new LogEntry
        {
            Asset = asset ?? log.Asset,
            Start = timing.Start,
            End = timing.End,
            HasTimeOfDay = timing.HasTimeOfDay,
            EndIsFromDuration = timing.EndIsFromDuration,
            Text = text,
            Label = Join(row, _plan.Category, " ") ?? log.Label,
            KindLabel = Join(row, _plan.Kind, " "),
            JobNumber = Join(row, _plan.Id, " ", isRepeated: false),
            Cost = CostOf(row, job.Fate is null),
            File = _table.Path.Name,
            Sheet = _table.Grid.Sheet,
            Row = _table.Grid.NumberOf(row),
        };
        return job;
    }

    /// <summary>Whether a line with a good date is a day's total, a day's heading, or a form's line that was never filled in.</summary>
    private bool IsDatedNonRow(int row, in Timing timing, string? asset, string text)
    {
        if (timing.HasTimeOfDay && timing.End > timing.Start && !timing.EndIsFromDuration)
        {
            return false;
        }

        var isEmptyForm = asset is null || _plan.Asset[0] >= _table.Width;
        for (var i = 0; isEmptyForm && i < _telling.Length; i++)
        {
            isEmptyForm = _table[row, _telling[i]].IsBlank || _table[row, _telling[i]].Text is "0";
        }

        if (isEmptyForm && !timing.HasTimeOfDay && timing.End is null && _table.Width > 1)
        {
            return true;
        }

        // A sum in a column of clock times can pass for one, and the date above then makes a job of it.
        var lacksCells = (asset is null && _plan.Asset.Length > 0)
            || (_plan.Start.Date >= 0 && _table[row, _plan.Start.Date] is { IsEmpty: true } or { IsMerged: true });
        return (lacksCells && _table.Grid.Filled(row).Exists(filled => IsTotal(Shared(filled.Cell.Text), isName: false)))
            || ((lacksCells || !timing.HasTimeOfDay) && (IsTotal(asset, isName: true) || IsTotal(text, isName: false)))
            || NonRows.IsLabelled(_table, row);
    }

    private bool IsTotal(string? text, bool isName)
    {
        if (text is not { Length: > 0 and <= 40 })
        {
            return false;
        }

        if (!_totals.TryGetValue(text, out var isTotal))
        {
            _totals[text] = isTotal = NonRows.IsTotal(text) || (isName && text.EndsWith(" total", StringComparison.OrdinalIgnoreCase));
        }

        return isTotal;
    }

    private bool SaysNoJob(int row, string? asset, string text) =>
        WordList.NoJob.Has(text) || WordList.NoJob.Has(asset)
            || (text.Length == 0 && _plan.Text.Length > 0 && _table[row, _plan.Text[0]].Text is { Length: 3 } word
                && WordList.NoJob.Has(word));

    private double? CostOf(int row, bool isUsed)
    {
        double? total = null;
        foreach (var column in _plan.Cost)
        {
            var cell = _table[row, column];
            if (cell.IsBlank || cell.IsMerged)
            {
                continue;
            }

            if (NumberText.ReadMoney(cell.Text, cell.Mark(log.Conventions.Mark)) is { } cost and > -1e15 and < 1e15)
            {
                total = total.GetValueOrDefault() + cost;
            }
            else if (isUsed && cell.Text.ContainsAnyExcept("$€£- "))
            {
                _notes.Add(new RowFaults(_table, _plan, log.Conventions).UnreadableCost(row, column));
            }
        }

        return total;
    }

    /// <summary>The cells of a role as one text; null where all are blank.</summary>
    private string? Join(int row, int[] columns, string glue, bool isRepeated = true)
    {
        string? joined = null;
        foreach (var column in columns)
        {
            var text = _table[row, column].Text;
            if (!Cell.SaysNothing(text))
            {
                text = text.Contains('\r') ? text.ToString().ReplaceLineEndings("\n") : text;
                text = joined is null ? text : string.Concat(joined, glue, text);
                joined = isRepeated ? Shared(text) : text.ToString();
            }
        }

        return joined;
    }

    private string Shared(ReadOnlySpan<char> text)
    {
        if (!_texts.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(text, out var shared))
        {
            _texts.Add(shared = text.ToString());
        }

        return shared;
    }
}
