using Millwright.Analysis;
using Millwright.Models;

namespace Millwright.Reports.Workbook;

/// <summary>PM interval: each task's curve as a chart and its points, with a profit that follows the prices.</summary>
internal static class IntervalSheet
{
    /// <summary>Each curve takes a printed page.</summary>
    private const int MostCurves = 30;

    /// <summary>A curve whose longest interval is so many times its shortest gets a logarithmic axis.</summary>
    private const double LogarithmicRatio = 40;

    // The columns of a curve's table, from 0.
    private const int HoursColumn = 0;
    private const int ProfitColumn = 3;
    private const int JobCostColumn = 9;
    private const int ScoreColumn = 10;
    private const int Columns = 11;

    private const string Score = "#,##0.000";

    public static void Write(SheetWriter sheet, IReadOnlyList<Study> studies, Prices prices)
    {
        var curves = studies.SelectMany(study => study.Curves).Where(curve => curve.Points.Any(IsKnown)).ToList();
        if (curves.Count == 0)
        {
            sheet.SayWhyEmpty(
                studies.SelectMany(study => study.Policies).Any(policy => policy.Intervals.Count > 0)
                    ? "No policy asks for a task's best interval. To get its curve, give a policy \"best\" as that task's PM interval."
                    : "The logs hold no PM for the assets that were studied, so there is no interval to vary.");
            return;
        }

        sheet.Widths([.. Enumerable.Repeat(12.0, Columns)]).Title("PM interval");
        sheet.Paragraph(
            "Each point is the model at the fitted laws, with one task's interval changed; "
                + "a simulated point carries a little random error. "
                + "Profit and the top of the curve follow the prices on the Policies sheet."
                + (curves.Count > MostCurves ? $" These are the first {MostCurves} of {Numbers.Count(curves.Count)} curves." : ""),
            Look.Note);
        foreach (var (index, curve) in curves.Take(MostCurves).Index())
        {
            if (index > 0)
            {
                sheet.BreakPage();
            }

            WriteCurve(sheet, curve, prices, index == 0 ? "" : curve.Activity);
        }

        sheet.Cells.PageSetup.PrintAreas.Add(1, 1, sheet.Row, Columns);
    }

    private static bool IsKnown(CurvePoint point) => Of(point, "availability") is not null && Of(point, "output") is not null;

    private static double? Of(CurvePoint point, string measure) => point.Measures.GetValueOrDefault(measure).Value;

    private static void WriteCurve(SheetWriter sheet, IntervalCurve curve, Prices prices, string suffix)
    {
        sheet.Heading(Names.Activity(curve.Activity));
        sheet.Paragraph(Caption(curve));
        var chartRow = sheet.Row;
        sheet.Row += SheetWriter.CurveChartRows + 2;

        var points = curve.Points.Where(IsKnown).ToList();
        List<CurvePoint> rows = IsKnown(curve.Without) ? [.. points, curve.Without] : points;
        var table = Table(sheet, rows, curve, prices);
        CostJobs(table.Column(JobCostColumn), rows, prices, curve.Economics);
        var withTask = table with { Rows = points.Count };
        sheet.Book.Name(withTask.Column(HoursColumn), "interval hours", suffix);
        sheet.Book.Name(withTask.Column(ProfitColumn), "interval profit", suffix);
        table.Range.AddConditionalFormat().WhenIsTrue($"$K{table.Top}=MAX({table.Column(ScoreColumn).Local})").Font.SetBold();

        sheet.Row++;
        var profit = Prices.Quoted(PrintedMeasure.Of("profit", prices.Currency).Title);
        var title = sheet.Paragraph(Content.Formula($"IF({Prices.ByProfit},{profit},\"Availability (%)\")"), Look.Note);

        // Far below both the best interval and today's the curve plunges, and would flatten the part that matters.
        var shortest = Math.Min(curve.BestHours ?? 0, curve.TodayHours ?? double.PositiveInfinity) / 4;
        var undrawn = Math.Min(points.Count(point => point.Hours < shortest), points.Count / 2);
        var drawn = withTask with { Top = withTask.Top + undrawn, Rows = withTask.Rows - undrawn };
        var (hours, scores) = (drawn.Column(HoursColumn), drawn.Column(ScoreColumn));
        var scoreWithout = IsKnown(curve.Without) ? table.Cell(points.Count, ScoreColumn) : null;
        var series = Marks(sheet, curve, hours, scores, scoreWithout);
        var end = sheet.Row;
        sheet.Row = chartRow;
        sheet.Draw(new Chart(ChartKind.Curves, title, null, [new("With the task", hours, scores), .. series])
        {
            Across = "Hours between PMs",
            Logarithmic = points[^1].Hours > LogarithmicRatio * points[undrawn].Hours && points[0].Hours > 0,
        });
        sheet.Row = end;
    }

    private static string Caption(IntervalCurve curve) => string.Join(' ', new[]
    {
        curve.TodayHours is { } today ? $"The logs show it every {Numbers.Significant(today)} h." : "The logs do not hold this task.",
        curve.BestHours is { } best ? $"At the run, the best interval was {Numbers.Significant(best)} h." : "At the run, no interval paid.",
        curve.LongestLifeHours is { } longest
            ? $"The longest life in the logs is {Numbers.Significant(longest)} h: beyond it the curve is a guess."
            : null,
    }.OfType<string>());

