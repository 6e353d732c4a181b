using ClosedXML.Excel;
using Millwright.Analysis;

namespace Millwright.Reports.Workbook;

/// <summary>Summary: page one of the PDF, and a guide to the other sheets.</summary>
internal static class SummarySheet
{
    private const int MostWarnings = 12;
    private const int MostBars = 8;

    private static readonly (string Sheet, string Holds)[] Guide =
    [
        ("Policies", "Type prices, and each policy's profit, rank and gain follow."),
        ("What if", "Type a failure or repair rate, and availability, MTSF and profit follow."),
        ("PM interval", "How the plant does as the hours between PMs vary."),
        ("Assets", "Stops, hours, availability, MTBF and MTTR of each asset, the worst first."),
        ("Categories", "Stops and hours of each category."),
        ("Months", "The same figures, month by month."),
        ("Fits", "The rate and the law of each life and duration, and whether PM renews it."),
        ("Events", "Every event, with its file, sheet and row."),
        ("Review", "The least sure categories. Put one right, and paste its row into corrections.xlsx."),
        ("Data", "Every row that was not used and why, and every warning."),
        ("Files", "The rows that each file gave."),
        ("What pays", "The gain a year from 10% fewer failures, or 10% faster repairs."),
        ("Stations", "Trends, the model beside the log, and the back-test."),
        ("Laws tried", "Every law that was fitted, with its parameters."),
        (QuestionWords.Title, "What the logs leave open, with the lines that answer it."),
    ];

    public static void Write(SheetWriter sheet, Results results, Area? categories, Area? months)
    {
        sheet.Widths(18, 13, 11, 11, 15, 13, 16, 19).Title(results.Name);
        var open = results.Questions;
        if (open.IsProvisional)
        {
            sheet.Paragraph($"{QuestionWords.Provisional}. {QuestionWords.WhyProvisional(open)}", Look.Alert, scale: 1.3);
            Questions(sheet, results);
            sheet.Row++;
        }

        sheet.Paragraph($"{PageOne.Period(results.Log)}: {QuestionWords.Marked(PageOne.Scope(results.Log), open)}.");
        sheet.Paragraph($"Built on {results.Run.At:yyyy-MM-dd} at {results.Run.At:HH:mm} by Millwright {results.Run.Version}.", Look.Note);

        sheet.Heading("Recommendation");
        sheet.Paragraph(results.Advice.Headline, Look.Strong, scale: 1.1);
        sheet.Paragraph(results.Advice.Text);

        KeyFigures(sheet, results);
        Section(sheet, "Largest losses", [.. results.Log.LargestLosses.Select(loss => PageOne.Loss(loss, results.Log.Titles))]);
        sheet.Draw([.. Charts(results.Log, categories, months)]);
        if (open is { All.Count: > 0, IsProvisional: false })
        {
            sheet.Heading(QuestionWords.Title);
            Questions(sheet, results);
        }

        Section(sheet, "Since the last run", results.Run.Changes);
        Data(sheet, results);

        sheet.Heading("In this workbook");
        var guide = sheet.Table(Guide, new("Sheet", line => line.Sheet), new("Holds", line => line.Holds) { Span = 7 });
        foreach (var (row, line) in Guide.Index())
        {
            guide.Cell(row, 0).Range.FirstCell().SetHyperlink(new XLHyperlink($"'{line.Sheet}'!A1"));
        }
    }

    private static void Questions(SheetWriter sheet, Results results) => QuestionsSheet.List(sheet, results, answerSpan: 4, lineSpan: 3);

