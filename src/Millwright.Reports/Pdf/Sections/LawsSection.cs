using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports.Pdf;

/// <summary>Rates and laws of the stations that lose most, whether their PM works, and how well the laws fit.</summary>
internal static class LawsSection
{
    private const int MostRows = 40;
    private const int MostLifePlots = 6;
    private const int MostDurationPlots = 3;

    public static IEnumerable<Block> Of(Results results)
    {
        var active = results.Stations.Where(station => station.Activities.Count > 0).ToList();
        if (active.Count == 0)
        {
            return [];
        }

        var (noun, several) = (StationNoun(results), results.Stations.Count > 1);
        var rows = Chosen(active);
        var stations = rows.DistinctBy(row => row.Station).Count();
        var intro = "A law describes how hours are spread: how long a machine runs before it fails, or how long a job takes.";
        var worst = stations < active.Count ? $" of the {stations} {noun.ToLowerInvariant()}s that lose most" : "";
        var rest = rows.Count == active.Sum(station => station.Activities.Count)
            ? ""
            : $" These are the commonest categories{worst}; the workbook's Fits sheet has the rest.";
        List<Block> blocks = [new Heading("Rates and laws", 1), Paragraph.Intro(intro + rest)];
        var where = Column.Words(noun).If(several);
        if (rows.Where(row => row.Of.Kind == JobKind.Corrective).ToList() is [_, ..] failures)
        {
            blocks.AddRange(new Heading("Breakdowns"), Failures(failures, where));
        }

        if (rows.Where(row => row.Of.Kind == JobKind.Planned).ToList() is [_, ..] tasks)
        {
            blocks.AddRange(new Heading("Planned work, as logged"), Tasks(tasks, where));
        }

        return [.. blocks, .. Renewals(rows, where), .. Plots(rows, several), .. TrendTopics.Of(results)];
    }

    /// <summary>With no plant described, each asset is a station of its own, and is best called an asset.</summary>
    public static string StationNoun(Results results) =>
        results.Stations.All(s => s.Assets is [var only] && only == s.Name) ? "Asset" : "Station";

    /// <summary>Everything where it fits; else the commonest failure modes and tasks of as many stations as do.</summary>
    private static List<Row> Chosen(List<StationEstimates> stations)
    {
        var each = stations.Sum(station => station.Activities.Count) <= MostRows ? MostRows : Math.Max(4, MostRows / (2 * stations.Count));
        List<Row> rows = [];
        foreach (var station in stations.TakeWhile(_ => rows.Count < MostRows))
        {
            var kinds = station.Activities.OrderByDescending(activity => activity.Life.Count).GroupBy(activity => activity.Kind);
            rows.AddRange(kinds.SelectMany(kind => kind.Take(each)).Select(activity => new Row(station.Name, activity)));
        }

        return rows;
    }

    private static Table Failures(List<Row> rows, Column? where)
    {
        var (rate, hours) = (Measure.Of("repairs"), Measure.Of("mttr"));
        var timed = rows.Any(row => row.Of.Duration is not null);
        var table = Table.Of(
            rows,
            (where, row => FirstOfStation(rows, row)),
            (Column.Words("Category"), row => Names.Category(row.Of.Category)),
            (Column.Figures("Count"), row => Numbers.Count(row.Of.Life.Count)),
            (Column.Figures("Rate", "per 1,000 h"), Table.Alike(rows, row => row.Of.Life.Rate, rate.Print)),
            (Column.Figures("Life", "mean h"), Table.Alike(rows, row => row.Of.Life.MeanHours, hours.Print)),
            (Column.Words("Law of lives"), row => LawCell(row.Of.Life, ageing: true)),
            (Column.Figures("Repair", "mean h").If(timed), Table.Alike(rows, row => row.Of.Duration?.MeanHours ?? default, hours.Print)),
            (Column.Words("Law of repairs").If(timed), row => LawCell(row.Of.Duration)));
        return table with
        {
            Note = "Hours are running hours, and small figures are 95% intervals. "
                + "An exponential law means that no wear was shown, not that there is none."
                + (rows.Any(row => row.Of.RenewedBy.Count > 0) ? " Where a PM renews, the mean life is what it would be without that PM." : "")
                + PoorFit(rows)
                + (timed ? "" : $" Repair times are unknown. {PageOne.NoDurations}"),
        };
    }

    private static Table Tasks(List<Row> rows, Column? where)
    {
        var hours = Measure.Of("mttr");
        var timed = rows.Any(row => row.Of.Duration is not null);
        var table = Table.Of(
            rows,
            (where, row => FirstOfStation(rows, row)),
            (Column.Words("Task"), row => Names.Category(row.Of.Category)),
            (Column.Figures("Count"), row => Numbers.Count(row.Of.Life.Count)),
            (Column.Figures("Every", "mean h"), Table.Alike(rows, row => row.Of.Life.MeanHours, hours.Print)),
            (Column.Words("Law of intervals"), row => LawCell(row.Of.Life)),
            (Column.Figures("Takes", "mean h").If(timed), Table.Alike(rows, row => row.Of.Duration?.MeanHours ?? default, hours.Print)),
            (Column.Words("Law of durations").If(timed), row => LawCell(row.Of.Duration)));
        return table with { Note = PoorFit(rows) };
    }

