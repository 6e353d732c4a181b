using ClosedXML.Excel;

namespace Millwright.Samples;

/// <summary>A workbook for each month, in a folder for each year.</summary>
internal static class MonthlyBooks
{
    /// <summary>The day after every sample's last.</summary>
    public static DateTime End { get; } = new(2026, 12, 1);

    public static void Write(string folder, DateTime from, List<Job> jobs, Action<IXLWorksheet, DateTime, List<Job>> fill)
    {
        for (var month = from; month < End; month = month.AddMonths(1))
        {
            using var book = new XLWorkbook();
            book.Properties.Comments = "Generated sample data. No real plant kept this log.";
            fill(book.AddWorksheet($"{month:MMM yyyy}"), month, jobs.FindAll(job => job.Start >= month && job.Start < month.AddMonths(1)));
            StableWorkbook.Save(Path.Combine(folder, $"{month:yyyy}", $"{month:yyyy-MM}.xlsx"), book.SaveAs);
        }
    }

    public static void SetRow(this IXLWorksheet sheet, int row, params XLCellValue[] values)
    {
        foreach (var (index, value) in values.Index())
        {
            sheet.Cell(row, index + 1).Value = value;
        }
    }

    public static void SetWidths(this IXLWorksheet sheet, params double[] widths)
    {
        foreach (var (index, width) in widths.Index())
        {
            sheet.Column(index + 1).Width = width;
        }

        sheet.PageSetup.SetPageOrientation(XLPageOrientation.Landscape).FitToPages(1, 0);
    }
}
