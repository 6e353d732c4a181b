using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Page one. It sheds its extras, then detail that stands in full on later pages, until it fits.</summary>
internal static class SummaryPage
{
    /// <summary>Further questions give way before the warnings are cut to fewer than this.</summary>
    private const int ItemsBeforeQuestions = 3;

    private const double GapAboveContents = 10;

    /// <summary>What the page may show, the fullest first.</summary>
    private static readonly Allowance[] Allowances =
    [
        new(ChartHeight: 110, Items: 6, ItemLines: 4, AdviceLines: 16, Policies: 5),
        new(ChartHeight: 85, Items: 6, ItemLines: 4, AdviceLines: 16, Policies: 5),
        new(ChartHeight: 60, Items: 6, ItemLines: 4, AdviceLines: 16, Policies: 5),
        new(ChartHeight: 110, Items: 6, ItemLines: 4, AdviceLines: 16),
        new(ChartHeight: 80, Items: 6, ItemLines: 4, AdviceLines: 16),
        new(ChartHeight: 50, Items: 6, ItemLines: 4, AdviceLines: 16),
        new(ChartHeight: 0, Items: 6, ItemLines: 4, AdviceLines: 16),
        new(ChartHeight: 0, Items: 5, ItemLines: 4, AdviceLines: 16),
        new(ChartHeight: 0, Items: 4, ItemLines: 4, AdviceLines: 16),
        new(ChartHeight: 0, Items: 3, ItemLines: 4, AdviceLines: 14),
        new(ChartHeight: 0, Items: 2, ItemLines: 3, AdviceLines: 12),
        new(ChartHeight: 0, Items: 2, ItemLines: 2, AdviceLines: 8),
        new(ChartHeight: 0, Items: 1, ItemLines: 2, AdviceLines: 6),
        new(ChartHeight: 0, Items: 1, ItemLines: 1, AdviceLines: 3),
    ];

    public static Slice Lay(Typesetter type, Results results, IReadOnlyList<Bookmark> sections)
    {
        var contents = Slice.Stack(type, Document.Width, [new Contents(sections)]);
        var dataPage = sections.First(section => section.Title == DataSection.Title).Page;
        var pointer = $"see “{DataSection.Title}”, from page {dataPage}";
        var warnings = PageOne.Warnings(results);
        Slice Body(Allowance allowance) =>
            Slice.Stack(type, Document.Width, [.. Findings(results, allowance), .. Footing(results, warnings, allowance, pointer)]);
        var tried = FullestFirst(results.Questions);
        bool Fits(Slice body) => body.Height + GapAboveContents + contents.Height <= Document.Height;
        var body = tried.Select(Body).FirstOrDefault(Fits) ?? Body(tried[^1]);
        var canvas = new Canvas(type);
        canvas.Place(0, 0, body);
        canvas.Place(0, Document.Height - contents.Height, contents);
        return canvas.ToSlice(Document.Height);
    }

    private static List<Allowance> FullestFirst(OpenQuestions open)
    {
        var (shown, fewest) = (open.Shown.Count, QuestionsSection.AlwaysInFull(open));
        var roomy = Allowances.Where(each => each.Items >= ItemsBeforeQuestions).ToList();
        var tried = new List<Allowance>();
        for (var inFull = shown; inFull >= fewest && shown > 0; inFull--)
        {
            tried.AddRange(roomy.Select(each => each with { Questions = new(shown, inFull) }));
        }

        return [.. tried, .. Allowances.Select(each => each with { Questions = new(Math.Min(1, shown), fewest) })];
    }

    private static IEnumerable<PageBlock> Findings(Results results, Allowance allowance)
    {
        var log = results.Log;
        var made = $"Made on {Names.Day(DateOnly.FromDateTime(results.Run.At.DateTime))}";
        var open = results.Questions;
        var scope = QuestionWords.Marked(PageOne.Scope(log), open);
        yield return new Masthead("Reliability report", results.Name, $"{PageOne.Period(log)}  ·  {scope}", made);
        if (open.IsProvisional)
        {
            yield return QuestionsSection.Opening(results, allowance.Questions);
        }

        yield return new BlockGrid(3, [.. PageOne.KeyFigures(log).Select(figure => new FigureTile(figure, open))]) { Gutter = 16 };
        yield return Paragraph.Note(PageOne.Basis(results)) with { Style = TextStyle.Cell, Gap = 7 };
        yield return open.IsProvisional
            ? new Paragraph(results.Advice.Headline) { Style = TextStyle.Body.Strong, Gap = 8 }
            : PoliciesSection.AdvicePanel(results.Advice, allowance.AdviceLines);
        if (allowance.Policies > 0 && results.Studies is [var study, ..] && PolicyRanking.BestFew(study, allowance.Policies) is { } gains)
        {
            yield return gains;
        }

        if (log.LargestLosses.Count > 0)
        {
            yield return Topic(log.LargestLosses.Count == 1 ? "The largest loss" : "The largest losses");
            yield return Losses(log.LargestLosses, log.Titles) with { MostLines = allowance.ItemLines };
        }

        if (allowance.ChartHeight > 0 && MonthPlots.Of(log) is [var plot, ..])
        {
            yield return plot with { Height = allowance.ChartHeight };
        }
    }

