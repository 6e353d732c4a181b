using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Checks that the logs have the columns that the pipeline file names, and explains a reading that is left with no job.</summary>
internal static class SettingsCheck
{
    /// <summary>A header that no file has is a mistake in the pipeline file. One that some files lack is a change of template.</summary>
    public static List<Diagnostic> MissingColumns(IReadOnlyList<OpenedFile> files, LogSettings settings)
    {
        var tables = files.SelectMany(file => file.Tables).Where(table => table.Width > 0).ToList();
        var logs = files.SelectMany(file => file.Logs).ToList();
        var example = logs.FirstOrDefault()?.Table ?? tables.MaxBy(table => table.Headers.Count(header => header.IsKnown));
        IEnumerable<(string Key, string Name, string Code)> named =
        [
            .. settings.Columns.SelectMany(
                role => role.Value.Select(name => ($"columns: {{{SettingText.Key(role.Key)}: …}}", name, Codes.MissingColumn))),
            .. settings.Keep.Keys.Select(name => ("keep", name, Codes.FilterMisses)),
            .. settings.Drop.Keys.Select(name => ("drop", name, Codes.FilterMisses)),
        ];
        foreach (var log in logs)
        {
            log.Table.Notes.AddRange(
                settings.Columns.Where(role => role.Value.All(name => log.Table.Find(name) < 0))
                    .Select(role => FoundInstead(log, role.Key, role.Value)));
        }

        return example is null ? [] :
        [
            .. named.Where(setting => tables.TrueForAll(table => table.Find(setting.Name) < 0)).Select(setting => new Diagnostic(
                setting.Code,
                Severity.Error,
                $"no log has a column \"{setting.Name}\". The headers here are {example.HeaderList()}.",
                $"In the pipeline file, name one of these in {setting.Key}.",
                example.Place)),
        ];
    }

    /// <summary>
    /// Warns of each value under <c>keep</c> or <c>drop</c> that no row has, and each name under <c>use</c> or <c>skip</c> that no table
    /// has.
    /// </summary>
    public static IEnumerable<Diagnostic> Unmatched(IReadOnlyList<OpenedFile> files, LogSettings settings)
    {
        var logs = files.SelectMany(file => file.Logs).Select(log => log.Table).ToList();
        var tables = files.SelectMany(file => file.Tables).ToList();
        return
        [
            .. settings.Keep.SelectMany(rule => UnmatchedValues("keep", rule.Key, rule.Value, logs)),
            .. settings.Drop.SelectMany(rule => UnmatchedValues("drop", rule.Key, rule.Value, logs)),
            .. UnmatchedTables("use", settings.Use, tables),
            .. UnmatchedTables("skip", settings.Skip, tables),
        ];
    }

    private static IEnumerable<Diagnostic> UnmatchedValues(string key, string header, IReadOnlyList<string> values, List<Table> logs)
    {
        const int MostShown = 8;
        var columns = logs.Select(table => (Table: table, Column: table.Find(header))).Where(found => found.Column >= 0).ToList();
        var cells = columns.SelectMany(found => found.Table.Rows.Select(row => found.Table[row, found.Column]));
        bool IsWritten(string value) => cells.Any(cell => cell.Text.Equals(value.Trim(), StringComparison.OrdinalIgnoreCase));
        foreach (var value in values.Where(value => columns.Count > 0 && value.Length > 0 && !IsWritten(value)))
        {
            var written = cells.Select(cell => cell.ToString()).Where(text => text.Length > 0).Distinct().Take(MostShown);
            yield return new Diagnostic(
                Codes.FilterMisses,
                Severity.Warning,
                $"no row has \"{value}\" under \"{header}\", so that value of {key} does nothing.",
                $"The column has values such as {SettingText.List(written)}. Put quotes round a value that has a #.",
                columns[0].Table.Place with { Column = header });
        }
    }

    private static IEnumerable<Diagnostic> UnmatchedTables(string key, IReadOnlyList<string> names, List<Table> tables) =>
        names.Where(name => !tables.Exists(table => TableNames.IsAmong(table, [name]))).Select(name => new Diagnostic(
            Codes.FilterMisses,
            Severity.Warning,
            $"no sheet or file is called \"{name}\", so that name under {key} does nothing.",
            "Write a sheet's name, a file's path in the log folder, or both as log.xlsx/March."));

    public static Diagnostic NothingToUse(IReadOnlyList<string> paths, Job[] jobs, bool hasLogs)
    {
        var outside = jobs.Where(job => job.Reason == PeriodFilter.Reason).Select(job => job.Entry?.Start).ToList();
        if (outside.Count > 0)
        {
            return new Diagnostic(
                Codes.EmptyPeriod,
                Severity.Error,
                $"no job falls in the period: the logs run from {outside.Min():yyyy-MM-dd} to {outside.Max():yyyy-MM-dd}.",
                "Change or remove period in the pipeline file, or add the logs of that period.");
        }

        if (jobs.FirstOrDefault(job => job.Fate == RowFate.Filtered) is { Fate: not null } filtered)
        {
            return new Diagnostic(
                Codes.FilterMisses,
                Severity.Error,
                $"every row is filtered, as this one is ({filtered.Reason}).",
                "Check the values under keep and drop against the log's.",
                filtered.Log.Table.PlaceOf(filtered.Row));
        }

        var where = string.Join(", ", paths);
        return new Diagnostic(
            Codes.NoLogs,
            Severity.Error,
            hasLogs ? $"the logs in {where} are empty: they hold no job." : $"there is no log in {where}.",
            "Put the maintenance logs there, as .xlsx, .xls or .csv files with a header row and a row for each job.");
    }

    private static Diagnostic FoundInstead(LogTable log, ColumnRole role, IReadOnlyList<string> names)
    {
        var found = log.Plan.Of(role).Select(log.Table.NameOf).ToList();
        return new Diagnostic(
            Codes.GuessedColumn,
            found.Count == 0 ? Severity.Warning : Severity.Info,
            $"there is no column \"{string.Join("\" or \"", names)}\" here, so "
            + (found.Count == 0
                ? $"the rows have no {SettingText.Key(role)}."
                : $"the {SettingText.Key(role)} was taken from \"{string.Join("\" and \"", found)}\"."),
            $"If that is wrong, list the right one of {log.Table.HeaderList()} beside it under columns.",
            log.Table.Place);
    }
}
