using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Reads a plant's logs as they are.</summary>
public static class LogReader
{
    /// <summary>Reads files and folders. It fails where no job can be used.</summary>
    public static Outcome<LogReading> Read(IReadOnlyList<string> paths, LogSettings settings, Action<string>? progress = null)
    {
        var (entries, files, faults) = (new List<LogEntry>(), new List<LogFile>(), new List<Diagnostic>());
        foreach (var path in paths.SelectMany(p => Directory.Exists(p) ? LogFolder.List(p, settings).Files : [new LogPath(p, Path.GetFileName(p), "", true)]))
        {
            progress?.Invoke($"Reading {path.Name}");
            var document = LogDocument.Open(path);
            faults.AddRange(document.Diagnostics);
            var own = (document.Value?.Grids ?? []).SelectMany(grid => Jobs(grid, path.Name, settings)).OrderBy(job => job.Start).ToList();
            var months = new List<DateOnly>();
            for (var day = own.FirstOrDefault()?.Start.Date; day <= own.LastOrDefault()?.Start.Date; day = day.Value.AddDays(1))
            {
                months.Add(new DateOnly(day.Value.Year, day.Value.Month, 1));
            }

            entries.AddRange(own);
            files.Add(new LogFile(path.Name, new RowCounts(own.Count, 0, 0, 0)) { Months = [.. months.Distinct()], LeftOutBecause = document.Succeeded ? null : document.Diagnostics[0].Message });
        }

        return entries.Count == 0
            ? Outcome.Failure<LogReading>([.. faults, new Diagnostic(Codes.NoLogs, Severity.Error, "no log was found.")])
            : Outcome.Success(new LogReading([.. entries.OrderBy(job => job.Start)], new LogAccount(new RowCounts(entries.Count, 0, 0, 0), files, [])), faults);
    }

    /// <summary>The full paths of the files that <see cref="Read"/> would open.</summary>
    public static IReadOnlyList<string> FilesIn(string folder, LogSettings settings) =>
        LogFolder.List(folder, settings).Files.ConvertAll(file => file.FullPath);

    private static IEnumerable<LogEntry> Jobs(Grid grid, string file, LogSettings settings)
    {
        var top = Enumerable.Range(0, grid.RowCount).FirstOrDefault(row => HeaderRow.MayOpen(grid, row, []), grid.RowCount);
        var headers = top == grid.RowCount ? [] : HeaderRow.Read(grid, top, null).ConvertAll(Header.Of);
        List<int> Find(ColumnRole role, Sense senses) => settings.Columns.TryGetValue(role, out var names)
            ? [.. names.Select(name => headers.FindIndex(header => header.IsCalled(name)))]
            : [.. Enumerable.Range(0, headers.Count).Where(i => headers[i].Has(senses)).Take(role is ColumnRole.Start or ColumnRole.End ? 3 : 1)];
        var (asset, start, end) = (Find(ColumnRole.Asset, Sense.Asset), Find(ColumnRole.Start, Sense.Start | Sense.Date), Find(ColumnRole.End, Sense.End));
        var (text, label) = (Find(ColumnRole.Text, Sense.Text | Sense.Failure), Find(ColumnRole.Category, Sense.Type));
        for (var row = top + 1; row < grid.RowCount; row++)
        {
            string Cells(IEnumerable<int> columns) => Spelling.Tidy(string.Join(' ', columns.Select(column => grid[row, column].ToString())));
            var (from, to) = (DateText.Read(Cells(start.Except(end))), DateText.Read(Cells(end)));
            if (from.Day(FieldOrder.MonthFirst) is { } day)
            {
                var ends = (to.Day(FieldOrder.MonthFirst) ?? day.AddDays(to.Clock < from.Clock ? 1 : 0)) + to.Clock;
                yield return new LogEntry
                {
                    Asset = Cells(asset),
                    Start = new DateTimeOffset(day + (from.Clock ?? default), TimeSpan.Zero),
                    End = ends is { } time ? new DateTimeOffset(time, TimeSpan.Zero) : null,
                    HasTimeOfDay = from.Clock is not null,
                    Text = Cells(text),
                    Label = Cells(label) is { Length: > 0 } word ? word : null,
                    File = file,
                    Sheet = grid.Sheet,
                    Row = grid.NumberOf(row),
                };
            }
        }
    }
}
