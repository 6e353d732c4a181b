using ClosedXML.Excel;
using Millwright.Core;
using Millwright.Reports;
using Millwright.Reports.Tests;

namespace Millwright.Pipeline.Tests;

public sealed class CorrectionsWorkbookTests : IDisposable
{
    private static readonly DateTime Start = new(2024, 3, 14, 6, 30, 0);

    private readonly ScratchFolder _folder = new();
    private readonly string _path;

    public CorrectionsWorkbookTests()
    {
        _path = _folder.Path("corrections.xlsx");
        using var stream = File.Create(_path);
        CorrectionsWorkbook.WriteEmpty(stream, ExampleResults.Categories);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_empty_workbook_is_valid_and_holds_no_correction()
    {
        var outcome = UserCorrections.Read(_path);

        Spreadsheets.AssertSound(_path);
        Assert.Empty(outcome.OrThrow());
        Assert.Empty(outcome.Diagnostics);
    }

    [Theory]
    [InlineData(1, 4)]
    [InlineData(2, 2)]
    [InlineData(2, 1)]
    public void A_row_of_the_review_sheet_can_be_pasted_with_its_header_or_without_or_over_ours(int firstCopied, int pastedAt)
    {
        var results = ExampleResults.Rich();
        using var written = new MemoryStream();
        ReportWorkbook.Write(results, written);
        using var report = new XLWorkbook(written);
        var review = report.Worksheet("Review");
        review.Under("Category")[0].Value = "electrical";

        Spreadsheets.Edit(_path, workbook => review.Range(firstCopied, 1, 2, 12).CopyTo(workbook.Worksheet(1).Cell(pastedAt, 1)));

        var guessed = results.Categorisation.Review[0];
        var place = new Place("corrections.xlsx", "Corrections", pastedAt + 2 - firstCopied, "F");
        Assert.Equal(
            new("electrical", place, guessed.Id, guessed.Entry.Asset, guessed.Entry.Start.DateTime, guessed.Entry.Text),
            Assert.Single(UserCorrections.Read(_path).OrThrow()));
    }

    [Fact]
    public void Columns_are_found_by_their_headers_in_any_order_on_any_sheet()
    {
        using (var workbook = new XLWorkbook())
        {
            workbook.Use1904DateSystem = true;
            workbook.AddWorksheet("Mine").Cell("B2").InsertData(
                new object[][] { ["category ", "TEXT", "start", "asset"], [], ["thermal", "hot", Start, 7] });
            workbook.SaveAs(_path);
        }

        var correction = Assert.Single(UserCorrections.Read(_path).OrThrow());

        Assert.Equal(new("thermal", new("corrections.xlsx", "Mine", 4, "B"), null, "7", Start, "hot"), correction);
    }

    [Theory]
    [InlineData("2024-03-14T06:30:00")]
    [InlineData("2024-03-14T06:30:00+04:00")]
    [InlineData("2024-03-14 06:30")]
    [InlineData("14/03/2024 06:30")]
    [InlineData("3/14/2024 6:30 AM")]
    [InlineData("14.03.2024 06:30:00")]
    [InlineData("14 Mar 2024 6:30")]
    public void A_start_may_be_text(string start) =>
        Assert.Equal(Start, Read(["", "Press", start, "", "hot", "thermal"]).OrThrow().Single().Start);

    [Theory]
    [InlineData("e1", "", "", "", "MW831", "Cell F2 names no category.")]
    [InlineData("", "", "thermal", "", "MW831", "Cell F2 names a category, but its row names no event.")]
    [InlineData("", "03/04/2024", "thermal", "", "MW832", "Cell C2 holds \"03/04/2024\", which is no date, or could be either of two.")]
    [InlineData("e1", "", "uncategorised", "uncategorised", "MW833", "Cell F2 still says \"uncategorised\", as it did under review.")]
    public void A_row_that_cannot_be_used_is_left_out_with_its_cell_named(
        string id, string start, string category, string guess, string code, string message)
    {
        var outcome = Read([id, "Press", start, "", "", category, guess], ["e2", "", "", "", "", "thermal"]);

        Assert.Equal("e2", Assert.Single(outcome.OrThrow()).EventId);
        Assert.Equal((code, message), outcome.Diagnostics.Select(d => (d.Code, d.Message)).Single());
    }

    [Fact]
    public void A_workbook_with_no_header_is_refused()
    {
        Spreadsheets.Edit(_path, workbook => workbook.Worksheet(1).Delete());

        var outcome = UserCorrections.Read(_path);

        Assert.False(outcome.Succeeded);
        Assert.Equal("MW830", Assert.Single(outcome.Diagnostics).Code);
    }

    [Fact]
    public void It_is_read_while_another_program_has_it_open_for_writing()
    {
        Read(["e1", "", "", "", "", "thermal"]);
        using var excel = new FileStream(_path, FileMode.Open, FileAccess.ReadWrite, FileShare.Read);

        Assert.Single(UserCorrections.Read(_path).OrThrow());
    }

    private Outcome<IReadOnlyList<Correction>> Read(params string[][] rows)
    {
        Spreadsheets.Edit(_path, workbook => workbook.Worksheet(1).Cell("A2").InsertData(rows));
        return UserCorrections.Read(_path);
    }
}
