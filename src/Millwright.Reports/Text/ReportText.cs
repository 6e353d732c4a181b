using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Page one in a few lines, for a terminal.</summary>
public static class ReportText
{
    /// <summary>A provisional run opens with its questions, and any other ends with them.</summary>
    public static IEnumerable<string> Lines(Results results)
    {
        var questions = QuestionText.Lines(results.Questions, hasPipelineFile: results.Run.Settings.Length > 0);
        if (questions.Count == 0)
        {
            return Findings(results);
        }

        return results.Questions.IsProvisional ? [.. questions, "", .. Findings(results)] : [.. Findings(results), "", .. questions];
    }

    private static IEnumerable<string> Findings(Results results) =>
    [
        $"{results.Name}: {PageOne.Period(results.Log)}",
        $"{QuestionWords.Marked(PageOne.Scope(results.Log), results.Questions)}.",
        .. Wrapping.Lines(PageOne.Rows(results.Data)),
        "",
        .. PageOne.KeyFigures(results.Log).Select(figure => QuestionWords.Marked(Line(figure), results.Questions)),
        .. Wrapping.Lines(PageOne.Basis(results)),
        "",
        .. Wrapping.Lines($"{results.Advice.Headline} {results.Advice.Text}"),
        .. Changes(results.Run.Changes),
    ];

    private static IEnumerable<string> Changes(IReadOnlyList<string> changes) =>
        changes.Count == 0 ? [] : ["", .. Wrapping.Lines(string.Join(' ', changes))];

    private static string Line(KeyFigure figure) => $"  {figure.Measure.Name,-13} {figure.Print(figure.Whole)}";
}
