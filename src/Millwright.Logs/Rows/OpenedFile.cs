using Millwright.Core;

namespace Millwright.Logs;

/// <summary>One file with its logs found and their columns chosen, before any row is read.</summary>
internal sealed class OpenedFile(LogPath path)
{
    public LogPath Path { get; } = path;

    public string Format { get; private set; } = "";

    public List<LogTable> Logs { get; } = [];

    /// <summary>Every table of the file, log or not.</summary>
    public List<Table> Tables { get; } = [];

    /// <summary>What concerns the file as a whole. An error here means that it, or a sheet of it, is left out.</summary>
    public List<Diagnostic> Notes { get; } = [];

    /// <summary>The sheets, or "" for the file, that have a log's header and no rows.</summary>
    public List<Table> EmptyLogs { get; } = [];

    public IEnumerable<Diagnostic> Errors => Notes.Concat(Logs.SelectMany(log => log.Faults)).Where(note => note.Severity == Severity.Error);

    /// <summary>Whether the file was taken for a log, read or not.</summary>
    public bool IsLog => Logs.Count > 0 || EmptyLogs.Count > 0 || Errors.Any();

    public static OpenedFile Open(LogPath path, LogSettings settings)
    {
        var file = new OpenedFile(path);
        if (path.IsArchive)
        {
            file.Note(Codes.Archive, Severity.Warning, "databases, and archives other than zip, are not opened.",
                "If it holds logs, unpack or export them into the folder.");
            return file;
        }

        var opened = LogDocument.Open(path);
        if (!opened.Succeeded)
        {
            file.Notes.AddRange(opened.Diagnostics.Where(fault => path.PromisesTable || fault.Code is Codes.PastLimit));
        }
        else if (path.IsNamed || !LogFolder.IsReport(opened.Value))
        {
            file.Format = opened.Value.Format;
            try
            {
                file.FindLogs(opened.Value, settings);
            }
            catch (RefusedFileException refusal)
            {
                file.Logs.Clear();
                file.Note(refusal.Code, Severity.Error, refusal.Message, $"It was left out. {refusal.Remedy}");
            }
        }

        return file;
    }

    /// <summary>Passes over the tables of output or stock that lie among true logs, whose rows would count as failures.</summary>
    public static void PassOverOthers(OpenedFile[] files)
    {
        foreach (var file in files.Any(file => file.Logs.Exists(log => log.Plan.TellsDurations)) ? files : [])
        {
            foreach (var log in file.Logs.FindAll(Summaries.IsOfOtherThings))
            {
                file.Logs.Remove(log);
                file.Notes.Add(new Diagnostic(
                    Codes.PassedOver, Severity.Warning, "the table has dates, but no column speaks of stops or repairs, so it was passed over.",
                    "If it is a log, give it a column \"Problem\" or \"Downtime (h)\". If not, move it out of the log folder.", log.Table.Place));
            }
        }
    }

    private void FindLogs(LogDocument document, LogSettings settings)
    {
        var named = settings.Columns.Values.SelectMany(names => names).ToList();
        var others = new List<Table>();
        var openingMonth = FinancialYears.OpeningMonth(document.Grids);
        foreach (var table in document.Grids.SelectMany(SideBySide.Split).SelectMany(grid => new TableFinder(Path, grid, named).Find()))
        {
            table.OpeningMonth = openingMonth;
            Tables.Add(table);
            CellRepairs.Apply(table);
            var search = new ColumnSearch(table, settings);
            var plan = search.Run();
            if (plan.Start.Exists || plan.End.Exists)
            {
                Logs.Add(new LogTable(table, plan));
                Logs[^1].Faults.AddRange(search.Questions);
            }
            else
            {
                (IsEmptyLog(table, named) ? EmptyLogs : others).Add(table);
            }
        }

        foreach (var summary in Summaries.Among(Logs))
        {
            Logs.Remove(summary);
            PassOver(summary.Table, "the table looks like a summary or a list");
        }

        Account(others);
        Notes.AddRange(document.NotesOn(Logs.Select(log => log.Table.Grid), Path));
        if (document.AssumedEncoding is { } encoding && Logs.Count > 0)
        {
            Note(Codes.AssumedEncoding, Severity.Info, $"the file is not Unicode, and was read as {encoding}.",
                "If its letters look wrong, save it as \"CSV UTF-8\".");
        }

        Notes.AddRange(Logs.Select(log => log.Table.Grid).Distinct().SelectMany(grid => grid.UnclosedQuotes.Select(row => new Diagnostic(
            Codes.UnclosedQuote, Severity.Warning, "a quote opens a cell and is never closed.",
                "It was read as part of the cell. Close or remove it.", new Place(Path.Name, grid.Sheet, row)))));
    }

