using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Where the hours go: Paretos by asset and by category, the months, and the jack-knife plots.</summary>
internal static class HoursSection
{
    private const int MostRows = 15;

    public static IEnumerable<PageBlock> Of(LogFigures log)
    {
        var title = log.HasDurations ? "Where the hours go" : "Where the stops are";
        List<PageBlock> blocks = [new Heading(title, 1), new Paragraph(Totals(log))];
        if (log.Assets.Count > 1)
        {
            blocks.AddRange(new Heading("By asset"), Assets(log));
        }

        if (log.Categories.Count > 0)
        {
            blocks.AddRange(new Heading("By category"), Categories(log));
        }

        if (MonthPlots.Of(log) is [_, ..] months)
        {
            blocks.AddRange(new Heading("Month by month"), new BlockGrid(1, months) { Together = true });
        }

        if (JackKnife.Of(log) is [_, ..] plots)
        {
            blocks.AddRange(new Heading("Often, or long?"), Paragraph.Intro(JackKnife.Explanation), new BlockGrid(plots.Count, plots));
        }

        return blocks;
    }

    private static string Totals(LogFigures log)
    {
        var whole = log.Whole;
        var failures = Numbers.Count(whole.Failures, "breakdown");
        var planned = Numbers.Count(whole.PlannedStops, "planned stop");
        if (!log.HasDurations)
        {
            return $"The logs hold {failures} and {planned}. Hours lost are unknown, so this section counts stops. {PageOne.NoDurations}";
        }

        var lost = (whole.Failures, whole.PlannedStops) switch
        {
            (0, 0) => "No breakdown or planned stop was logged.",
            (_, 0) => $"{Numbers.Hours(whole.DownHours)} hours were lost, in {failures}. No planned stop was logged.",
            (0, _) => $"{Numbers.Hours(whole.DownHours)} hours were lost, in {planned}. No breakdown was logged.",
            _ => $"{Numbers.Hours(whole.DownHours)} hours were lost: {Numbers.Hours(whole.RepairHours)} h in {failures} and "
                + $"{Numbers.Hours(whole.PlannedHours)} h in {planned}.",
        };
        return whole.OperationalHours > 0
            ? $"{lost} Changeovers and other operational stops took {Numbers.Hours(whole.OperationalHours)} h, "
                + "which do not count as lost."
            : lost;
    }

    private static string Kind(CategoryFigures category) => category switch
    {
        { Kind: JobKind.Corrective } => "",
        { Kind: JobKind.Operational, Hours: { } hours } => $"{Numbers.Hours(hours)} h, not counted as lost",
        _ => Names.Kind(category.Kind),
    };

    private static Column Loss(bool timed) => timed ? Column.Figures("Lost", "h") : Column.Figures("Stops");

    /// <summary>The first items, each with the sum of the sizes as far as its own.</summary>
    private static List<(T Of, double SoFar)> Pareto<T>(IEnumerable<T> largestFirst, Func<T, double> sizeOf)
    {
        List<(T, double)> rows = [];
        var sum = 0.0;
        foreach (var item in largestFirst.Take(MostRows))
        {
            sum += sizeOf(item);
            rows.Add((item, sum));
        }

        return rows;
    }

    /// <summary>Rounded first, so that shares which sum to 1 print as 100%.</summary>
    private static string ShareSoFar(double share, int decimals = 0) => Numbers.Percent(Math.Round(share, 9), decimals);

