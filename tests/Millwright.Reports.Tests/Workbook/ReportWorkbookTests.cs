using ClosedXML.Excel;
using Millwright.Analysis;
using Millwright.Core;
using Millwright.Logs;

namespace Millwright.Reports.Tests;

public sealed class ReportWorkbookTests : IDisposable
{
    private readonly ScratchFolder _folder = new();

    internal static string Write(ScratchFolder _folder, Results results)
    {
        using var stream = new MemoryStream();
        ReportWorkbook.Write(results, stream);
        return _folder.Write("report.xlsx", stream.ToArray());
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("rich")]
    [InlineData("no prices")]
    [InlineData("no durations")]
    public void Every_workbook_is_valid_and_has_the_same_sheets_in_order(string kind)
    {
        var path = Write(
            _folder,
            kind switch { "rich" => ExampleResults.Rich(), "no prices" => ExampleResults.WithoutPrices(), _ => ExampleResults.Bare() });

        Spreadsheets.AssertSound(path);
        using var workbook = new XLWorkbook(path);
        Assert.Equal(
            ["Summary", "Policies", "What if", "PM interval", "Assets", "Categories", "Months", "Fits", "Events", "Review", "Data"],
            workbook.Worksheets.Take(11).Select(sheet => sheet.Name));
        Assert.All(workbook.Worksheets, sheet => Assert.True(sheet.CellsUsed().Count() >= 2, $"{sheet.Name} says nothing."));
    }

    [Fact]
    public void The_summary_says_what_page_one_says()
    {
        var results = ExampleResults.Rich();
        var path = Write(_folder, results);
        using var workbook = new XLWorkbook(path);

        var words = workbook.Worksheet("Summary").Words();

        Assert.Contains(results.Advice.Headline, words);
        Assert.Contains("1 January 2024 to 31 December 2025", words);
        Assert.Contains("Drawing 1, mechanical: 189 h in 27 stops", words);
        Assert.Contains("protected by a password", words);
        Assert.Equal([500], workbook.Numbers("logged_mtbf"));
        Assert.Equal(2, Spreadsheets.Charts(path, "Summary").Count);
    }

    [Fact]
    public void A_sheet_with_nothing_to_show_says_why()
    {
        using var workbook = new XLWorkbook(Write(_folder, ExampleResults.Bare()));

        Assert.All(
            ["Policies", "What if", "PM interval"],
            name => Assert.Contains("They do not say how long any stop lasted", workbook.Worksheet(name).Words()));
        Assert.Contains("A column for either would tell", workbook.Worksheet("Assets").Words());
        Assert.Contains("No event's category is in doubt", workbook.Worksheet("Review").Words());
        Assert.Contains("All 12 rows", workbook.Worksheet("Data").Words());
    }

    [Fact]
    public void Events_are_dates_and_numbers_under_a_frozen_header_with_filters()
    {
        using var workbook = new XLWorkbook(Write(_folder, ExampleResults.Rich(events: 30)));
        var events = workbook.Worksheet("Events");

        Assert.Equal(30, events.Under("Id").Count);
        Assert.Equal(new DateTime(2024, 1, 1, 6, 30, 0), events.Under("Start")[0].GetDateTime(), TimeSpan.FromMilliseconds(1));
        Assert.Equal(0.75, events.Under("Hours")[0].Value.GetNumber());
        Assert.Equal(
            ("2024-01.xlsx", "Log", 4.0),
            (events.Under("File")[0].GetText(), events.Under("Sheet")[0].GetText(), events.Under("Row")[0].GetDouble()));
        Assert.Equal(1, events.SheetView.SplitRow);
    }

    [Fact]
    public void A_month_that_no_file_covers_is_blank_and_not_zero()
    {
        using var workbook = new XLWorkbook(Write(_folder, ExampleResults.Rich()));
        var months = workbook.Worksheet("Months");

        Assert.Equal("no log", months.Under("Observed")[7].GetText());
        Assert.True(months.Under("Breakdowns")[7].IsEmpty());
    }

    [Fact]
    public void Over_fifty_thousand_events_show_the_newest_and_point_to_the_csv()
    {
        var results = ExampleResults.Rich(events: 50_002);
        using var zip = System.IO.Compression.ZipFile.OpenRead(Write(_folder, results));
        string Part(string name) => new StreamReader(zip.Entries.Single(entry => entry.FullName == name).Open()).ReadToEnd();

        var events = Part("xl/worksheets/sheet9.xml");

        Assert.Equal(
            [false, true, true],
            new[] { 1, 2, 50_001 }.Select(i => events.Contains($">{results.Events[i].Id}<", StringComparison.Ordinal)));
        Assert.Contains(">Events!$2:$2<", Part("xl/workbook.xml"));
        Assert.Contains("the newest 50,000 of 50,002 events. events.csv", Part("xl/sharedStrings.xml"));
    }