    private static bool IsEmptyLog(Table table, List<string> named) =>
        table.Headers.Exists(header => header.Has(Sense.Start | Sense.End | Sense.Date | Sense.Day) || named.Exists(header.IsCalled))
        && table.Rows.TrueForAll(row => NonRows.IsNoRow(table, new ColumnPlan(), row)
            || table.Grid.Filled(row).Exists(cell => WordList.NoJob.Has(cell.Cell.Text)))
        && table.Rows.Count(
            row => table.Grid.Filled(row).Count(cell => !cell.Cell.IsBlank && cell.Cell.Text is not ("0" or "00:00:00")) > 1) <= 1;

    private void Account(List<Table> others)
    {
        if (Logs.Count > 0 || EmptyLogs.Count > 0)
        {
            foreach (var table in others)
            {
                // A sheet with a log's headers whose dates cannot be read is a loss, and not a summary.
                var isLog = table.Rows.Count > 0
                    && table.Headers.Exists(
                        header => header.IsWhollyKnown && header.Has(Sense.Start | Sense.Date) && !header.Has(Sense.Never))
                    && table.Headers.Exists(header => header.Has(Sense.Text | Sense.Failure | Sense.Cause | Sense.End))
                    && !table.Headers.Exists(header => header.Has(Sense.Count)) && table.Rows.Exists(row => table.Grid.Filled(row).Count > 2)
                    && !Summaries.IsNamedAsOne(table);
                if (isLog)
                {
                    Notes.Add(NoStart(table));
                }
                else if (!Logs.Exists(log => log.Table.Grid == table.Grid))
                {
                    PassOver(table, "the sheet has no column of jobs' dates");
                }
            }

            return;
        }

        var likeliest = others.Where(table => table.HeaderRow is not null).MaxBy(table => table.Headers.Count(header => header.IsKnown));
        if (likeliest is not null
            && (Path.PromisesTable || (likeliest.Headers.Count(header => header.IsWhollyKnown) >= 3 && likeliest.Rows.Count > 0)))
        {
            Notes.Add(NoStart(likeliest));
        }
        else if (Path.PromisesTable)
        {
            Note(Codes.NotALog, Severity.Error, "the file holds no table with a header row and dates, so it is no log.",
                "It was left out. Move it out of the log folder, or export the log again.");
        }
    }

    private static Diagnostic NoStart(Table table)
    {
        var column = table.Headers.FindIndex(header => header.Has(Sense.Start | Sense.Date));
        var value = column < 0 ? null : table.Rows.Select(row => table[row, column].ToString()).FirstOrDefault(text => text.Length > 0);
        var shown = value is null
            ? ""
            : $" Under \"{table.NameOf(column)}\" stands \"{Spelling.Tidy(value[..Math.Min(value.Length, 60)])}\", which is no date.";
        return new Diagnostic(
            Codes.MissingColumn,
            Severity.Error,
            $"no column gives the date on which each job started. The headers are {table.HeaderList()}.{shown}",
            "If this is no log, move it out of the log folder. If one of these is the start, "
                + SettingText.AddColumns(ColumnRole.Start, column < 0 ? "HEADER" : table.NameOf(column)),
            table.Place);
    }

    private void PassOver(Table table, string why) => Notes.Add(new Diagnostic(
        Codes.PassedOver, Severity.Info, $"{why}, and was passed over.",
            "If it is a log, give it a start and a description for each job, and a sheet name that is no summary's.", table.Place));

    private void Note(string code, Severity severity, string message, string remedy) =>
        Notes.Add(new Diagnostic(code, severity, message, remedy, new Place(Path.Name)));
}
