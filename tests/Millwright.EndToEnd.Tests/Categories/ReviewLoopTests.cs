using ClosedXML.Excel;

namespace Millwright.EndToEnd.Tests;

public sealed class ReviewLoopTests : IDisposable
{
    private const string Header = "Machine,Start,End,Problem";

    private static readonly string[] Rows =
    [
        "Coiler,2024-03-04 08:00,2024-03-04 17:00,dancer roller stuck",
        "Coiler,2024-03-11 08:00,2024-03-11 09:00,fuse blown",
        "Coiler,2024-03-18 08:00,2024-03-18 10:00,Dancer roller stuck again",
        "Coiler,2024-03-25 08:00,2024-03-25 11:00,gearbox noise",
    ];

    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_row_pasted_from_the_review_sheet_holds_after_the_log_is_renamed_and_re_sorted_and_a_like_text_follows()
    {
        var log = folder.Write("logs/march.csv", string.Join('\n', Rows.Prepend(Header)));
        Run();
        Assert.Equal(["mechanical,rule", "electrical,rule", "mechanical,rule", "mechanical,rule"], Categories());

        PasteFromReview("dancer roller stuck", "pneumatic");
        File.Delete(log);
        log = folder.Write("logs/2024/export.csv", string.Join('\n', Enumerable.Reverse(Rows).Prepend(Header)));
        Assert.DoesNotContain("MW420", Run());
        Assert.Equal(["pneumatic,correction", "electrical,rule", "pneumatic,model", "mechanical,rule"], Categories());

        File.WriteAllLines(log, Rows[1..].Prepend(Header));
        Assert.Contains("MW420", Run());
    }

    private string Run()
    {
        var call = Call.Of("run", folder.Path("logs"), "--out", folder.Path("out"));
        Assert.True(call.Exit == 0, call.Error);
        return call.Error;
    }

    // The columns category and category-from, in order of start.
    private IEnumerable<string> Categories() =>
        File.ReadLines(folder.Path("out/latest/events.csv")).Skip(1).Select(line => line.Split(','))
            .OrderBy(cells => cells[2], StringComparer.Ordinal).Select(cells => $"{cells[5]},{cells[6]}");

    private void PasteFromReview(string text, string category)
    {
        using var report = new XLWorkbook(folder.Path("out/latest/report.xlsx"));
        using var corrections = new XLWorkbook(folder.Path("out/corrections.xlsx"));
        var sheet = corrections.Worksheet(1);
        var heading = sheet.CellsUsed().First(cell => cell.GetString().Equals("category", StringComparison.OrdinalIgnoreCase));
        var pasted = heading.WorksheetRow().RowBelow();
        foreach (var cell in report.Worksheet("Review").CellsUsed().Single(cell => cell.GetString() == text).WorksheetRow().CellsUsed())
        {
            pasted.Cell(cell.Address.ColumnNumber).Value = cell.Value;
        }

        heading.CellBelow().Value = category;
        corrections.Save();
    }
}