    private static string PoorFit(List<Row> rows) =>
        rows.Any(row => row.Of.Life.FitPValue < 0.05 || row.Of.Duration?.FitPValue < 0.05)
            ? " *Poor fit: take what rests on it as rough."
            : "";

    private static Cell FirstOfStation(List<Row> rows, Row row) =>
        new(row.Station) { Muted = !ReferenceEquals(rows.First(other => other.Station == row.Station), row) };

    /// <summary>The law, and its shape with the interval: that and the mean beside it say all of it.</summary>
    private static Cell LawCell(LawEstimate? fit, bool ageing = false)
    {
        if (fit?.Law is not { } law)
        {
            return Numbers.Unknown;
        }

        var fitted = fit.Candidates.Where(candidate => candidate.Name == law.Name).SelectMany(candidate => candidate.Parameters).ToList();
        var shapes = law.Parameters.Where(p => p.Name is "shape" or "sigma").Select(p =>
            fitted.Find(f => f.Name == p.Name).Estimate is { Value: { } value } estimate && Math.Abs(value - p.Value) < 1e-3 * p.Value
                ? $"{p.Name} {Rounded.Of(estimate)}"
                : $"{p.Name} {Numbers.Significant(p.Value)}");
        var pattern = ageing && law is not ExponentialLaw ? $": {LawWords.Pattern(law)}" : "";
        return new Cell(LawWords.Name(law.Name) + (fit.FitPValue < 0.05 ? "*" : "") + pattern, string.Concat(shapes));
    }

    private static IEnumerable<Block> Renewals(List<Row> rows, Column? where)
    {
        var findings = rows.SelectMany(row => row.Of.Renewals.Select(finding => (row.Station, row.Of.Category, Finding: finding))).ToList();
        if (findings.Count == 0)
        {
            return [];
        }

        static Cell Modes(IEnumerable<(string Station, string Category, RenewalFinding Finding)> task, RenewalVerdict verdict)
        {
            var modes = task
                .Where(f => f.Finding.Verdict == verdict)
                .Select(f => Names.Category(f.Category) + (f.Finding.Declared ? "†" : ""))
                .ToList();
            return new(modes.Count == 0 ? "–" : string.Join(", ", modes)) { Strong = modes.Count > 0 && verdict == RenewalVerdict.Renews };
        }

        var table = Table.Of(
            findings.GroupBy(f => (f.Station, f.Finding.Task)),
            (where, task => task.Key.Station),
            (Column.Words("Task"), task => Names.Category(task.Key.Task)),
            (Column.Words("Renews"), task => Modes(task, RenewalVerdict.Renews)),
            (Column.Words("Does not renew"), task => Modes(task, RenewalVerdict.DoesNotRenew)),
            (Column.Words("The logs cannot tell"), task => Modes(task, RenewalVerdict.CannotTell)));
        return
        [
            new Heading("Does the PM work?"),
            Paragraph.Intro("A PM renews a kind of breakdown if the machine is as good as new against it afterwards. Where the logs cannot tell, "
                + "that is no reason to drop the PM: good PM leaves few breakdowns to judge by."),
            table with
            {
                Note = findings.Any(f => f.Finding.Declared) ? "†Stated in the pipeline file, and not tested against the logs." : "",
            },
            .. findings.Where(f => f.Finding is { Verdict: RenewalVerdict.Renews, Declared: false }).Take(6).Select((f, i) =>
                Paragraph.Item(Sentence(f.Finding), where is null ? "" : f.Station + ".") with { Style = TextStyle.Cell, Gap = i == 0 ? 7 : 3 }),
        ];
    }

    private static string Sentence(RenewalFinding finding) => Names.Capital(finding.Text.Replace(finding.Task, Names.Category(finding.Task)));

    private static IEnumerable<Block> Plots(List<Row> rows, bool several)
    {
        var failures = rows.Where(row => row.Of.Kind == JobKind.Corrective).OrderByDescending(row => row.Of.Life.Count).ToList();
        string Title(Row row, string what) => $"{(several ? row.Station + ", " : "")}{Names.Category(row.Of.Category)}: {what}";
        var lives = failures.OrderByDescending(row => row.Of.RenewedBy.Count > 0)
            .Select(row => ProbabilityPlot.Of(Title(row, "lives"), row.Of.Life, "Running hours", "Share failed"));
        var repairs = failures.Select(row => ProbabilityPlot.Of(Title(row, "repairs"), row.Of.Duration, "Hours", "Share finished"));
        List<Plot> plots = [.. lives.OfType<Plot>().Take(MostLifePlots)];
        plots.AddRange(repairs.OfType<Plot>().Take(MostDurationPlots + ((MostLifePlots - plots.Count) % 3)));
        return plots.Count == 0 ? [] :
        [
            new Heading("How well the laws fit"),
            Paragraph.Intro("The dots are the logs, and the line is the fitted law. Each plot is scaled to make its law straight, so dots that bend "
                + "away from the line show where the law is wrong. The commonest breakdowns are shown."),
            new SideBySide(plots.Count is 2 or 4 ? 2 : 3, plots) { Gutter = 16 },
        ];
    }

    private sealed record Row(string Station, ActivityEstimates Of);
}
