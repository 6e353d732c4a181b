using System.Xml;

namespace Millwright.Logs;

/// <summary>
/// Reads an xlsx or xlsm workbook in one pass, hidden sheets and rows too. Its work grows with the cells that are written,
/// where ExcelDataReader's grows with the used range, which one formatted cell can make a million rows by 16,384 columns.
/// </summary>
internal sealed class XlsxWorkbook
{
    private const string UsualPart = "xl/workbook.xml";

    private readonly Package _package;
    private readonly List<string> _strings = [];
    private readonly List<NumberStyle> _styles;
    private readonly List<(string? Name, string? Part)> _sheets = [];

    public XlsxWorkbook(Package package, string workbook)
    {
        _package = package;
        var links = package.LinksOf(workbook);
        _styles = NumberFormats.Of(package, links.Find(link => link.Type == "styles")?.Part ?? "xl/styles.xml");
        var strings = package.Elements(links.Find(link => link.Type == "sharedStrings")?.Part ?? "xl/sharedStrings.xml");
        _strings.AddRange(strings.Where(xml => xml.LocalName == "si").Select(xml => XlsxCell.Read(xml).Value ?? ""));

        foreach (var xml in package.Elements(workbook))
        {
            if (xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") is "1" or "true")
            {
                DayZero = TypedCells.MacDayZero;
            }
            else if (xml.LocalName == "calcPr")
            {
                IsUncalculated = xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
            }
            else if (xml.LocalName == "sheet")
            {
                // A module of Excel 5's macros is listed as a sheet, with an empty link.
                var (name, id) = (xml.GetAttribute("name"), LinkOf(xml));
                if (id != "")
                {
                    _sheets.Add((name, links.Find(link => link.Id == id)?.Part));
                }
            }
        }
    }

    /// <summary>The day from which the workbook counts its dates.</summary>
    public DateTime DayZero { get; } = TypedCells.DayZero;

    /// <summary>Whether the workbook asks to be calculated when it is opened.</summary>
    public bool IsUncalculated { get; }

    /// <summary>The part that lists the sheets, under whatever name; null where the package is no workbook of this format.</summary>
    public static string? PartIn(Package package)
    {
        var main = package.LinksOf("").Find(link => link.Type == "officeDocument")?.Part;
        if (main is not null && !main.EndsWith(".bin", StringComparison.OrdinalIgnoreCase) && IsWorkbook(main))
        {
            return main;
        }

        return package.Has(UsualPart) ? UsualPart : null;

        bool IsWorkbook(string part) => package.Elements(part).Select(xml => xml.LocalName).FirstOrDefault() == "workbook";
    }

    /// <summary>A reader for each sheet, in the order of the tabs. Each is closed when the next is asked for.</summary>
    public IEnumerable<XlsxSheetReader> Sheets()
    {
        foreach (var (name, part) in _sheets.DistinctBy(sheet => sheet.Part))
        {
            using var xml = _package.Open(part) ?? throw RefusedFileException.Damaged($"lacks its sheet {name}");
            yield return new XlsxSheetReader(name, xml);
        }
    }

    /// <summary>The text of a cell of type "s", whose value is an index.</summary>
    public string SharedString(string index) => _strings[int.Parse(index)];

    public NumberStyle StyleAt(string? index) => int.TryParse(index, out var i) ? _styles.ElementAtOrDefault(i) : NumberStyle.Number;

    private static string? LinkOf(XmlReader xml)
    {
        while (xml.MoveToNextAttribute())
        {
            if (xml.LocalName == "id")
            {
                return xml.Value;
            }
        }

        return null;
    }
}
