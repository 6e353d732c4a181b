using ClosedXML.Excel;
using Millwright.Core;
using Millwright.Reports.Workbook;

namespace Millwright.Reports;

/// <summary>Writes a new corrections.xlsx, in which the user gives events their right categories.</summary>
public static class CorrectionsWorkbook
{
    public const string SheetName = "Corrections";

    private const int RowsWithADropDown = 10_000;

    /// <summary>Writes the workbook with the Review sheet's columns and no rows, and leaves the stream open.</summary>
    public static void WriteEmpty(Stream stream, IReadOnlyList<Category> categories)
    {
        using var book = new Book("Corrections");
        var columns = EventSheets.ReviewColumns(Formats.Time);
        var sheet = book.Add(SheetName).Widths(16, 22, 19, 9, 56, 20, 20, 13, 13, 24, 14, 8);
        foreach (var (i, column) in columns.Index())
        {
            var style = sheet.Cells.Column(i + 1).Style;
            style.NumberFormat.Format = column.Format;
            Look.Align(style, column.Format, first: i == 0);
        }

        var rows = sheet.Table([], columns) with { Rows = RowsWithADropDown };
        var names = categories.Select(category => category.Name).ToList();
        EntryRules.Offer([rows.Under(CorrectionHeaders.Category)], "The event's right category.", names);
        sheet.Cells.ShowGridLines = true;
        sheet.Cells.SheetView.FreezeRows(1);
        sheet.Cells.PageSetup.PageOrientation = XLPageOrientation.Landscape;
        sheet.Select(rows);
        HelpSheet.Write(
            book,
            "Correcting an event's category",
            [
                "1. On the Review sheet of report.xlsx, pick the right category in the yellow cell.",
                "2. Copy the whole row, paste it under the last row of the Corrections sheet here, and save.",
                "The next run gives the event that category, and learns from it how to place similar texts. "
                    + "A row pasted unchanged confirms the guess.",
                "For an event that is not under review, type its id, from the Events sheet, and the category. "
                    + "With the asset, start and text as well, it is found again even if the log is edited.",
                "To take a correction back, delete its row. Millwright reads this workbook and never changes it.",
            ]);
        book.Save(stream);
    }
}
