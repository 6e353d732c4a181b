using Millwright.Analysis;
using Millwright.Categories;
using Millwright.Core;
using Millwright.Logs;
using Millwright.Reports;

namespace Millwright.Pipeline;

/// <summary>
/// The stages that raise questions: read, categorise and count. <c>run</c>, <c>check</c> and <c>init</c> all go through here, so that
/// they ask the same.
/// </summary>
/// <param name="Survey">How the logs were read.</param>
/// <param name="Logs">What they hold, with the diagnostics of all three stages.</param>
/// <param name="Questions">What they leave open, also where they could not be used.</param>
public sealed record Inquiry(LogSurvey Survey, StageResult<CountedLogs> Logs, OpenQuestions Questions)
{
    /// <summary>The questions as a terminal shows them; no line where there is none.</summary>
    public IReadOnlyList<string> QuestionLines(bool hasPipelineFile) =>
        Logs.Outcome.Succeeded ? QuestionText.Lines(Questions, hasPipelineFile) : QuestionText.LinesOfRefusal(Questions, hasPipelineFile);

    internal static Inquiry Of(
        IReadOnlyList<string> paths, PipelineSettings settings, IReadOnlyList<Correction> corrections, Action<string>? progress)
    {
        var survey = LogReader.Survey(paths, settings.Logs, progress);
        var counting = Count(survey, settings, corrections);
        if (counting.Outcome.Value is not var (reading, categorised, counted))
        {
            var read = survey.Reading.Value;
            IEnumerable<Question> raised = [.. survey.Questions, .. read?.Questions ?? []];
            var known = new RunTotals(read?.Account.Rows ?? default, Figures: default);
            return new Inquiry(survey, counting, OpenQuestions.Of(raised, known));
        }

        IEnumerable<Question> questions = [.. survey.Questions, .. reading.Questions, .. categorised.Questions, .. counted.Questions];
        return new Inquiry(survey, counting, OpenQuestions.Of(questions, RunTotals.Of(reading.Account.Rows, counted.Log)));
    }

    private static StageResult<CountedLogs> Count(LogSurvey survey, PipelineSettings settings, IReadOnlyList<Correction> corrections)
    {
        var stages = new StageSequence();
        if (!stages.Take(survey.Reading, InputKind.Logs, out var reading))
        {
            return stages.Failure<CountedLogs>();
        }

        var categorising = Categoriser.Categorise(reading.Entries, settings.Categories, corrections, settings.Seed);
        if (!stages.Take(categorising, InputKind.Settings, out var categorised))
        {
            return stages.Failure<CountedLogs>();
        }

        var counting = Counted.Of(categorised.Events, reading.Account, settings.Analysis.Time);
        return stages.Take(counting, InputKind.Logs, out var counted)
            ? stages.Success(new CountedLogs(reading, categorised, counted))
            : stages.Failure<CountedLogs>();
    }
}

/// <summary>The logs as read, categorised and counted.</summary>
public sealed record CountedLogs(LogReading Reading, Categorised Categorised, Counted Counted);
