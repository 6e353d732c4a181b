using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>The sentences round the questions, which the terminal, the PDF, the workbook and <c>init</c> share.</summary>
public static class QuestionWords
{
    public const string Title = "Questions";

    internal const string Provisional = "Provisional";

    /// <summary>Why the figures are provisional.</summary>
    public static string WhyProvisional(OpenQuestions open)
    {
        var which = open.Decisive switch
        {
            1 when open.All.Count == 1 => "this question",
            1 => "the first question",
            _ when open.Decisive >= open.Shown.Count => "any of these questions",
            _ => $"any of the first {open.Decisive} questions",
        };
        return $"The answer to {which} could change the figures by more than a tenth.";
    }

    /// <summary>Such as "2. Are they breakdowns?", on one line.</summary>
    public static string Numbered(int index, Question question) => $"{index + 1}. {OneLine(question.Text)}";

    /// <summary>Such as "a) No: production stops (assumed)", on one line.</summary>
    public static string Lettered(int index, Answer option) =>
        $"{Letter(index)}) {OneLine(option.Text)}{(option.IsAssumed ? " (assumed)" : "")}";

    /// <summary>An option's letter, or past z its number.</summary>
    public static string Letter(int index) => 'a' + index <= 'z' ? $"{(char)('a' + index)}" : $"{index + 1}";

    /// <summary>Where it arose; empty where it has no place, or names it itself.</summary>
    public static string Where(Question question) =>
        question.Place.File is { } file && !question.Text.Contains(file, StringComparison.Ordinal) ? OneLine($"See {question.Place}.") : "";

    /// <summary>How many questions are not shown; empty where all are.</summary>
    public static string Waiting(OpenQuestions open) => (open.All.Count - open.Shown.Count) switch
    {
        0 => "",
        var more => $"{Numbers.Count(more, "more question waits", "more questions wait")} until these are answered.",
    };

    internal static string HowToAnswer(bool hasPipelineFile) =>
        "To answer, add one answer's lines to the pipeline file, and run again. "
        + "Where the file has a key already, add to what stands under it."
        + (hasPipelineFile ? "" : " “millwright init FOLDER” writes a pipeline file.");

    internal static string HowToAnswer(Results results) => HowToAnswer(results.Run.Settings.Length > 0);

    /// <summary>A figure's name, marked where the run is provisional.</summary>
    internal static string Marked(string name, OpenQuestions open) => open.IsProvisional ? $"{name} (provisional)" : name;

    private static string OneLine(string text) => text.ReplaceLineEndings(" ");
}