    private static Area Table(SheetWriter sheet, List<CurvePoint> points, IntervalCurve curve, Prices prices)
    {
        SheetColumn<CurvePoint> Measured(string key) =>
            MeasureColumns.Estimate(points, PrintedMeasure.Of(key), point => point.Measures.GetValueOrDefault(key))[0];

        string? IsWithinLives(CurvePoint point)
        {
            if (curve.LongestLifeHours is not { } longest)
            {
                return null;
            }

            return point.Hours <= longest ? "yes" : "no";
        }

        var profit = PrintedMeasure.Of("profit", prices.Currency).Title;
        return sheet.Table(
            points,
            new("Interval (h)", point => double.IsFinite(point.Hours) ? point.Hours : "no PM", Formats.AnySize),
            Measured("availability"),
            Measured("mtsf"),
            new(
                profit,
                _ => Content.Formula(prices.Profit(curve.Economics, $"G{sheet.Row}", $"H{sheet.Row}", $"I{sheet.Row}", $"J{sheet.Row}")),
                Formats.Hundredths),
            Measured("repairs"),
            new("Within the logs' lives", point => IsWithinLives(point), Formats.General),
            new("Output", point => Of(point, "output"), "0.000%"),
            new("Crews at work", point => Of(point, "busy") ?? 0, "0.0000"),
            new("Call-outs an hour", point => Of(point, "visits") ?? 0, Formats.Rate),
            new("Cost of jobs an hour", _ => 0, Formats.Hundredths),
            new("On the chart", _ => Content.Formula($"IF({Prices.ByProfit},D{sheet.Row},100*B{sheet.Row})"), Score));
    }

    /// <summary>Fills in the cost of jobs, from each priced activity's jobs an hour, which stand to the right under their prices.</summary>
    private static void CostJobs(Area costs, List<CurvePoint> points, Prices prices, Economics? own)
    {
        var sheet = costs.Sheet;
        var activities = MeasureColumns.Activities(points.Select(point => point.Measures))
            .Where(activity => prices.Job(activity, own) is not null)
            .ToList();
        var jobs = costs with { Left = Columns + 2, Columns = activities.Count };
        foreach (var (column, activity) in activities.Index())
        {
            sheet.Cells.Column(jobs.Left + column).Width = 22;
            sheet.Put(jobs.Cell(-2, column), Content.Formula(prices.Job(activity, own) ?? "0"), "\"price \"#,##0.00");
            Look.Header(sheet.Put(jobs.Cell(-1, column), $"Jobs an hour, {Names.Activity(activity)}").Range.Style);
            foreach (var (row, point) in points.Index())
            {
                sheet.Put(jobs.Cell(row, column), MeasureColumns.JobsAnHour(point.Measures, activity), Formats.Rate);
            }
        }

        for (var row = 0; row < points.Count && activities.Count > 0; row++)
        {
            var rare = Prices.RareJobs(points[row].Measures, own);
            sheet.Put(costs.Row(row), Content.Formula($"SUMPRODUCT({jobs.Row(-2).Local},{jobs.Row(row).Local}){rare}"));
        }
    }

    /// <summary>The cells behind the chart's marks: the two ends of each line, and the best point.</summary>
    private static List<Series> Marks(SheetWriter sheet, IntervalCurve curve, Area hours, Area scores, Area? without)
    {
        var (low, high) = (Content.Formula($"MIN({scores.Local})"), Content.Formula($"MAX({scores.Local})"));
        var (first, last) = (Content.Formula(hours.Row(0).Local), Content.Formula(hours.Row(hours.Rows - 1).Local));
        var marks = new List<ChartMark>();
        if (without is not null)
        {
            var level = Content.Formula(without.Local);
            marks.Add(new("No PM", Look.Grey, CurveStyle.Dashed, first, last, level, level));
        }

        if (curve.TodayHours is { } today)
        {
            marks.Add(new("Today", Look.Navy, CurveStyle.Dashed, today, today, low, high));
        }

        if (curve.LongestLifeHours is { } longest and > 0 && longest < curve.Points[^1].Hours)
        {
            marks.Add(new("Longest life seen", Look.Orange, CurveStyle.Dotted, longest, longest, low, high));
        }

        var best = Content.Formula($"INDEX({hours.Local},MATCH(MAX({scores.Local}),{scores.Local},0))");
        marks.Add(new("Top of the curve", Look.Green, CurveStyle.Point, best, best, high, high));
        var table = sheet.Table(
            marks,
            new("Marks on the chart", mark => mark.Name) { Span = 2 },
            new("From (h)", mark => mark.FromHours, Formats.AnySize),
            new("To (h)", mark => mark.ToHours, Formats.AnySize),
            new("From", mark => mark.From, Score),
            new("To", mark => mark.To, Score));
        Area Ends(int row, int column) => table.Cell(row, column) with { Columns = 2 };
        return [.. marks.Select((mark, row) => new Series(mark.Name, Ends(row, 2), Ends(row, 4), mark.Colour, mark.Style))];
    }

    private sealed record ChartMark(
        string Name, string Colour, CurveStyle Style, Content FromHours, Content ToHours, Content From, Content To);
}
