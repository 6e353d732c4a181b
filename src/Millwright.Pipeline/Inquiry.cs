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
public sealed record Inquiry(LogSurvey Survey, Outcome<CountedLogs> Logs, OpenQuestions Questions)
{
    /// <summary>The questions as a terminal shows them; no line where there is none.</summary>
    public IReadOnlyList<string> QuestionLines(bool hasPipelineFile) =>
        Logs.Succeeded ? QuestionText.Lines(Questions, hasPipelineFile) : QuestionText.LinesOfRefusal(Questions, hasPipelineFile);

    internal static Inquiry Of(
        IReadOnlyList<string> paths, PipelineSettings settings, IReadOnlyList<Correction> corrections, Action<string>? progress)
    {
        var trail = new Trail();
        var survey = LogReader.Survey(paths, settings.Logs, progress);
        if (!trail.Take(survey.Reading, out var reading)
            || !trail.Take(Categoriser.Categorise(reading.Entries, settings.Categories, corrections, settings.Seed), out var categorised)
            || !trail.Take(Counted.Of(categorised.Events, reading.Account, settings.Analysis.Time), out var counted))
        {
            IEnumerable<Question> raised = [.. survey.Questions, .. reading?.Questions ?? []];
            var known = new RunTotals(reading?.Account.Rows ?? default, Figures: default);
            return new Inquiry(survey, Outcome.Failure<CountedLogs>(trail.Diagnostics), OpenQuestions.Of(raised, known));
        }

        IEnumerable<Question> questions = [.. survey.Questions, .. reading.Questions, .. categorised.Questions, .. counted.Questions];
        var logs = Outcome.Success(new CountedLogs(reading, categorised, counted), trail.Diagnostics);
        return new Inquiry(survey, logs, OpenQuestions.Of(questions, RunTotals.Of(reading.Account.Rows, counted.Log)));
    }
}

/// <summary>The logs as read, categorised and counted.</summary>
public sealed record CountedLogs(LogReading Reading, Categorised Categorised, Counted Counted);
