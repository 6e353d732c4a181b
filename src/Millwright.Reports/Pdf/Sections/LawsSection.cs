using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Rates and laws of the stations that lose most, whether their PM works, and how well the laws fit.</summary>
internal static class LawsSection
{
    private const int MostRows = 30;

    /// <summary>A table that is only a little too long is shown whole.</summary>
    private const int MostRowsOfWholeTable = 45;

    private const int FewestRowsOfAKind = 4;
    private const int MostExplainedRenewals = 4;
    private const int PlotsInARow = 3;
    private const int MostLifePlots = 6;
    private const int MostDurationPlots = 3;

    public static IEnumerable<PageBlock> Of(Results results)
    {
        var active = results.Stations.Where(station => station.Activities.Count > 0).ToList();
        if (active.Count == 0)
        {
            return [];
        }

        var noun = StationNoun(results);
        var several = results.Stations.Count > 1;
        var rows = Chosen(active, results.Log.Titles);
        var stations = rows.DistinctBy(row => row.Station).Count();
        var intro = "A law describes how hours are spread: how long a machine runs before it fails, or how long a job takes.";
        var worst = stations < active.Count ? $" of the {stations} {noun.ToLowerInvariant()}s that lose most" : "";
        var rest = rows.Count == active.Sum(station => station.Activities.Count)
            ? ""
            : $" These are the commonest categories{worst}; the workbook's Fits sheet has the rest.";
        var where = Column.Words(noun).If(several);
        return
        [
            new Heading("Rates and laws", 1),
            Paragraph.Intro(intro + rest),
            .. LawTables.Of(rows, where),
            .. Renewals(rows, where),
            .. Plots(rows, several),
            .. TrendTopics.Of(results),
        ];
    }

    /// <summary>With no plant described, each asset is a station of its own, and is best called an asset.</summary>
    public static string StationNoun(Results results) =>
        results.Stations.All(s => s.Assets is [var only] && only == s.Name) ? "Asset" : "Station";

    /// <summary>Everything where it fits; else the commonest failure modes and tasks of as many stations as do.</summary>
    private static List<StationActivity> Chosen(List<StationEstimates> stations, AssetTitles titles)
    {
        var whole = stations.Sum(station => station.Activities.Count) <= MostRowsOfWholeTable;

        // A station has two kinds of row: failure modes and tasks.
        var each = whole ? int.MaxValue : Math.Max(FewestRowsOfAKind, MostRows / (2 * stations.Count));
        List<StationActivity> rows = [];
        foreach (var station in stations.TakeWhile(_ => whole || rows.Count < MostRows))
        {
            var kinds = station.Activities.OrderByDescending(activity => activity.Life.Count).GroupBy(activity => activity.Kind);
            var name = titles.Shown(station.Name);
            rows.AddRange(kinds.SelectMany(kind => kind.Take(each)).Select(activity => new StationActivity(name, activity)));
        }

        return rows;
    }

    private static IEnumerable<PageBlock> Renewals(List<StationActivity> rows, Column? where)
    {
        var findings = rows.SelectMany(row => row.Of.Renewals.Select(finding => (row.Station, row.Of.Category, Finding: finding))).ToList();
        if (findings.Count == 0)
        {
            return [];
        }

        static TableCell Modes(IEnumerable<(string Station, string Category, RenewalFinding Finding)> task, RenewalVerdict verdict)
        {
            var modes = task
                .Where(f => f.Finding.Verdict == verdict)
                .Select(f => Names.Category(f.Category) + (f.Finding.Declared ? "†" : ""))
                .ToList();
            return new(modes.Count == 0 ? "–" : string.Join(", ", modes)) { Strong = modes.Count > 0 && verdict == RenewalVerdict.Renews };
        }

        var table = PageTable.Of(
            findings.GroupBy(f => (f.Station, f.Finding.Task)),
            (where, task => task.Key.Station),
            (Column.Words("Task"), task => Names.Category(task.Key.Task)),
            (Column.Words("Renews"), task => Modes(task, RenewalVerdict.Renews)),
            (Column.Words("Does not renew"), task => Modes(task, RenewalVerdict.DoesNotRenew)),
            (Column.Words("The logs cannot tell"), task => Modes(task, RenewalVerdict.CannotTell)));
        var evidence = findings
            .Where(f => f.Finding is { Verdict: RenewalVerdict.Renews, Declared: false })
            .Take(MostExplainedRenewals)
            .Select(f => (where is null ? "" : $"{f.Station}: ") + f.Finding.SpokenText);
        var declared = findings.Any(f => f.Finding.Declared) ? " †Stated in the pipeline file, and not tested against the logs." : "";
        return
        [
            new Heading("Does the PM work?"),
            Paragraph.Intro("A PM renews a kind of breakdown if the machine is as good as new against it afterwards. Where the logs "
                + "cannot tell, that is no reason to drop the PM: good PM leaves few breakdowns to judge by."),
            table with { Note = string.Join(' ', evidence) + declared },
        ];
    }

    private static IEnumerable<PageBlock> Plots(List<StationActivity> rows, bool several)
    {
        var failures = rows
            .Where(row => row.Of.Kind == JobKind.Corrective)
            .OrderByDescending(row => row.Of.Life.Count * (row.Of.Duration?.MeanHours.Value ?? 1))
            .ToList();
        string Title(StationActivity row, string what) =>
            $"{(several ? row.Station + ", " : "")}{Names.Category(row.Of.Category)}: {what}";
        var lives = failures.OrderByDescending(row => row.Of.RenewedBy.Count > 0)
            .Select(row => ProbabilityPlot.Of(Title(row, "lives"), row.Of.Life, "Running hours", "Share failed"));
        var repairs = failures.Select(row => ProbabilityPlot.Of(Title(row, "repairs"), row.Of.Duration, "Hours", "Share finished"));
        List<Plot> plots = [.. lives.OfType<Plot>().Take(MostLifePlots)];
        var freeInLastRow = (MostLifePlots - plots.Count) % PlotsInARow;
        plots.AddRange(repairs.OfType<Plot>().Take(MostDurationPlots + freeInLastRow));
        if (plots.Count == 0)
        {
            return [];
        }

        return
        [
            new Heading("How well the laws fit"),
            Paragraph.Intro("The dots are the logs, and the line is the fitted law. Each plot is scaled to make its law straight, "
                + "so dots that bend away from the line show where the law is wrong. The breakdowns that lose most are shown."),
            new BlockGrid(plots.Count is 2 or 4 ? 2 : PlotsInARow, plots) { Gutter = 16 },
        ];
    }
}
