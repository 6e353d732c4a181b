using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>What was read, what was wrong with it, what was not used, and how the events got their categories.</summary>
internal static class DataSection
{
    public const string Title = "The data";

    private const int MostFiles = 10;
    private const int MostRows = 8;

    /// <summary>Duplicates and filtered rows need no action, so a long list shows only examples of them.</summary>
    private const int ExampleRows = 2;

    public static IEnumerable<PageBlock> Of(Results results)
    {
        var data = results.Data;
        List<PageBlock> blocks = [new Heading(Title, 1), Paragraph.Intro(PageOne.Rows(data))];
        if (data.Files.Count > 0)
        {
            blocks.Add(Files(data.Files));
        }

        if (results.Run.Changes.Count > 0)
        {
            blocks.AddRange([new Heading("Since the last run"), .. results.Run.Changes.Select(change => Paragraph.Item(change))]);
        }

        if (DataWarning.Group(results.Diagnostics) is [_, ..] warnings)
        {
            blocks.AddRange(new Heading("Warnings and notes"), Warnings(warnings));
        }

        if (data.Unused.Count > 0)
        {
            blocks.AddRange(new Heading("Rows that were not used"), Unused(data.Unused));
        }

        return [.. blocks, .. CategorisationTopic.Of(results.Categorisation)];
    }

    /// <summary>Past the limit, the files with something wrong and the newest, with the rest on one line.</summary>
    private static PageTable Files(IReadOnlyList<LogFile> files)
    {
        var shown = files
            .OrderByDescending(file => file.LeftOutBecause is not null)
            .ThenByDescending(file => file.Rows.Rejected > 0)
            .ThenByDescending(file => file.Months.DefaultIfEmpty().Max())
            .Take(files.Count > MostFiles ? MostFiles - 1 : MostFiles)
            .ToHashSet();
        List<LogFile> rows = [.. files.Where(shown.Contains)];
        if (files.Where(file => !shown.Contains(file)).ToList() is [_, ..] rest)
        {
            int Sum(Func<RowCounts, int> count) => rest.Sum(file => count(file.Rows));
            var leftOut = rest.Count(file => file.LeftOutBecause is not null);
            var counts = new RowCounts(Sum(r => r.Used), Sum(r => r.Duplicate), Sum(r => r.Filtered), Sum(r => r.Rejected));
            rows.Add(new(Numbers.Count(rest.Count, "other file"), counts)
            {
                Months = [.. rest.SelectMany(file => file.Months)],
                LeftOutBecause = leftOut == 0 ? null : $"{Numbers.Count(leftOut)} of these, wholly or in part.",
            });
        }

        return PageTable.Of(
            rows,
            (Column.Words("File"),
                file => file.LeftOutBecause is { } why ? new TableCell(file.Path, $"Left out: {why}") { Strong = true } : file.Path),
            (Column.Words("Covers"), file => Months(file.Months)),
            (Column.Figures("Used"), file => Count(file.Rows.Used)),
            (Column.Figures("Duplicate"), file => Count(file.Rows.Duplicate)),
            (Column.Figures("Filtered"), file => Count(file.Rows.Filtered)),
            (Column.Figures("Rejected"), file => Count(file.Rows.Rejected)));
    }

    private static string Months(IReadOnlyList<DateOnly> months)
    {
        if (months.Count == 0)
        {
            return "–";
        }

        var (first, last) = (months.Min(), months.Max());
        return first == last ? Names.Month(first) : $"{Names.Month(first)} to {Names.Month(last)}";
    }

    private static TableCell Count(int count) => new(Numbers.Count(count)) { Muted = count == 0 };

    private static PageTable Warnings(IReadOnlyList<DataWarning> warnings)
    {
        var table = PageTable.Of(
            warnings,
            (Column.Words("Kind"), w => w.First.Severity == Severity.Info
                ? new TableCell("Note", w.First.Code)
                : new TableCell($"{w.First.Severity}", w.First.Code) { Strong = true }),
            (Column.Figures("Times"), w => Numbers.Count(w.Count)),
            (Column.Words("The first of them, and what to do"), w => new TableCell((w with { Count = 1 }).Text, w.Remedy)));
        return table with { Note = warnings.Any(w => w.Count > 1) ? "results.json lists them one by one." : "" };
    }

    /// <summary>Some of each fate, the rejected first.</summary>
    private static PageTable Unused(IReadOnlyList<UnusedRow> unused)
    {
        var fates = unused.GroupBy(row => row.Fate).OrderByDescending(fate => fate.Key).ToList();
        int MostOf(RowFate fate) => fate == RowFate.Rejected || unused.Count <= MostRows ? MostRows : ExampleRows;
        var rows = fates.SelectMany(fate => fate.Take(MostOf(fate.Key))).ToList();
        var table = PageTable.Of(
            rows,
            (Column.Words("Fate"), row => $"{row.Fate}"),
            (Column.Words("Where"), row => $"{row.Place}"),
            (Column.Words("Why"), row => Prose.Capital(row.Reason)));
        var some = rows.Count < unused.Count ? $"These are {rows.Count} of {Numbers.Count(unused.Count)}. " : "";
        return table with { Note = some + "The workbook's Data sheet lists such rows, with their cells." };
    }
}