    [Fact]
    public void The_data_sheet_holds_every_unused_row_and_every_diagnostic()
    {
        var results = ExampleResults.Rich();
        var faults = Enumerable.Range(100, 1000).Select(
            row => new Diagnostic("MW110", Severity.Warning, "The duration disagrees.", "", new("a.csv", null, row)));
        using var workbook = new XLWorkbook(Write(_folder, results with { Diagnostics = [.. results.Diagnostics, .. faults] }));
        var data = workbook.Worksheet("Data");

        var lines = data.Under("What").CountBy(cell => cell.GetText()).ToDictionary();

        // The rejected row and its diagnostic, MW104, are one line.
        Assert.Equal(
            new Dictionary<string, int> { ["error"] = 1, ["info"] = 1, ["rejected"] = 1, ["warning"] = 1000, ["duplicate"] = 1 }, lines);
        var rejected = data.Under("What").FindIndex(cell => cell.GetText() == "rejected");
        Assert.Equal(
            ("MW104", "Drawing 1 | 13:40 | 13:10"), (data.Under("Code")[rejected].GetText(), data.Under("As written")[rejected].GetText()));
    }

    [Theory]
    [InlineData(5)]
    [InlineData(60)]
    public void Each_row_under_review_has_a_drop_down_of_all_the_categories(int count)
    {
        var results = ExampleResults.Rich();
        List<Category> categories = [.. Enumerable.Range(1, count).Select(i => new Category($"category-{i}", JobKind.Corrective))];
        var path = Write(_folder, results with { Categorisation = results.Categorisation with { Categories = categories } });
        using var workbook = new XLWorkbook(path);

        var source = Assert.Single(
            workbook.Worksheet("Review").Under("Category").Select(cell => cell.GetDataValidation().Value).Distinct());

        var offered = source.StartsWith('"')
            ? source.Trim('"').Split(',')
            : workbook.Range(source.TrimStart('='))?.Cells().Select(cell => cell.GetText());
        Assert.Equal(categories.Select(category => category.Name), offered);
        Spreadsheets.AssertSound(path);
    }

    [Fact]
    public void A_users_text_stays_text_wherever_it_stands()
    {
        string[] texts = ["=1+1", "+2+2", "-3", "@SUM(A1)", "'quoted", "007", "<b> & \"c\"", "_x0041_", "베어링 🔧", "two\nlines"];
        var results = ExampleResults.Rich(events: texts.Length);
        var study = results.Studies[0];
        var path = Write(_folder, results with
        {
            Name = texts[0],
            Events = [.. results.Events.Zip(texts, (e, text) => e with { Entry = e.Entry with { Text = text } })],
            Studies = [study with { Currency = "\"&1+1&\"", Policies = [.. texts.Select(text => study.Policies[2] with { Name = text })] }],
        });

        Spreadsheets.AssertSound(path);
        using var workbook = new XLWorkbook(path);
        Assert.Equal(texts, workbook.Named("policy_names").Select(cell => cell.GetText()));
        var events = XlsxFile.Read(File.ReadAllBytes(path), long.MaxValue).Sheets.Single(sheet => sheet.Name == "Events");
        Assert.Equal(
            texts,
            events.Cells.Where(cell => cell.Column == 9).Skip(1).Select(cell => Assert.IsType<XlsxText>(cell.Value).Text));
        Assert.Equal("=1+1", workbook.Worksheet("Summary").Cell("A1").GetText());
        Assert.Contains("Gain (\"&1+1&\" a year)", workbook.Worksheet("Policies").Words());
        Assert.DoesNotContain("1+1", Spreadsheets.Formulas(path));
    }

    [Fact]
    public void Text_that_a_cell_cannot_hold_is_mended_and_not_lost()
    {
        string[] texts = ["bell\u0007 and nul\0", "half \ud83d pair", "=" + new string('x', 40_000)];
        var results = ExampleResults.Rich(events: texts.Length);
        var path = Write(_folder, results with
        {
            Name = texts[0],
            Advice = new Advice.KeepAsBest(new(texts[2], default, 0)) { Asset = texts[1] },
            Events =
            [
                .. results.Events.Zip(
                    texts, (e, text) => e with { Entry = e.Entry with { Text = text, Start = new(1899, 12, 30, 0, 0, 0, default) } }),
            ],
        });

        Spreadsheets.AssertSound(path);
        using var workbook = new XLWorkbook(path);
        var events = workbook.Worksheet("Events");
        Assert.Equal(
            ["bell  and nul ", "half \uFFFD pair", "=" + new string('x', 32_765) + "…"],
            events.Under("Text").Select(cell => cell.GetText()));
        Assert.Equal("1899-12-30 00:00", events.Under("Start")[0].GetText());
    }
}
