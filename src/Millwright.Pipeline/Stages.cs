using Millwright.Analysis;
using Millwright.Categories;
using Millwright.Core;
using Millwright.Logs;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>Calls the stages in order. Nothing here writes a file.</summary>
public static class Stages
{
    /// <summary>From the log folder to the results that every report shows.</summary>
    public static Outcome<Results> Compute(PipelineSettings settings, RunRecord run, Action<string> progress) =>
        Attempt(settings, run, progress).Results.Outcome;

    /// <summary>As <see cref="Compute"/>, with the open questions also where there are no results.</summary>
    public static (StageResult<Results> Results, OpenQuestions Questions) Attempt(
        PipelineSettings settings, RunRecord run, Action<string> progress)
    {
        var stages = new StageSequence();
        if (!stages.Take(UserWorkbooks.Corrections(settings), InputKind.Settings, out var corrections)
            || !stages.Take(UserWorkbooks.WithPolicies(settings), InputKind.Settings, out var analysis))
        {
            return (stages.Failure<Results>(), OpenQuestions.None);
        }

        var inquiry = Inquiry.Of([settings.LogFolder], settings, corrections, progress);
        if (!stages.Take(inquiry.Logs, out var logs))
        {
            return (stages.Failure<Results>(), inquiry.Questions);
        }

        var categories = logs.Categorised.Account.Categories;
        var analysed = Analyser.Analyse(settings.Name, logs.Counted, categories, analysis, WarningWords.ToDiagnostic, progress);
        if (!stages.Take(analysed, InputKind.Settings, out var found)
            || !stages.Take(ListedModels.Solve(settings, found.Laws, progress), out var models))
        {
            return (stages.Failure<Results>(), inquiry.Questions);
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
            Diagnostics = stages.Diagnostics,
        };
        return (stages.Success(results.With(inquiry.Questions)), inquiry.Questions);
    }

    /// <summary>
    /// The stages that raise questions, on some files or folders. Corrections that cannot be read are left for a run to report.
    /// </summary>
    public static Inquiry Check(IReadOnlyList<string> paths, PipelineSettings settings, Action<string>? progress = null) =>
        Inquiry.Of(paths, settings, UserWorkbooks.Corrections(settings).Value ?? [], progress);

    /// <summary>The first two stages alone, on some files or folders.</summary>
    public static StageResult<CleanLog> Read(IReadOnlyList<string> paths, PipelineSettings settings, Action<string>? progress = null)
    {
        var stages = new StageSequence();
        if (!stages.Take(UserWorkbooks.Corrections(settings), InputKind.Settings, out var corrections)
            || !stages.Take(LogReader.Read(paths, settings.Logs, progress), InputKind.Logs, out var logs))
        {
            return stages.Failure<CleanLog>();
        }

        var categorised = Categoriser.CategoriesOf(logs.Entries, settings.Categories, corrections, settings.Seed);
        return stages.Take(categorised, InputKind.Settings, out var categories)
            ? stages.Success(new CleanLog(logs, categories))
            : stages.Failure<CleanLog>();
    }
}

/// <summary>The logs as read, and the category of each entry.</summary>
public sealed record CleanLog(LogReading Reading, IReadOnlyList<Category> Categories);