    private static List<PageBlock> Footing(Results results, IReadOnlyList<DataWarning> warnings, Allowance allowance, string pointer)
    {
        var style = TextStyle.Cell with { Leading = 1.38 };
        IEnumerable<PageBlock> Fitted(List<Paragraph> items, string one, string many)
        {
            var shown = items.Take(allowance.Items).Select(item => item with { Style = style, MostLines = allowance.ItemLines, Gap = 2.5 });
            var more = items.Count - allowance.Items;
            return more > 0 ? shown.Append(Paragraph.Note($"And {Numbers.Count(more, one, many)}: {pointer}.") with { Gap = 3 }) : shown;
        }

        var changes = Fitted([.. results.Run.Changes.Select(change => Paragraph.Item(change))], "more change", "more changes");
        var cautions = warnings.Select(warning => Paragraph.Caution(warning.Text)).ToList();
        var verdict = warnings.Count == 0 ? PageOne.NothingWrong : "";
        List<PageBlock> blocks = [];
        if (results.Questions is { All.Count: > 0, IsProvisional: false })
        {
            blocks.Add(Topic(QuestionWords.Title));
            blocks.AddRange(QuestionsSection.OnPageOne(results, allowance.Questions));
        }

        if (results.Run.Changes.Count > 0)
        {
            blocks.Add(Topic("Since the last run"));
            blocks.AddRange(changes);
        }

        blocks.Add(Topic("The data"));
        blocks.Add(new Paragraph($"{PageOne.Rows(results.Data)} {verdict}") { Style = style, Gap = 3 });
        blocks.AddRange(Fitted(cautions, "more kind of warning", "more kinds of warning"));
        return blocks;
    }

    private static Paragraph Topic(string title) => new(title) { Style = TextStyle.Topic, Gap = 13 };

    private static PageTable Losses(IReadOnlyList<Loss> losses, AssetTitles titles)
    {
        var timed = losses.Any(loss => loss.Hours is not null);
        var decimals = losses.Max(loss => loss.Share) < 0.1 ? 1 : 0;
        return PageTable.Of(
            losses,
            (Column.Words("Asset"), loss => titles.Shown(loss.Asset)),
            (Column.Words("Category"), loss => Names.Category(loss.Category) + (loss.Kind == JobKind.Planned ? " (planned)" : "")),
            (Column.Figures("Stops"), loss => Numbers.Count(loss.Stops)),
            (Column.Figures("Hours lost"), loss => Numbers.Hours(loss.Hours, losses[0].Hours)),
            (Column.Figures(timed ? "Of all hours lost" : "Of all stops"), loss => Numbers.Percent(loss.Share, decimals)),
            (Column.Bars(), loss => Bar.Of(loss.Share, loss.Kind == JobKind.Corrective)));
    }

    private sealed record Allowance(
        double ChartHeight, int Items, int ItemLines, int AdviceLines, int Policies = 0, QuestionRoom Questions = default);

    /// <summary>The sections, each a link to its page.</summary>
    private sealed record Contents(IReadOnlyList<Bookmark> Sections) : PageBlock
    {
        public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
        {
            var canvas = new Canvas(type);
            var (title, page) = (TextStyle.Small, TextStyle.Small.Strong.In(Palette.Accent));
            var spare = width - Sections.Sum(section => type.Width($"{section.Title} ", title) + type.Width($"{section.Page}", page));
            var x = 0.0;
            foreach (var section in Sections)
            {
                var titleEnd = canvas.Text(x, 0, $"{section.Title} ", title);
                var end = canvas.Text(titleEnd, 0, $"{section.Page}", page);
                canvas.Add(new LinkMark(new(x, 0, end - x, title.LineHeight), section));
                x = end + Math.Min(24, spare / Math.Max(1, Sections.Count - 1));
            }

            return [canvas.ToSlice(title.LineHeight)];
        }
    }
}
