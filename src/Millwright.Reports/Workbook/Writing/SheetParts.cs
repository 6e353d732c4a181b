using DocumentFormat.OpenXml.Packaging;

namespace Millwright.Reports.Workbook;

/// <summary>Finds the worksheets in a workbook's package.</summary>
internal static class SheetParts
{
    /// <summary>In the order of their tabs; chart sheets are passed over.</summary>
    public static IEnumerable<(string Name, WorksheetPart Part)> Of(SpreadsheetDocument document)
    {
        var workbook = document.WorkbookPart;
        foreach (var sheet in workbook?.Workbook?.Sheets?.Elements<DocumentFormat.OpenXml.Spreadsheet.Sheet>() ?? [])
        {
            if (sheet.Id?.Value is { } id && workbook?.GetPartById(id) is WorksheetPart part)
            {
                yield return (sheet.Name?.Value ?? "", part);
            }
        }
    }
}
