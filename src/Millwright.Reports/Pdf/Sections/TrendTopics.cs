using Millwright.Analysis;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>Whether breakdowns come faster or slower with time, and whether the past foretold the last stretch of the log.</summary>
internal static class TrendTopics
{
    private const int MostRows = 10;
    private const int PlotsInARow = 2;

    public static IEnumerable<PageBlock> Of(Results results) => [.. Trends(results), .. BackTest(results)];

    private static IEnumerable<PageBlock> Trends(Results results)
    {
        List<(string Name, TrendFinding Trend)> all = [];
        foreach (var station in results.Stations)
        {
            if (station.Trend is { } trend)
            {
                all.Add((results.Log.Titles.Shown(station.Name), trend));
            }
        }

        var heading = new Heading("Is it getting better or worse?");
        if (all.Count == 0)
        {
            return [heading, new Paragraph("There are too few breakdowns to tell.")];
        }

        var rows = all
            .OrderByDescending(row => row.Trend.Direction == TrendDirection.Worsening)
            .ThenBy(row => row.Trend.Direction == TrendDirection.Steady)
            .Take(MostRows)
            .ToList();
        var noun = LawsSection.StationNoun(results);
        var moving = all.Count(row => row.Trend.Direction != TrendDirection.Steady);
        var table = PageTable.Of(
            rows,
            (Column.Words(noun), row => row.Name),
            (Column.Words("Rate of breakdowns"), row => Direction(row.Trend.Direction)),
            (Column.Figures("Growth", "1 is steady"),
                PageTable.Alike(rows, row => row.Trend.Shape, (shape, decimals) => Rounded.Of(shape, "", decimals))),
            (Column.Figures("Laplace test", "p-value"), row => Numbers.PValue(row.Trend.PValue)));

        // A second row of plots is drawn only where the trends need it.
        var plots = rows
            .Where(row => row.Trend.Cumulative.Count > 1)
            .Take(moving > PlotsInARow ? 2 * PlotsInARow : PlotsInARow)
            .Select(row => Cumulative(row.Name, row.Trend))
            .ToList();
        return
        [
            heading,
            Paragraph.Intro(TrendWords.Summary([.. all.Select(row => row.Trend)], noun.ToLowerInvariant())),
            table with
            {
                Note = "Growth is the shape of the power law (Crow-AMSAA), with its 95% interval."
                    + (all.Count > 1 ? " A trend must stand out even among so many tests." : ""),
            },
            new BlockGrid(plots.Count == 1 ? 1 : PlotsInARow, plots),
        ];
    }

    private static TableCell Direction(TrendDirection direction) =>
        new(TrendWords.Direction(direction)) { Strong = direction == TrendDirection.Worsening };

    private static Plot Cumulative(string name, TrendFinding trend)
    {
        var points = trend.Cumulative;
        Layer[] layers =
        [
            new Curve([.. points.Select(p => new DataPoint(p.Hours, p.Seen))], new(Palette.Accent, 1.4)) { Key = "logged" },
            new Curve([.. points.Select(p => new DataPoint(p.Hours, p.Fitted))], new(Palette.Amber, 0.9, [3, 2])) { Key = "power law" },
        ];
        var y = Scale.Linear(points.SelectMany(p => new[] { p.Seen, p.Fitted }).Append(0), steps: 5, leastStep: 1);
        var x = Scale.Linear(points.Select(p => p.Hours).Append(0), steps: 6);
        return new Plot(name, x with { Max = Math.Max(x.Max / 2, points.Max(p => p.Hours)) }, y, layers)
        {
            XTitle = "Running hours",
            YTitle = "Breakdowns so far, per machine",
            Height = 90,
        };
    }

    private static IEnumerable<PageBlock> BackTest(Results results)
    {
        var heading = new Heading("Would it have predicted the recent past?");
        if (results.BackTest is not { } test)
        {
            return [heading, new Paragraph("The logs are too short to hold a part back and try.")];
        }

        List<BackTestLine> lines = [test.Whole, .. test.Stations.Count > 1 ? test.Stations.Take(MostRows - 2) : []];
        var timed = lines.Any(line => line.DownHours is not null);
        bool IsTotal(BackTestLine line) => lines.Count > 1 && ReferenceEquals(line, test.Whole);
        var table = PageTable.Of(
            lines,
            (Column.Words(LawsSection.StationNoun(results)), line => new TableCell(line.Name) { Strong = IsTotal(line) }),
            (Column.Figures("Breakdowns", "predicted"), line => Rounded.Of(line.PredictedFailures, "", 0)),
            (Column.Figures("", "logged"), line => Numbers.Count(line.Failures)),
            (Column.Words(""), line => RangeCell.Of(line.PredictedFailures, line.Failures)),
            (Column.Figures("Hours lost", "predicted").If(timed), line => Rounded.Of(line.PredictedDownHours)),
            (Column.Figures("", "logged").If(timed), line => Numbers.Hours(line.DownHours, test.Whole.DownHours)),
            (Column.Words("").If(timed), line => RangeCell.Of(line.PredictedDownHours, line.DownHours)));
        return
        [
            heading,
            Paragraph.Intro($"The logs before {Names.Day(test.From)} were used to predict the rest, to {Names.Day(test.To.AddDays(-1))}."),
            table with { Note = "Small figures are 95% prediction intervals: about one figure in twenty falls outside by chance alone." },
        ];
    }
}