    private static PageTable Assets(LogFigures log)
    {
        var timed = log.HasDurations;
        double Breakdowns(Figures f) => timed ? f.RepairHours ?? 0 : f.Failures;
        double Planned(Figures f) => timed ? f.PlannedHours ?? 0 : f.PlannedStops;
        double Both(AssetFigures asset) => Breakdowns(asset.Figures) + Planned(asset.Figures);
        var total = log.Assets.Sum(Both);
        var rows = Pareto(log.Assets.OrderByDescending(Both), Both).ConvertAll(row => (row.Of.Name, Of: row.Of.Figures, row.SoFar));
        string Lost(Figures f) => timed ? Numbers.Hours(f.DownHours, rows[0].Of.DownHours) : Numbers.Count(f.Failures + f.PlannedStops);

        // Where the rows are a small part of the whole, whole percentages would repeat.
        var decimals = rows[^1].SoFar < total / 4 ? 1 : 0;
        var availability = PrintedMeasure.Of("availability");
        var mtbf = PrintedMeasure.Of("mtbf");
        var mttr = PrintedMeasure.Of("mttr");
        var others = log.Assets.Count - rows.Count;
        var table = PageTable.Of(
            rows,
            (Column.Words("Asset"), row => new TableCell(row.Name, log.Titles.Of(row.Name) ?? "")),
            (Loss(timed), row => Lost(row.Of)),
            (Column.Bars().If(total > 0), row => Bar.Of(Breakdowns(row.Of)) with { Extension = Planned(row.Of) }),
            (Column.Figures("Share", "so far").If(total > 0), row => ShareSoFar(row.SoFar / total, decimals)),
            (Column.Figures("Breakdowns"), row => Numbers.Count(row.Of.Failures)),
            (Column.Of(availability).If(timed), PageTable.Alike(rows, row => row.Of.Availability, availability.Print)),
            (Column.Of(mtbf), PageTable.Alike(rows, row => row.Of.MtbfHours, mtbf.Print)),
            (Column.Of(mttr).If(timed), PageTable.Alike(rows, row => row.Of.MttrHours, mttr.Print)));
        return table with
        {
            Note = (log.Whole.PlannedStops > 0 ? "Dark: breakdowns. Light: planned stops. " : "") + "Small figures are 95% intervals."
                + (others > 0 ? $" The workbook's Assets sheet has {Numbers.Count(others, "more asset")}." : ""),
        };
    }

    private static PageTable Categories(LogFigures log)
    {
        var timed = log.HasDurations;
        var rows = Pareto(log.Categories.OrderByDescending(category => category.Share), category => category.Share ?? 0);
        var sum = rows[^1].SoFar;
        string Lost(CategoryFigures category)
        {
            if (!timed)
            {
                return Numbers.Count(category.Stops);
            }

            return category.Kind == JobKind.Operational ? "–" : Numbers.Hours(category.Hours, rows[0].Of.Hours);
        }

        var (rate, mean) = (PrintedMeasure.Of("repairs"), PrintedMeasure.Of("mttr"));
        var others = log.Categories.Count - rows.Count;
        var table = PageTable.Of(
            rows,
            (Column.Words("Category"), row => new TableCell(Names.Category(row.Of.Name), Kind(row.Of))),
            (Loss(timed), row => Lost(row.Of)),
            (Column.Bars().If(sum > 0), row => Bar.Of(row.Of.Share ?? 0, row.Of.Kind == JobKind.Corrective)),
            (Column.Figures("Share", "so far").If(sum > 0), row => row.Of.Share is null ? "–" : ShareSoFar(row.SoFar)),
            (Column.Figures("Stops").If(timed), row => Numbers.Count(row.Of.Stops)),
            (Column.Figures("Rate", "per 1,000 up h"), PageTable.Alike(rows, row => row.Of.RatePerUpHour, rate.Print)),
            (Column.Figures("Mean stop", "h").If(timed), PageTable.Alike(rows, row => row.Of.MeanHours, mean.Print)),
            (Column.Figures("Logged cost").If(rows.Any(row => row.Of.Cost is not null)),
                row => row.Of.Cost is { } cost ? Numbers.Fixed(cost, 0) : "–"));
        return table with
        {
            Note = others > 0 ? $"The workbook's Categories sheet has {Numbers.Count(others, "more category", "more categories")}." : "",
        };
    }
}
