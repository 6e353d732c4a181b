using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>Questions: what the logs leave open, with each answer's lines for the pipeline file.</summary>
internal static class QuestionsSheet
{
    public static void Write(SheetWriter sheet, Results results)
    {
        var open = results.Questions;
        if (open.All.Count == 0)
        {
            sheet.SayWhyEmpty("The logs leave nothing open that could move the figures by a hundredth.");
            return;
        }

        sheet.Widths(46, 17, 56).Title(QuestionWords.Title);
        if (open.IsProvisional)
        {
            sheet.Paragraph($"{QuestionWords.Provisional}. {QuestionWords.WhyProvisional(open)}", Look.Caution);
        }

        List(sheet, results, answerSpan: 1, lineSpan: 1);
    }

    /// <summary>The questions at the cursor. The spans are the sheet's columns that an answer's text and its lines take.</summary>
    public static void List(SheetWriter sheet, Results results, int answerSpan, int lineSpan)
    {
        sheet.Paragraph($"{QuestionWords.HowToAnswer(results)} {QuestionWords.Waiting(results.Questions)}".TrimEnd(), Look.Note);
        foreach (var (index, question) in results.Questions.Shown.Index())
        {
            sheet.Row++;
            var heading = $"{QuestionWords.Numbered(index, question)} {QuestionWords.Where(question)}".TrimEnd();
            sheet.Paragraph(heading, Look.Strong, scale: 1.1);
            sheet.Table(
                question.Options.SelectMany(Rows),
                new("Answer", row => row.Answer) { Span = answerSpan },
                new("Under the key", row => row.Under is null ? null : $"{row.Under}:"),
                new("Add this line", row => row.Line) { Span = lineSpan });
        }
    }

    /// <summary>A row for each line, so that a cell can be copied as it is.</summary>
    private static IEnumerable<(string Answer, string? Under, string Line)> Rows(Answer option, int index) =>
        SettingsYaml.Entries(option.Settings).DefaultIfEmpty((Under: null, Line: ""))
            .Select((entry, row) => (row == 0 ? QuestionWords.Lettered(index, option) : "", entry.Under, entry.Line));
}
