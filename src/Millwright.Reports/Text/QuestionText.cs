using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>The open questions, for a terminal.</summary>
public static class QuestionText
{
    /// <summary>The questions under a heading that says whether they make the figures provisional; no line where there is none.</summary>
    public static IReadOnlyList<string> Lines(OpenQuestions open, bool hasPipelineFile)
    {
        var heading = open.IsProvisional ? $"PROVISIONAL. {QuestionWords.WhyProvisional(open)}" : QuestionWords.Title;
        return Under(heading, open, hasPipelineFile);
    }

    /// <summary>The same where no row could be used, so that there are no figures to be provisional.</summary>
    public static IReadOnlyList<string> LinesOfRefusal(OpenQuestions open, bool hasPipelineFile) =>
        Under("The logs cannot be read without an answer.", open, hasPipelineFile);

    private static List<string> Under(string heading, OpenQuestions open, bool hasPipelineFile)
    {
        if (open.All.Count == 0)
        {
            return [];
        }

        var closing = $"{QuestionWords.HowToAnswer(hasPipelineFile)} {QuestionWords.Waiting(open)}";
        return [.. Wrapping.Lines(heading), .. open.Shown.SelectMany(Question), "", .. Wrapping.Lines(closing)];
    }

    private static IEnumerable<string> Question(Question question, int index) =>
    [
        "",
        .. Wrapping.Lines($"{QuestionWords.Numbered(index, question)} {QuestionWords.Where(question)}", first: "", rest: "   "),
        .. question.Options.SelectMany(Option),
    ];

    /// <summary>The lines to paste are never wrapped, so that they can be copied.</summary>
    private static IEnumerable<string> Option(Answer option, int index) =>
    [
        .. Wrapping.Lines(QuestionWords.Lettered(index, option), first: "   ", rest: "      "),
        .. SettingsYaml.Lines(option.Settings).Select(line => "        " + line),
    ];
}
