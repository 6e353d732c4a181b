using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports;

namespace Millwright.Pipeline.Publishing;

/// <summary>One run from end to end: takes the lock, computes, publishes, and keeps the folder in order.</summary>
/// <param name="settings">What to run.</param>
/// <param name="options">How.</param>
/// <param name="clock">Gives the run's stamp, and tells whether the logs are overdue.</param>
/// <param name="progress">Is told of each step.</param>
public sealed class PipelineRun(PipelineSettings settings, RunOptions options, TimeProvider clock, Action<string> progress)
{
    private readonly ReportsFolder _folder = new(settings.ReportsFolder);

    /// <summary>Runs. A request to stop is heeded between steps, up to the moment when the reports are written.</summary>
    /// <exception cref="OperationCanceledException">It was stopped, and published nothing.</exception>
    public RunOutcome Execute(CancellationToken stop = default)
    {
        try
        {
            using var held = FolderLock.Take(_folder);
            return held is null ? new RunOutcome(RunStatus.Locked, [RunDiagnostics.Locked(_folder.Root)]) : Execute(held, stop);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return Unwritable(error);
        }
    }

    private RunOutcome Execute(FolderLock held, CancellationToken stop)
    {
        var publisher = new Publisher(_folder, UnixFolders.TryExchange);
        var tidied = publisher.Tidy();
        RunLog? log = null;
        try
        {
            var record = new RunRecord(clock.GetLocalNow(), Product.Version, settings.Seed)
            {
                Inputs = RunInputs.Record(settings),
                Settings = settings.Text,
            };
            var outcome = options.IfChanged ? Reuse(publisher, record) : null;
            if (outcome is null)
            {
                var stamp = RunStamp.Next(_folder, record.At.DateTime);
                log = new RunLog(_folder, stamp, clock);
                log.Write($"Version {Product.Version}, seed {settings.Seed}: {settings.File ?? settings.LogFolder}");
                outcome = Build(publisher, record, stamp, log, stop);
                log.Write([.. tidied, .. outcome.Diagnostics]);
                if (outcome.Results?.Questions is { IsProvisional: true } open)
                {
                    log.Write($"The figures are provisional: {open.All[0].Text}");
                }

                log.Write(outcome.Folder is null ? "Nothing was published." : $"Published to {_folder.Run(stamp)}");
            }

            return outcome with { Diagnostics = [.. tidied, .. outcome.Diagnostics], HasPipelineFile = settings.File is not null };
        }
        catch (Exception error) when (log is not null)
        {
            log.Write(stop.IsCancellationRequested ? "Stopped on request." : error.ToString());
            stop.ThrowIfCancellationRequested();
            throw;
        }
        finally
        {
            log?.Dispose();
            log?.Prune(settings.KeepRuns);
            publisher.Tidy();
            if (held.IsFirst && publisher.Newest is null)
            {
                log?.Discard();
                held.Withdraw();
            }
        }
    }

    /// <summary>
    /// The last run, where it can stand for this one. Logs that have fallen overdue since are a change: page one must say so.
    /// </summary>
    private RunOutcome? Reuse(Publisher publisher, RunRecord record)
    {
        if (publisher.Newest is not { Digest: var last } run || last.Key != RunInputs.Key(settings, record))
        {
            return null;
        }

        var hasFallenOverdue = DayOf(last.Record) < last.OverdueOn && last.OverdueOn <= DayOf(record);
        if (hasFallenOverdue)
        {
            return null;
        }

        if (publisher.IsLatest(run))
        {
            return WithFolder(new RunOutcome(RunStatus.Unchanged, []), run.Stamp);
        }

        return publisher.IsIntact(run) ? WithFolder(new RunOutcome(RunStatus.Unchanged, publisher.MakeLatest(run)), run.Stamp) : null;
    }

