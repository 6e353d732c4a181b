using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Turns a run of a table's lines into jobs. One reader serves one thread.</summary>
internal sealed class RowReader(LogTable log, TimeReader times, RowFilter filter)
{
    private const int LinesInRun = 25_000;

    /// <summary>A larger figure is a code or a slip, and no cost.</summary>
    private const double LargestCost = 1e15;

    private readonly Table _table = log.Table;
    private readonly ColumnPlan _plan = log.Plan;
    private readonly TagReader _tags = new(log.Table, log.Plan.Tags);
    private readonly QuietRows _quiet = new(log);
    private readonly bool _zeroIsNoAsset = AssetName.ZeroIsNone(log.Table, log.Plan);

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
            var times = new TimeReader(log.Table, log.Plan, log.Conventions, zone)
            {
                SameDayHours = settings.SameDayHours ?? TimeReader.HalfADayHours,
            };
            var filter = new RowFilter(log.Table, settings);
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
        var line = LineKindOf(row, timing, asset, text);
        if (line == LineKind.NoRow)
        {
            return null;
        }

        var job = new Job(log, row, null) { Flag = timing.Flag };
        if (line == LineKind.Aside)
        {
            job.LeaveOut(RowFate.Filtered, "the line is a heading, a note or a signature");
            return job;
        }

        var reason = NonRows.IsComment(_table, row) ? "the line is commented out" : filter.Reason(row);
        if (reason is not null)
        {
            job.LeaveOut(RowFate.Filtered, reason);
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
            Asset = asset is null || (_zeroIsNoAsset && asset == "0") ? log.Asset : asset,
            Start = timing.Start,
            End = timing.End,
            HasTimeOfDay = timing.HasTimeOfDay,
            HasMonthOnly = _plan.HasMonthsOnly,
            EndIsFromDuration = timing.EndIsFromDuration,
            EndIsEstimated = timing.EndIsEstimated,
            Text = text,
            Label = Join(row, _plan.Category, " ") ?? log.Label,
            KindLabel = Join(row, _plan.Kind, " "),
            Tags = _tags.Read(row),
            JobNumber = Join(row, _plan.Id, " ", isRepeated: false),
            Cost = CostOf(row, job.Fate is null),
            File = _table.Path.Name,
            Sheet = _table.Grid.Sheet,
            Row = _table.Grid.NumberOf(row),
        };
        var hasHours = timing.End > timing.Start && !timing.EndIsEstimated;
        if (!hasHours && _quiet.Reason(row, job.Entry) is { } quiet)
        {
            job.LeaveOut(RowFate.Filtered, quiet);
        }

        return job;
    }

    private LineKind LineKindOf(int row, in Timing timing, string? asset, string text)
    {
        if (timing.HasTimeOfDay && timing.End > timing.Start && !timing.EndIsFromDuration)
        {
            return LineKind.Job;
        }

        var hasNoOwnDate = _plan.Start.Date >= 0 && _table[row, _plan.Start.Date] is { IsEmpty: true } or { IsMerged: true };
        if (timing.Fault is not null || (hasNoOwnDate && !timing.HasTimeOfDay))
        {
            return NonRows.Of(_table, _plan, row);
        }

        // A day's total has a date. And a sum in a column of clock times can pass for a time, whose date is the one above.
        var lacksCells = hasNoOwnDate || (asset is null && _plan.Asset.Length > 0);
        var saysTotal = IsTotal(asset, isName: true) || IsTotal(text, isName: false);
        if ((lacksCells && NonRows.IsTotalLine(_table, row)) || ((lacksCells || !timing.HasTimeOfDay) && saysTotal))
        {
            return LineKind.NoRow;
        }

        if (hasNoOwnDate && _table.Grid.Filled(row).TrueForAll(filled => NonRows.IsFiller(filled.Cell) || filled.Cell.IsMerged))
        {
            return LineKind.NoRow;
        }

        return NonRows.IsLabelled(_table, row) ? LineKind.Aside : LineKind.Job;
    }

    private bool IsTotal(string? text, bool isName)
    {
        const int LongestTotal = 40;
        if (text is not { Length: > 0 and <= LongestTotal })
        {
            return false;
        }

        if (!_totals.TryGetValue(text, out var isTotal))
        {
            _totals[text] = isTotal = NonRows.IsTotal(text) || (isName && text.EndsWith(" total", StringComparison.OrdinalIgnoreCase));
        }

        return isTotal;
    }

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

            if (NumberText.ReadMoney(cell.Text, cell.Mark(log.Conventions.Mark)) is { } cost and > -LargestCost and < LargestCost)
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
