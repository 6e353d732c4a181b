using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>The open questions: on page one as far as they fit, and in a section of their own if they may not all fit there.</summary>
internal static class QuestionsSection
{
    /// <summary>Page one always has room for one question of so many characters, with its options and their lines.</summary>
    private const int ShortQuestion = 900;

    private const int MostOptionsOfShortQuestion = 4;

    /// <summary>The lines that a question's text may take on page one where its options do not follow.</summary>
    private const int BriefLines = 2;

    private static readonly TextStyle OptionStyle = TextStyle.Cell with { Leading = 1.38 };

    public static IEnumerable<PageBlock> Of(Results results)
    {
        var open = results.Questions;
        if (open.All.Count <= AlwaysInFull(open))
        {
            return [];
        }

        var why = open.IsProvisional ? QuestionWords.WhyProvisional(open) : "The figures stand, but an answer would make them truer.";
        return
        [
            new Heading(QuestionWords.Title, 1),
            Paragraph.Intro($"{why} {QuestionWords.HowToAnswer(results)}"),
            .. open.Shown.SelectMany((question, index) => InFull(question, index, gap: 10)),
            Paragraph.Note(QuestionWords.Waiting(open)),
        ];
    }

    /// <summary>How many questions page one shows with their options, whatever else it must shed.</summary>
    public static int AlwaysInFull(OpenQuestions open) => open.All is [var first, ..] && IsShort(first) ? 1 : 0;

    /// <summary>What a provisional report opens with.</summary>
    public static Panel Opening(Results results, QuestionRoom room) => new(
    [
        new Paragraph(QuestionWords.Provisional.ToUpperInvariant()) { Style = TextStyle.Small.Strong.In(Palette.Amber) },
        new Paragraph(QuestionWords.WhyProvisional(results.Questions)) { Style = TextStyle.Topic, Gap = 2 },
        .. OnPageOne(results, room),
    ])
    {
        IsCaution = true,
    };

    public static IEnumerable<PageBlock> OnPageOne(Results results, QuestionRoom room)
    {
        var shown = results.Questions.Shown;
        IEnumerable<PageBlock> Asked(Question question, int index) =>
            index < room.InFull ? InFull(question, index, gap: 5) : [Text(question, index, gap: 5) with { MostLines = BriefLines }];
        var closing = room.InFull < shown.Count
            ? $"The section “{QuestionWords.Title}” has {Numbers.Count(shown.Count, "question")} in full, "
                + "with the lines for the pipeline file."
            : QuestionWords.HowToAnswer(results);
        return [.. shown.Take(room.Listed).SelectMany(Asked), Paragraph.Note(closing)];
    }

    private static bool IsShort(Question question)
    {
        var options = question.Options.Sum(option => option.Text.Length + SettingsYaml.Lines(option.Settings).Sum(line => line.Length));
        var length = question.Text.Length + QuestionWords.Where(question).Length + options;
        return length <= ShortQuestion && question.Options.Count <= MostOptionsOfShortQuestion;
    }

    private static Paragraph Text(Question question, int index, double gap) =>
        new($"{QuestionWords.Numbered(index, question)} {QuestionWords.Where(question)}") { Gap = gap };

    private static IEnumerable<PageBlock> InFull(Question question, int index, double gap) =>
        [Text(question, index, gap) with { KeepWithNext = true }, .. question.Options.SelectMany(Option)];

    private static IEnumerable<PageBlock> Option(Answer option, int index)
    {
        var text = QuestionWords.Lettered(index, option);
        yield return new Paragraph(text) { Style = OptionStyle, Indent = 11, Gap = 2.5, KeepWithNext = true };
        foreach (var (under, line) in SettingsYaml.Entries(option.Settings))
        {
            var lead = under is null ? "" : $"under {under}:";
            yield return new Paragraph(line) { Lead = lead, Style = TextStyle.Note.In(Palette.Accent), Indent = 22, Gap = 0 };
        }
    }
}

/// <summary>How many questions page one lists, and how many of those with their options.</summary>
internal readonly record struct QuestionRoom(int Listed, int InFull);
