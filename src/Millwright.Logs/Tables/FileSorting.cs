using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Gives one file its logs, and says what became of each of its other tables.</summary>
/// <param name="file">The file.</param>
/// <param name="settings">What the pipeline file says.</param>
/// <param name="assets">The machines that the logs of all the files name.</param>
internal sealed class FileSorting(OpenedFile file, LogSettings settings, HashSet<string> assets)
{
    private const Sense Dates = Sense.Start | Sense.End | Sense.Date | Sense.Day;

    public void Apply(Dictionary<Table, TableVerdict> verdicts)
    {
        var dated = file.Tables.Select(verdicts.GetValueOrDefault).OfType<TableVerdict>().ToList();
        foreach (var verdict in dated.Where(verdict => verdict.IsUsed))
        {
            file.Logs.Add(new LogTable(verdict.Table, verdict.Chosen.Plan) { Verdict = verdict });
        }

        var undated = file.Tables.FindAll(table => !verdicts.ContainsKey(table) && !TableNames.IsAmong(table, settings.Skip));
        file.EmptyLogs.AddRange(undated.Where(IsEmptyLog));
        undated.RemoveAll(file.EmptyLogs.Contains);
        var hasLogs = file.Logs.Count > 0 || file.EmptyLogs.Count > 0;
        var passedOver = dated.Where(verdict => verdict is { IsUsed: false, IsNamed: false });
        file.Notes.AddRange(passedOver.Select(verdict => PassedOver(verdict, hasLogs)));
        if (hasLogs || dated.Count > 0)
        {
            NoteUndated(undated);
        }
        else if (file.Tables.Count == 0 || undated.Count > 0)
        {
            NoteNoLog(undated);
        }

        file.NoteHowItWasRead();
    }

    private bool IsEmptyLog(Table table)
    {
        bool IsLine(int row) => table.Grid.Filled(row).Count(filled => !NonRows.IsFiller(filled.Cell)) > 1;
        bool SaysNoJob(int row) => table.Grid.Filled(row).Exists(filled => WordList.NoJob.Has(filled.Cell.Text));
        var named = settings.Columns.Values.SelectMany(names => names).ToList();
        return table.Headers.Exists(header => header.Has(Dates) || named.Exists(header.IsCalled))
            && table.Rows.TrueForAll(row => NonRows.Of(table, new ColumnPlan(), row) != LineKind.Job || SaysNoJob(row))
            && table.Rows.Count(IsLine) <= 1;
    }

    private Diagnostic PassedOver(TableVerdict verdict, bool hasLogs)
    {
        var reasons = string.Join(", and ", verdict.AsRival.Clues.Select(clue => clue.Says));
        var cause = $"the table looks like {verdict.RivalInWords}, and was passed over: {reasons}.";
        var name = TableNames.Apart(verdict.Table, []);
        var remedy = $"If it is a log, {SettingText.AddUnderLogs($"use: {SettingText.List([name])}")}";
        if (assets.Count == 0 && !hasLogs)
        {
            return new Diagnostic(Codes.NotALog, Severity.Error, cause, $"A log has a row for each job. {remedy}", verdict.Table.Place);
        }

        // A workbook has its summaries, but a whole file in the log folder was meant to be read.
        var isExpected = hasLogs || verdict.Rival == TableKind.Register;
        return new Diagnostic(Codes.PassedOver, isExpected ? Severity.Info : Severity.Warning, cause, remedy, verdict.Table.Place);
    }

    private void NoteUndated(List<Table> undated)
    {
        foreach (var table in undated)
        {
            if (HasHeadersOfLog(table) && !IsRegister(table) && IsLikeTheLogs(table))
            {
                file.Notes.Add(NoStart(table));
            }
            else if (!file.Logs.Exists(log => log.Table.Grid.Sheet == table.Grid.Sheet)
                && table == undated.Find(other => other.Grid == table.Grid))
            {
                file.Notes.Add(WithoutDates(table));
            }
        }
    }

