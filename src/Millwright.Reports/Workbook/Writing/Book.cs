using System.IO.Compression;
using System.Text.RegularExpressions;
using ClosedXML.Excel;
using DocumentFormat.OpenXml.Packaging;
using DefinedName = DocumentFormat.OpenXml.Spreadsheet.DefinedName;

namespace Millwright.Reports.Workbook;

/// <summary>
/// A workbook in the making. ClosedXML lays it out and works out its formulas; the charts and the rows of the long
/// tables are added to what that saves.
/// </summary>
internal sealed partial class Book : IDisposable
{
    // Excel takes 255 characters in a property and in a name. A name is kept short enough to read in a formula.
    private const int LongestTitle = 250;
    private const int LongestName = 80;

    private readonly XLWorkbook _workbook = new();
    private readonly List<SheetWriter> _sheets = [];
    private readonly HashSet<string> _names = new(StringComparer.OrdinalIgnoreCase);

    public Book(string title)
    {
        _workbook.Properties.Title = CellText.Cut(CellText.Clean(title), LongestTitle);
        _workbook.Properties.Author = "Millwright";
    }

    /// <summary>A hidden sheet for the drop-downs whose lists are long; it is added when it is first asked for.</summary>
    public SheetWriter Lists
    {
        get
        {
            field ??= Add("Lists");
            field.Cells.Hide();
            return field;
        }
    }

    /// <summary>Adds a sheet that prints one page wide, with its name and the page's number at the foot.</summary>
    public SheetWriter Add(string name)
    {
        var cells = _workbook.AddWorksheet(name);
        cells.ShowGridLines = false;
        cells.PageSetup.PaperSize = XLPaperSize.A4Paper;
        cells.PageSetup.FitToPages(1, 0);
        cells.PageSetup.Margins.SetLeft(0.5).SetRight(0.5).SetTop(0.6).SetBottom(0.7).SetFooter(0.3);
        cells.PageSetup.Footer.Left.AddText(XLHFPredefinedText.SheetName, XLHFOccurrence.OddPages);
        cells.PageSetup.Footer.Right.AddText(XLHFPredefinedText.PageNumber, XLHFOccurrence.OddPages);
        _sheets.Add(new(this, cells));
        return _sheets[^1];
    }

    /// <summary>Names some cells. The first word is ours; the others may be the user's, and are made fit for a formula.</summary>
    /// <returns>The name, which ends in a number where it was taken.</returns>
    public string Name(Area area, params string[] words)
    {
        var letters = string.Join(' ', words)
            .Take(LongestName)
            .Select(c => char.IsAsciiLetterOrDigit(c) ? char.ToLowerInvariant(c) : ' ');
        var stem = string.Join('_', string.Concat(letters).Split(' ', StringSplitOptions.RemoveEmptyEntries));
        var name = stem;
        for (var copy = 2; !_names.Add(name); copy++)
        {
            name = $"{stem}_{copy}";
        }

        _workbook.DefinedNames.Add(name, area.Full);
        return name;
    }

    public void Save(Stream stream)
    {
        using var saved = new MemoryStream();
        _workbook.SaveAs(saved, new SaveOptions { EvaluateFormulasBeforeSaving = true, GenerateCalculationChain = false });
        var streamed = Complete(saved);
        using var from = new ZipArchive(saved, ZipArchiveMode.Read);
        using var to = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true);
        foreach (var entry in from.Entries)
        {
            using var source = entry.Open();
            using var target = to.CreateEntry(entry.FullName, CompressionLevel.Optimal).Open();
            if (streamed.TryGetValue("/" + entry.FullName, out var table))
            {
                RowStream.Copy(source, table, target);
            }
            else
            {
                source.CopyTo(target);
            }
        }
    }

    public void Dispose() => _workbook.Dispose();

    /// <summary>ClosedXML writes the rows and columns to repeat in print as relative references, which LibreOffice ignores.</summary>
    private static void FixPrintTitles(SpreadsheetDocument document)
    {
        var defined = document.WorkbookPart?.Workbook?.DefinedNames?.Elements<DefinedName>() ?? [];
        foreach (var titles in defined.Where(name => name.Name == "_xlnm.Print_Titles"))
        {
            titles.Text = RelativeSpan().Replace(titles.Text, "!$$$1:$$$2");
        }
    }

    [GeneratedRegex(@"!(\w+):(\w+)")]
    private static partial Regex RelativeSpan();

    /// <summary>Adds the charts to the saved package.</summary>
    /// <returns>The long tables, by the path of their sheet in the package.</returns>
    private Dictionary<string, LongTable> Complete(MemoryStream saved)
    {
        using var document = SpreadsheetDocument.Open(saved, isEditable: true);
        FixPrintTitles(document);
        var streamed = new Dictionary<string, LongTable>();
        foreach (var (name, part) in SheetParts.Of(document))
        {
            var sheet = _sheets.Single(s => s.Cells.Name == name);
            if (sheet.Charts.Count > 0)
            {
                ChartDrawing.Attach(part, sheet.Charts);
            }

            if (sheet.Streamed is { } table)
            {
                streamed[part.Uri.OriginalString] = table;
            }
        }

        return streamed;
    }
}
