using System.Text.RegularExpressions;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Reports.Pdf;
using UglyToad.PdfPig;
using UglyToad.PdfPig.Content;
using UglyToad.PdfPig.Outline;

namespace Millwright.Reports.Tests;

/// <summary>A PDF as an independent reader, PdfPig, sees it.</summary>
internal sealed partial class Printed
{
    public Printed(Func<Stream, IReadOnlyList<Diagnostic>> write)
    {
        using var stream = new MemoryStream();
        Diagnostics = write(stream);
        using var document = PdfDocument.Open(stream.ToArray());
        Pages = [.. document.GetPages()];
        Texts = [.. Pages.Select(page => Spaces().Replace(string.Join(' ', Runs(page).Select(run => run.Text)), " "))];
        Bookmarks = document.TryGetBookmarks(out var marks)
            ? [.. marks.Roots.OfType<DocumentBookmarkNode>().Select(m => (m.Title, m.PageNumber))]
            : [];
        Pictures = Pages.Sum(page => page.NumberOfImages);
        Links = [.. Pages[0].GetAnnotations().Select(link => link.Action).OfType<UglyToad.PdfPig.Actions.GoToAction>()
            .Select(go => go.Destination.PageNumber)];
    }

    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    public IReadOnlyList<Page> Pages { get; }

    /// <summary>Each page's text, in the order in which it was drawn.</summary>
    public IReadOnlyList<string> Texts { get; }

    public string Text => string.Join(' ', Texts);

    public IReadOnlyList<(string Title, int Page)> Bookmarks { get; }

    /// <summary>The pages that page one's links lead to.</summary>
    public IReadOnlyList<int> Links { get; }

    public int Pictures { get; }

    /// <summary>A report made with the built-in font alone, so that it is the same on every machine.</summary>
    public static Printed Report(Results results) => new(stream => ReportPdf.Write(results, stream, new FallbackFonts()));

    /// <summary>Text that leaves the margins, runs into the footer or lies over other text, and figures that are no figures.</summary>
    public List<string> Faults()
    {
        List<string> faults = [];
        foreach (var page in Pages)
        {
            var runs = Runs(page).Where(run => !string.IsNullOrWhiteSpace(run.Text)).OrderBy(run => run.Baseline).ToList();
            foreach (var (i, run) in runs.Index())
            {
                if (run.Left < 49.5 || run.Right > page.Width - 49.5 || run.Top > page.Height - 49
                    || (run.Baseline < 59 && Math.Abs(run.Baseline - 35) > 1))
                {
                    faults.Add($"page {page.Number}: \"{run.Text}\" is outside the margins");
                }

                faults.AddRange(runs.Skip(i + 1).TakeWhile(above => above.Baseline < run.Top)
                    .Where(above => above.Left < run.Right - 0.3 && run.Left < above.Right - 0.3)
                    .Select(above => $"page {page.Number}: \"{run.Text}\" lies over \"{above.Text}\""));
            }
        }

        return [.. faults, .. NoFigure().Matches(Text).Select(match => $"\"{match.Value}\" is printed")];
    }

    /// <summary>Stretches of letters that follow on from one another.</summary>
    private static List<Run> Runs(Page page)
    {
        List<Run> runs = [];
        foreach (var letter in page.Letters)
        {
            var (start, end) = (letter.StartBaseLine, letter.EndBaseLine);
            if (runs is [.., var last] && Math.Abs(last.Baseline - start.Y) < 0.01 && Math.Abs(last.Right - start.X) < 0.7)
            {
                runs[^1] = last with { Text = last.Text + letter.Value, Right = end.X };
            }
            else
            {
                runs.Add(new(letter.Value, start.X, end.X, start.Y, start.Y + (0.8 * letter.PointSize)));
            }
        }

        return runs;
    }

    [GeneratedRegex(@"\s+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"NaN|Infinity|∞|\x00|\d\.\d{10}")]
    private static partial Regex NoFigure();

    private sealed record Run(string Text, double Left, double Right, double Baseline, double Top);
}