    private RunOutcome Build(Publisher publisher, RunRecord record, string stamp, RunLog log, CancellationToken stop)
    {
        StageResult<Results> attempt;
        OpenQuestions questions;
        try
        {
            (attempt, questions) = Stages.Attempt(settings, record, Step);
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return new RunOutcome(RunStatus.UnusableInput, [RunDiagnostics.FileFault(error)]);
        }

        var computed = attempt.Outcome;
        if (!computed.Succeeded)
        {
            var status = attempt.AtFault == InputKind.Settings ? RunStatus.WrongSettings : RunStatus.UnusableInput;
            return new RunOutcome(status, computed.Diagnostics) { Blocking = questions.Blocking };
        }

        var (results, digest) = WithChangesAndFreshness(publisher.Newest?.Digest, computed.Value);
        Step("Writing the reports");
        List<Diagnostic> diagnostics = [.. results.Diagnostics];
        try
        {
            diagnostics.AddRange(publisher.Publish(stamp, FilesOf(results, diagnostics.AddRange), digest));
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return Unwritable(error);
        }

        publisher.Prune(settings.KeepRuns);
        diagnostics.AddRange(BlankCorrections.Offer(
            _folder, settings.CorrectionsFile, stream => CorrectionsWorkbook.WriteEmpty(stream, results.Categorisation.Categories)));
        diagnostics.AddRange(CallAfterRun(stamp, log, stop));
        var leftOutFile = results.Data.Files.Any(file => file.LeftOutBecause is not null);
        var failsStrictRun = options.Strict && diagnostics.Any(diagnostic => diagnostic.Severity >= Severity.Warning);
        var published = leftOutFile || failsStrictRun ? RunStatus.PublishedInPart : RunStatus.Published;
        return WithFolder(new RunOutcome(published, diagnostics) { Results = results }, stamp);

        void Step(string step)
        {
            stop.ThrowIfCancellationRequested();
            log.Step(step);
            progress(step);
        }
    }

    private IReadOnlyList<Diagnostic> CallAfterRun(string stamp, RunLog log, CancellationToken stop)
    {
        if (settings.AfterRun is not [var program, ..])
        {
            return [];
        }

        log.Write($"Calling {program}");
        progress($"Calling {program}");
        var afterRun = new AfterRun(settings.AfterRun, Path.GetDirectoryName(settings.File) ?? _folder.Root, AfterRun.DefaultLimit);
        return afterRun.Call(_folder.Run(stamp), line => log.Write($"{program}: {line}"), stop);
    }

    private RunOutcome WithFolder(RunOutcome outcome, string stamp) =>
        outcome.LatestIsBehind
            ? outcome with { Status = RunStatus.PublishedInPart, Folder = _folder.Run(stamp) }
            : outcome with { Folder = _folder.Latest };

    /// <summary>Adds what only the last run and the clock can tell: what has changed, and whether a log is overdue.</summary>
    private (Results, RunDigest) WithChangesAndFreshness(RunDigest? last, Results results)
    {
        var today = DayOf(results.Run);
        var eventDays = results.Events.Select(job => DateOnly.FromDateTime(job.Entry.Start.DateTime));
        var coveredMonths = results.Data.Files.SelectMany(file => file.Months);
        var newest = Freshness.NewestDay(eventDays, coveredMonths, today);
        var freshness = Freshness.Of(newest, today, settings.OverdueDays, wereArriving: last?.OverdueOn is not null);
        var digest = new RunDigest(
            results.Run, RunInputs.Key(settings, results.Run), results.Events.Count,
            results.Log.Whole.Availability.Value, results.Advice.Policy, freshness.OverdueOn);
        var run = results.Run with { Changes = last is null ? [] : Changes.Between(last, digest) };
        var diagnostics = freshness.Diagnostic is { } late ? [late, .. results.Diagnostics] : results.Diagnostics;
        return (results with { Run = run, Diagnostics = diagnostics }, digest);
    }

    /// <summary>The slowest first, so that the cores finish together.</summary>
    private static ReportFile[] FilesOf(Results results, Action<IEnumerable<Diagnostic>> warn) =>
    [
        new(ReportsFolder.Workbook, stream => ReportWorkbook.Write(results, stream)),
        new(ReportsFolder.Pdf, stream => warn(ReportPdf.Write(results, stream))),
        new(ReportsFolder.Events, stream => EventsCsv.Write(results.Events, stream)),
        new(ReportsFolder.Results, stream => ResultsJson.Write(results, stream)),
    ];

    private static DateOnly DayOf(RunRecord record) => DateOnly.FromDateTime(record.At.DateTime);

    private RunOutcome Unwritable(Exception error) => new(RunStatus.Unwritable, [RunDiagnostics.CannotPublish(_folder.Root, error)]);
}
