using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Counts what became of every row, file by file and table by table.</summary>
internal sealed class Accounting
{
    private readonly Dictionary<LogTable, int[]> _counts = [];
    private readonly Dictionary<OpenedFile, Reach> _reaches;
    private readonly List<UnusedRow> _unused = [];
    private readonly IReadOnlyList<OpenedFile> _files;

    public Accounting(IReadOnlyList<OpenedFile> files, Job[] jobs)
    {
        _files = files;
        _reaches = files.ToDictionary(file => file, _ => new Reach());
        var fileOf = files.SelectMany(file => file.Logs.Select(log => (log, file))).ToDictionary();
        var (current, counts, reach) = ((LogTable?)null, Array.Empty<int>(), new Reach());
        foreach (ref var job in jobs.AsSpan())
        {
            if (job.Log != current)
            {
                (current, counts, reach) = (job.Log, _counts[job.Log] = new int[4], _reaches[fileOf[job.Log]]);
            }

            counts[job.Fate is { } fate ? 1 + (int)fate : 0]++;
            if (job.Entry is { } entry)
            {
                reach.Add((job.Log.Plan.Start.Exists ? entry.Start : entry.End ?? entry.Start).DateTime, entry.Asset);
            }

            if (job.Fate is { } unused)
            {
                _unused.Add(new UnusedRow(job.Flag?.Place ?? job.Log.Table.PlaceOf(job.Row), unused, job.Reason,
                    job.Log.Table.CellsOf(job.Row, " | ")));
            }
        }

        foreach (var file in files.Where(file => RowsOf(file.Logs) is { Rejected: > 0 } rows && rows.Rejected == rows.Total))
        {
            file.Notes.Add(new Diagnostic(
                Codes.NoUsableRows,
                Severity.Error,
                "none of the file's rows could be read.",
                "It was left out. Correct the rows, or see with millwright check whether the right columns were chosen.",
                new Place(file.Path.Name)));
        }
    }

    public RowCounts RowsOf(IEnumerable<LogTable> logs)
    {
        var all = logs.Select(log => _counts.GetValueOrDefault(log)).OfType<int[]>().ToList();
        int Sum(RowFate? fate) => all.Sum(counts => counts[fate is null ? 0 : 1 + (int)fate]);
        return new RowCounts(Sum(null), Sum(RowFate.Duplicate), Sum(RowFate.Filtered), Sum(RowFate.Rejected));
    }

    public LogAccount Account()
    {
        var coverage = new Coverage(_reaches);
        var files = _files.Select(file => new LogFile(file.Path.Name, RowsOf(file.Logs))
        {
            LeftOutBecause = file.Errors.Select(error => error.Place.Sheet is { } sheet ? $"sheet {sheet}: {error.Message}" : error.Message)
                .FirstOrDefault(),
            Months = coverage.MonthsOf(file),
            Asset = coverage.AssetOf(file),
        });
        return new LogAccount(RowsOf(_counts.Keys), [.. files], _unused);
    }
}
