namespace Millwright.Reports.Workbook;

/// <summary>The Help sheet of a user's workbook, which ends on the number of the workbook's format.</summary>
internal static class HelpSheet
{
    /// <param name="book">The workbook.</param>
    /// <param name="title">The sheet's title.</param>
    /// <param name="paragraphs">What to do.</param>
    /// <param name="more">Writes whatever follows the paragraphs.</param>
    public static void Write(Book book, string title, IEnumerable<string> paragraphs, Action<SheetWriter>? more = null)
    {
        var sheet = book.Add("Help").Widths(30, 22, 62);
        sheet.Title(title);
        foreach (var paragraph in paragraphs)
        {
            sheet.Paragraph(paragraph);
        }

        more?.Invoke(sheet);
        sheet.Row++;
        sheet.Paragraph($"{UserWorkbookFormat.Marker} {UserWorkbookFormat.Number}", Look.Note);
    }
}