    private static void KeyFigures(SheetWriter sheet, Results results)
    {
        sheet.Heading(QuestionWords.Marked("Key figures", results.Questions));
        var figures = PageOne.KeyFigures(results.Log);
        static Content Shown(double? value, KeyFigure figure) => figure.Whole == default ? Content.Blank : value;
        var table = sheet.Table(
            figures,
            new("Measure", f => f.Measure.IsShare ? f.Measure.Name : f.Measure.Title),
            new("Whole period", f => Content.OrUnknown(f.Whole.Value), Formats.General),
            new("95% low", f => Shown(f.Whole.Low, f), Formats.General),
            new("95% high", f => Shown(f.Whole.High, f), Formats.General),
            new("Last 12 months", f => f.LastYear.Value, Formats.General),
            new("Year before", f => f.YearBefore.Value, Formats.General),
            new("Change", f => f.Verdict) { Span = 2 });
        foreach (var (row, figure) in figures.Index())
        {
            var format = Formats.Decimals(figure.Print(figure.Whole).Decimals);
            (table.Cell(row, 1) with { Columns = 5 }).Range.Style.NumberFormat.Format = figure.Measure.IsShare ? format + "%" : format;
            Look.Strong(table.Cell(row, 1).Range.Style);
            sheet.Book.Name(table.Cell(row, 1), "logged", figure.Measure.Key);
        }

        sheet.Paragraph(string.Join(' ', figures.Select(f => $"{f.Measure.Name}: {f.Meaning}.")), Look.Note);
        if (PageOne.Basis(results) is { Length: > 0 } basis)
        {
            sheet.Paragraph(basis);
        }

        foreach (var remark in figures.Select(f => f.Remark).Where(remark => remark.Length > 0).Distinct())
        {
            sheet.Paragraph(remark, Look.Caution);
        }
    }

    private static IEnumerable<Chart> Charts(LogFigures log, Area? categories, Area? months)
    {
        if (categories is null || months is null || log.Whole.Failures + log.Whole.PlannedStops == 0)
        {
            yield break;
        }

        var largest = categories with { Rows = Math.Min(categories.Rows, MostBars) };
        var measure = log.HasDurations ? "Hours" : "Stops";
        var title = categories.Rows > MostBars ? $"{measure} by category: the first {MostBars}" : $"{measure} by category";
        var bars = new Series(measure, largest.Column(0), largest.Under(measure));
        yield return new(ChartKind.Bars, title, Formats.Count, bars) { Axis = ValueAxis.FromZero };

        var repairs = new Series(
            "Breakdowns", months.Column(0), months.Under(log.HasDurations ? FigureSheets.RepairHours : FigureSheets.Breakdowns));
        Series[] planned = log.Whole.PlannedHours > 0
            ? [new("Planned stops", months.Column(0), months.Under(FigureSheets.PlannedHours), "A9BFD9")]
            : [];
        yield return new(ChartKind.Months, log.HasDurations ? "Hours lost by month" : "Breakdowns by month", null, [repairs, .. planned]);
    }

    private static void Data(SheetWriter sheet, Results results)
    {
        sheet.Heading("The data");
        sheet.Paragraph(PageOne.Rows(results.Data));
        var sources = results.Categorisation.EventsBySource.Where(source => source.Value > 0)
            .OrderByDescending(source => source.Value)
            .ToList();
        if (sources.Count > 0)
        {
            double events = sources.Sum(source => source.Value);
            var shares = sources.Select(
                source => $"{Names.Source(source.Key).ToLowerInvariant()} {Numbers.Percent(source.Value / events)}");
            var test = results.Categorisation.CrossValidation is { } tested
                ? $" Of {Numbers.Count(tested.Texts, "labelled text")}, hidden in turn, "
                    + $"{Rounded.Percent(tested.Accuracy)} were placed rightly."
                : "";
            sheet.Paragraph($"Where the categories came from: {string.Join(", ", shares)}.{test}");
        }

        var warnings = PageOne.Warnings(results);
        foreach (var warning in warnings.Take(MostWarnings))
        {
            sheet.Paragraph($"{warning.First.Code}  {warning.Text}", Look.Caution);
        }

        sheet.Paragraph(warnings.Count == 0 ? PageOne.NothingWrong : "The Data sheet lists every warning, with what to do.");
    }

    private static void Section(SheetWriter sheet, string heading, IReadOnlyList<string> sentences)
    {
        if (sentences.Count > 0)
        {
            sheet.Heading(heading);
            sentences.ToList().ForEach(sentence => sheet.Paragraph(sentence));
        }
    }
}
