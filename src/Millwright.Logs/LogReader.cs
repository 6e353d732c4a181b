using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Reads a plant's logs as they are, and accounts for every row.</summary>
public static class LogReader
{
    private const int ExampleRows = 3;

    /// <summary>Reads files and folders. It fails where no job can be used, or the settings name a column that no log has.</summary>
    public static Outcome<LogReading> Read(IReadOnlyList<string> paths, LogSettings settings, Action<string>? progress = null) =>
        Run(paths, settings, progress, isExplained: false).Reading;

    /// <summary>Reads as <see cref="Read"/> does, and says how each table was read.</summary>
    public static LogSurvey Survey(IReadOnlyList<string> paths, LogSettings settings, Action<string>? progress = null) =>
        Run(paths, settings, progress, isExplained: true);

    /// <summary>The full paths of the files in a folder that <see cref="Read"/> would open.</summary>
    public static IReadOnlyList<string> FilesIn(string folder, LogSettings settings) =>
        LogFolder.List(folder, settings).Files.ConvertAll(file => file.FullPath);

    private static LogSurvey Run(IReadOnlyList<string> paths, LogSettings settings, Action<string>? progress, bool isExplained)
    {
        var listed = LogFolder.ListAll(paths, settings);
        if (!listed.Succeeded)
        {
            return new LogSurvey(Outcome.Failure<LogReading>(listed.Diagnostics), []);
        }

        progress?.Invoke(listed.Value.Count == 1 ? $"Reading {listed.Value[0].Name}" : $"Reading {listed.Value.Count:N0} files");
        var opened = new OpenedFile[listed.Value.Count];
        Parallel.For(0, opened.Length, new ParallelOptions { MaxDegreeOfParallelism = Environment.ProcessorCount },
            i => opened[i] = OpenedFile.Open(listed.Value[i], settings));
        var sorting = Sorting.Of(opened, settings);
        var files = Array.FindAll(opened, file => file.IsLog);
        if (SettingsCheck.MissingColumns(files, settings) is { Count: > 0 } missing)
        {
            return new LogSurvey(Outcome.Failure<LogReading>(missing), []);
        }

        var logs = files.SelectMany(file => file.Logs).ToList();
        TableConventions.Decide(logs, settings);
        var readable = logs.FindAll(log => log.Faults.Count == 0);
        List<Diagnostic> notes = [.. ImpliedNames.Apply(files, settings), .. SettingsCheck.Unmatched(opened, settings)];
        var jobs = RowReader.ReadAll(readable, settings);
        var assets = new AssetSpellings(jobs, settings);
        var entries = Merge(jobs, assets, settings, notes);
        var accounting = new Accounting(files, jobs);

        var ofColumns = sorting.Templates.SelectMany(template => new ColumnQuestions(template).All()).ToList();
        List<Question> questions =
        [
            .. ofColumns,
            .. TableQuestions.Of(sorting.Verdicts),
            .. ConventionQuestions.Of(logs, entries, settings),
            .. AliasQuestion.Of(assets.Aliases),
        ];
        notes =
        [
            .. opened.SelectMany(file =>
                file.Notes.Concat(file.Logs.SelectMany(log => log.Faults.Count > 0 ? log.Faults : log.Table.Notes))),
            .. sorting.Templates.SelectMany(template => ChoiceNotes.Of(template.Chosen)),
            .. ofColumns.Where(question => question is { Weight: QuestionWeight.ByStake, Stake: not (0, 0, 0) }).Select(ChoiceNotes.Of),
            .. DurationNotes.Of(jobs, readable, entries),
            .. notes,
        ];
        var tables = isExplained ? Explain(files, jobs, accounting) : [];
        if (entries.Count == 0)
        {
            var isExplainedAlready = notes.Exists(note => note.Severity == Severity.Error)
                && !Array.Exists(jobs, job => job.Fate == RowFate.Filtered);
            notes.AddRange(isExplainedAlready ? [] : [SettingsCheck.NothingToUse(paths, jobs, files.Length > 0)]);
            return new LogSurvey(Outcome.Failure<LogReading>(notes), tables) { Questions = questions };
        }

        var others = opened.SelectMany(file => file.Tables).Except(logs.Select(log => log.Table));
        var reading = new LogReading(entries, AssetDetails.AddTo(accounting.Account(), jobs, others)) { Questions = questions };
        return new LogSurvey(Outcome.Success(reading, notes), tables) { Questions = questions };
    }

    /// <summary>Settles the fate of each row in the light of all the others, and gives the used ones in order of start.</summary>
    private static List<LogEntry> Merge(Job[] jobs, AssetSpellings assets, LogSettings settings, List<Diagnostic> notes)
    {
        var order = StartOrder.Of(jobs);
        StrayYears.Reject(jobs, order, settings.Period);
        notes.AddRange(Duplicates.Remove(jobs, order));
        PeriodFilter.Apply(jobs, settings, assets);
        notes.AddRange(assets.Unify(jobs));
        var entries = new List<LogEntry>(order.Length);
        foreach (var job in order)
        {
            if (jobs[job] is { Fate: null, Entry: { } entry })
            {
                entries.Add(entry);
            }
        }

        return entries;
    }

    private static List<TableChoices> Explain(OpenedFile[] files, Job[] jobs, Accounting accounting)
    {
        var used = jobs.Where(job => job.Fate is null).ToLookup(job => job.Log, job => job.Entry);
        return
        [
            .. files.SelectMany(file => file.Logs.Select(
                log => TableChoices.Of(file, log, accounting.RowsOf([log]), [.. used[log].OfType<LogEntry>().Take(ExampleRows)]))),
        ];
    }
}
