using Millwright.Analysis;

namespace Millwright.Reports;

/// <summary>Page one in a few lines, for a terminal.</summary>
public static class ReportText
{
    private const int Width = 100;

    public static IEnumerable<string> Lines(Results results) =>
    [
        $"{results.Name}: {PageOne.Period(results.Log)}",
        $"{PageOne.Scope(results.Log)}.",
        .. Wrap(PageOne.Rows(results.Data)),
        "",
        .. PageOne.KeyFigures(results.Log).Select(figure => $"  {figure.Measure.Name,-13} {figure.Print(figure.Whole)}"),
        .. Wrap(PageOne.Basis(results)),
        "",
        .. Wrap($"{results.Advice.Headline} {results.Advice.Text}"),
        .. results.Run.Changes.Count == 0 ? [] : Wrap(string.Join(' ', results.Run.Changes)).Prepend(""),
    ];

    private static List<string> Wrap(string paragraph)
    {
        List<string> lines = [];
        foreach (var word in paragraph.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            if (lines.Count > 0 && lines[^1].Length + word.Length < Width)
            {
                lines[^1] += ' ' + word;
            }
            else
            {
                lines.Add(word);
            }
        }

        return lines;
    }
}
