using Millwright.Analysis;
using Millwright.Categories;
using Millwright.Core;
using Millwright.Logs;

namespace Millwright.Pipeline;

/// <summary>Calls the stages in order. Nothing here writes a file.</summary>
public static class Stages
{
    /// <summary>From the log folder to the results that every report shows.</summary>
    public static Outcome<Results> Compute(PipelineSettings settings, RunRecord run, Action<string> progress) =>
        Attempt(settings, run, progress).Results;

    /// <summary>As <see cref="Compute"/>, with the open questions also where there are no results.</summary>
    public static (Outcome<Results> Results, OpenQuestions Questions) Attempt(PipelineSettings settings, RunRecord run, Action<string> progress)
    {
        var trail = new Trail();
        if (!trail.Take(UserWorkbooks.Corrections(settings), out var corrections)
            || !trail.Take(UserWorkbooks.WithPolicies(settings), out var analysis))
        {
            return (Outcome.Failure<Results>(trail.Diagnostics), OpenQuestions.None);
        }

        var inquiry = Inquiry.Of([settings.LogFolder], settings, corrections, progress);
        if (!trail.Take(inquiry.Logs, out var logs)
            || !trail.Take(Analyser.Analyse(settings.Name, logs.Counted, logs.Categorised.Account.Categories, analysis, progress), out var found)
            || !trail.Take(ListedModels.Solve(settings, found.Laws, progress), out var models))
        {
            return (Outcome.Failure<Results>(trail.Diagnostics), inquiry.Questions);
        }

        var results = new Results
        {
            Name = settings.Name,
            Run = run,
            Log = found.Log,
            Stations = found.Stations,
            StationChecks = found.StationChecks,
            Studies = found.Studies,
            Models = models,
            Advice = found.Advice,
            BackTest = found.BackTest,
            Events = logs.Categorised.Events,
            Data = logs.Reading.Account,
            Categorisation = logs.Categorised.Account,
            Diagnostics = trail.Diagnostics,
        };
        return (Outcome.Success(results.With(inquiry.Questions), trail.Diagnostics), inquiry.Questions);
    }

    /// <summary>The stages that raise questions, on some files or folders. Corrections that cannot be read are left for a run to report.</summary>
    public static Inquiry Check(IReadOnlyList<string> paths, PipelineSettings settings, Action<string>? progress = null) =>
        Inquiry.Of(paths, settings, UserWorkbooks.Corrections(settings).Value ?? [], progress);

    /// <summary>The first two stages alone, on some files or folders.</summary>
    public static Outcome<CleanLog> Read(IReadOnlyList<string> paths, PipelineSettings settings, Action<string>? progress = null)
    {
        var trail = new Trail();
        return trail.Take(UserWorkbooks.Corrections(settings), out var corrections)
            && trail.Take(LogReader.Read(paths, settings.Logs, progress), out var logs)
            && trail.Take(Categoriser.CategoriesOf(logs.Entries, settings.Categories, corrections, settings.Seed), out var categories)
            ? Outcome.Success(new CleanLog(logs, categories), trail.Diagnostics)
            : Outcome.Failure<CleanLog>(trail.Diagnostics);
    }

    /// <summary>
    /// Whether a stage failed on what the user told it (the pipeline file, a model, a workbook of theirs), and not on the logs
    /// (MW1xx) or their timeline (MW5xx). The last error is the one that stopped the run.
    /// </summary>
    public static bool IsWrongCall(IEnumerable<Diagnostic> diagnostics) =>
        diagnostics.LastOrDefault(d => d.Severity == Severity.Error)?.Code is [_, _, not ('1' or '5'), ..];
}

/// <summary>The logs as read, and the category of each entry.</summary>
public sealed record CleanLog(LogReading Reading, IReadOnlyList<Category> Categories);