    private void NoteNoLog(List<Table> undated)
    {
        var likeliest = undated.Where(table => table.HeaderRow is not null).MaxBy(table => table.Headers.Count(header => header.IsKnown));
        var looksLikeLog = likeliest is { Rows.Count: > 0 } && likeliest.Headers.Count(header => header.IsWhollyKnown) >= 3;
        var isNamedSummary = TableNames.SaysSummary(Path.GetFileNameWithoutExtension(file.Path.Name));
        if (likeliest is not null && assets.Count > 0 && (IsRegister(likeliest) || isNamedSummary))
        {
            file.Notes.Add(WithoutDates(likeliest));
        }
        else if (likeliest is not null && (file.Path.PromisesTable || looksLikeLog))
        {
            file.Notes.Add(NoStart(likeliest));
        }
        else if (file.Path.PromisesTable && file.IsOpen && !file.Errors.Any())
        {
            file.Notes.Add(new Diagnostic(
                Codes.NotALog,
                Severity.Error,
                "the file holds no table with a header row and dates, so it is no log.",
                "It was left out. Move it out of the log folder, or export the log again.",
                new Place(file.Path.Name)));
        }
    }

    private bool IsLikeTheLogs(Table table) =>
        file.Logs.Count == 0 || file.Logs.Exists(log => TableNames.HaveLikeHeaders(table, log.Table));

    private bool IsRegister(Table table)
    {
        var evidence = TableEvidence.AsRegister(new RowSample([table], RowSample.ToGlance), Register.Of(table, assets) is not null);
        var speaksOfStops = table.Headers.Exists(header => header.Has(Sense.Failure | Sense.Cause | Sense.Duration));
        return !speaksOfStops && (evidence.Has(Clues.Tables.DescribesAssets) || evidence.Has(Clues.Tables.ListsLoggedAssets));
    }

    /// <summary>A sheet with a log's headers whose dates cannot be read is a loss, and not a summary.</summary>
    private static bool HasHeadersOfLog(Table table)
    {
        var date = table.Headers.FindIndex(header =>
            header.IsWhollyKnown && header.Has(Sense.Start | Sense.Date) && !header.Has(Sense.Never));
        return date >= 0
            && table.Headers.Exists(header => header.Has(Sense.Text | Sense.Failure | Sense.Cause | Sense.End))
            && !table.Headers.Exists(header => header.Has(Sense.Count))
            && table.Rows.Exists(row => table.Grid.Filled(row).Count > 2 && !NonRows.IsFiller(table[row, date]))
            && !TableNames.SaysSummary(table);
    }

    private Diagnostic WithoutDates(Table table) => new(
        Codes.PassedOver,
        Severity.Info,
        IsRegister(table)
            ? "the table looks like a list of equipment, and gave no jobs."
            : "the sheet has no column of jobs' dates, and was passed over.",
        "If it is a log, give each job a date.",
        table.Place);

    private static Diagnostic NoStart(Table table)
    {
        const int LongestShown = 60;
        var column = table.Headers.FindIndex(header => header.Has(Sense.Start | Sense.Date));
        var value = column < 0 ? null : table.Rows.Select(row => table[row, column].ToString()).FirstOrDefault(text => text.Length > 0);
        var opening = value?[..Math.Min(value.Length, LongestShown)];
        var shown = opening is null ? "" : $" Under \"{table.NameOf(column)}\" stands \"{Spelling.Tidy(opening)}\", which is no date.";
        return new Diagnostic(
            Codes.MissingColumn,
            Severity.Error,
            $"no column gives the date on which each job started. The headers are {table.HeaderList()}.{shown}",
            "If this is no log, move it out of the log folder. If one of these is the start, "
                + SettingText.AddColumns(ColumnRole.Start, column < 0 ? "HEADER" : table.NameOf(column)),
            table.Place);
    }
}
