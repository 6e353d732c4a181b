using System.IO.Compression;
using ClosedXML.Excel;
using DocumentFormat.OpenXml;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using DocumentFormat.OpenXml.Validation;

namespace Millwright.Testing;

/// <summary>Ways to look into a workbook, and to change one as a user would.</summary>
internal static class Spreadsheets
{
    /// <summary>Fails unless the workbook meets the schema, and every formula carries a value that is no error.</summary>
    public static void AssertSound(string path)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        var errors = new OpenXmlValidator(FileFormatVersions.Microsoft365).Validate(document);
        Assert.Empty(errors.Select(error => $"{error.Part?.Uri} {error.Path?.XPath}: {error.Description}"));
        Assert.Null(document.WorkbookPart?.VbaProjectPart);
        Assert.Empty(CellsOf(document)
            .Where(cell => cell.DataType?.Value == CellValues.Error || (cell.CellFormula is not null && cell.CellValue is null))
            .Select(cell => cell.OuterXml));
    }

    public static List<string> Formulas(string path)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        return [.. CellsOf(document).Select(cell => cell.CellFormula?.Text).OfType<string>()];
    }

    /// <summary>The XML of each chart on a sheet.</summary>
    public static List<string> Charts(string path, string sheetName)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        return [.. PartOf(document, sheetName).DrawingsPart?.ChartParts.Select(chart => chart.ChartSpace?.OuterXml ?? "") ?? []];
    }

    /// <summary>The values that are saved in some named cells, as a preview would show them: nothing is calculated.</summary>
    public static List<double> Saved(string path, string name)
    {
        using var document = SpreadsheetDocument.Open(path, isEditable: false);
        var reference = document.WorkbookPart?.Workbook?.DefinedNames?.Elements<DefinedName>().Single(n => n.Name == name).Text ?? "";
        var cells = PartOf(document, reference[..reference.LastIndexOf('!')].Trim('\'')).Worksheet?.Descendants<Cell>()
            .ToDictionary(c => c.CellReference?.Value ?? "") ?? [];
        using var blank = new XLWorkbook();
        return [.. blank.AddWorksheet().Range(reference[(reference.LastIndexOf('!') + 1)..]).Cells()
            .Select(cell => double.Parse(cells[cell.Address.ToStringRelative()].CellValue?.Text ?? ""))];
    }

    public static List<IXLCell> Named(this XLWorkbook workbook, string name) => [.. workbook.DefinedNames.DefinedName(name).Ranges.Cells()];

    public static List<double> Numbers(this XLWorkbook workbook, string name) =>
        [.. workbook.Named(name).Select(cell => cell.Value.GetNumber())];

    /// <summary>Types in a named cell. ClosedXML keeps a loaded workbook's saved values until it is told to recalculate.</summary>
    public static void Type(this XLWorkbook workbook, string name, double value)
    {
        workbook.Named(name).Single().Value = value;
        workbook.RecalculateAllFormulas();
    }

    /// <summary>All the text of a sheet.</summary>
    public static string Words(this IXLWorksheet sheet) =>
        string.Join('\n', sheet.CellsUsed().Where(cell => cell.Value.IsText).Select(cell => cell.Value.GetText()));

    /// <summary>The cells under a header of a sheet that is one table.</summary>
    public static List<IXLCell> Under(this IXLWorksheet sheet, string header)
    {
        var table = sheet.AutoFilter.Range;
        return [.. table.Columns().Single(column => column.FirstCell().GetString() == header).Cells().Skip(1)];
    }

    public static void Edit(string path, Action<XLWorkbook> change)
    {
        using var workbook = new XLWorkbook(path);
        change(workbook);
        workbook.Save();
    }

    /// <summary>Rewrites the text of every part, to give a workbook a form that ClosedXML would not.</summary>
    public static void Rewrite(string path, Func<string, string> change)
    {
        using var zip = ZipFile.Open(path, ZipArchiveMode.Update);
        foreach (var entry in zip.Entries)
        {
            using var stream = entry.Open();
            var text = change(new StreamReader(stream).ReadToEnd());
            stream.SetLength(0);
            stream.Write(System.Text.Encoding.UTF8.GetBytes(text));
        }
    }

    private static IEnumerable<Cell> CellsOf(SpreadsheetDocument document) =>
        document.WorkbookPart?.WorksheetParts.SelectMany(part => part.Worksheet?.Descendants<Cell>() ?? []) ?? [];

    private static WorksheetPart PartOf(SpreadsheetDocument document, string sheetName)
    {
        var id = document.WorkbookPart?.Workbook?.Descendants<Sheet>().Single(sheet => sheet.Name == sheetName).Id?.Value;
        return Assert.IsType<WorksheetPart>(document.WorkbookPart?.GetPartById(id ?? ""));
    }
}
