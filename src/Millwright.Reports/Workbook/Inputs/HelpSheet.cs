using Millwright.Core;

namespace Millwright.Reports.Workbook;

/// <summary>The Help sheet of a user's workbook, which ends on the number of the workbook's format.</summary>
internal static class HelpSheet
{
    private const int Format = 1;
    private const string Marker = "Millwright format";

    /// <param name="book">The workbook.</param>
    /// <param name="title">The sheet's title.</param>
    /// <param name="paragraphs">What to do.</param>
    /// <param name="more">Writes whatever follows the paragraphs.</param>
    public static void Write(Book book, string title, IEnumerable<string> paragraphs, Action<Sheet>? more = null)
    {
        var sheet = book.Add("Help").Widths(30, 22, 62);
        sheet.Title(title);
        foreach (var paragraph in paragraphs)
        {
            sheet.Paragraph(paragraph);
        }

        more?.Invoke(sheet);
        sheet.Row++;
        sheet.Paragraph($"{Marker} {Format}", Look.Note);
    }

    /// <summary>Refuses a workbook of a later format. One whose marker was deleted is taken for the first.</summary>
    public static IEnumerable<Diagnostic> Check(IEnumerable<SavedSheet> sheets) =>
        from sheet in sheets
        from row in sheet.Rows.Keys
        let text = sheet.At(row, 1)?.Text ?? ""
        where text.StartsWith(Marker, StringComparison.Ordinal) && int.TryParse(text.AsSpan(Marker.Length), out var format) && format > Format
        select sheet.About(
            row,
            1,
            "MW823",
            Severity.Error,
            $"says \"{text}\", and this version reads format {Format}.",
            "Install a later version of Millwright.");
}
