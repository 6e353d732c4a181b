using System.Globalization;
using System.Xml;

namespace Millwright.Logs;

/// <summary>
/// Reads an xlsx or xlsm workbook in one pass, hidden sheets and rows too. Its work grows with the cells that are written,
/// where ExcelDataReader's grows with the used range, which one formatted cell can make a million rows by 16,384 columns.
/// </summary>
internal sealed class XlsxWorkbook
{
    /// <summary>A date or time below so many days is a length of time: the day itself would be in 1927 at the latest.</summary>
    private const double LongestSpanDays = 10_000;
    private const double LastDay = 2_900_000;

    private readonly List<string> _strings = [];
    private readonly List<NumberStyle> _styles;
    private readonly DateTime _dayZero = new(1899, 12, 30);
    private readonly List<Grid> _grids = [];

    private XlsxWorkbook(Package package)
    {
        var links = package.Elements("xl/_rels/workbook.xml.rels").Where(xml => xml.LocalName == "Relationship")
            .Select(xml => (Id: xml.GetAttribute("Id"), Type: xml.GetAttribute("Type")?.Split('/')[^1],
                Part: PartOf(xml.GetAttribute("Target") ?? "")))
            .ToList();
        _styles = NumberFormats.Of(package, links.Find(link => link.Type == "styles").Part ?? "xl/styles.xml");
        var strings = package.Elements(links.Find(link => link.Type == "sharedStrings").Part ?? "xl/sharedStrings.xml");
        _strings.AddRange(strings.Where(xml => xml.LocalName == "si").Select(ValueOf).Select(text => text ?? ""));

        var sheets = new List<(string? Name, string? Part)>();
        foreach (var xml in package.Elements(Package.Workbook))
        {
            if (xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") is "1" or "true")
            {
                _dayZero = new DateTime(1904, 1, 1);
            }
            else if (xml.LocalName == "sheet")
            {
                var (name, id) = (xml.GetAttribute("name"), LinkOf(xml));
                sheets.Add((name, links.Find(link => link.Id == id).Part));
            }
        }

        foreach (var (name, part) in sheets.DistinctBy(sheet => sheet.Part))
        {
            using var xml = package.Open(part) ?? throw RefusedFileException.Damaged($"lacks its sheet {name}");
            _grids.Add(ReadSheet(xml, new Grid(name)));
        }
    }

    public static List<Grid> Read(byte[] bytes)
    {
        using var package = new Package(bytes);
        return new XlsxWorkbook(package)._grids;
    }

    private static string PartOf(string target) =>
        target.StartsWith('/') ? target[1..]
            : target.StartsWith("../", StringComparison.Ordinal) ? target[3..]
            : "xl/" + target.TrimStart('.', '/');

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

    /// <summary>A cell's value or a string's runs, without formulas and phonetic guides; the reader is left on the element's end.</summary>
    private static string? ValueOf(XmlReader xml)
    {
        string? value = null;
        var (depth, isEmpty, isValue, isGuide) = (xml.Depth, xml.IsEmptyElement, false, false);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var isOpen = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement;
                (isValue, isGuide) = (isOpen && xml.LocalName is "v" or "t", xml.LocalName == "rPh" ? isOpen : isGuide);
            }
            else if (isValue && !isGuide)
            {
                value += xml.Value;
                Limits.Check(value.Length, 8L * Limits.CellCharacters, "characters in one cell as it is stored");
            }
        }

        return value?.Contains("_x", StringComparison.Ordinal) == true ? XmlConvert.DecodeName(value) : value;
    }

    /// <summary>The column, from 0, and the row of a reference such as "AB12".</summary>
    private static (int Column, int Row) PlaceOf(ReadOnlySpan<char> reference)
    {
        var (column, i) = (0, 0);
        for (; i < Math.Min(reference.Length, 4) && char.IsAsciiLetter(reference[i]); i++)
        {
            column = (column * 26) + (reference[i] & 0x1F);
        }

        return (column - 1, int.TryParse(reference[i..], out var row) ? row : 0);
    }

    private Grid ReadSheet(XmlReader xml, Grid grid)
    {
        var merges = new List<string>();
        var (row, column, added) = (0, -1, 0);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "c":
                    column = Math.Max(PlaceOf(xml.GetAttribute("r")).Column, column + 1);
                    var (type, style) = xml.IsEmptyElement ? (null, null) : (xml.GetAttribute("t"), xml.GetAttribute("s"));
                    if (ValueOf(xml) is { Length: > 0 } value && type != "e")
                    {
                        for (; added < Math.Min(column, Limits.Columns); added++)
                        {
                            grid.Add("");
                        }

                        Add(grid, value, type, int.TryParse(style, out var index) ? _styles.ElementAtOrDefault(index) : NumberStyle.Number);
                        added++;
                    }

                    break;
                case "row":
                    grid.EndRow(row);
                    (row, column, added) = (Math.Max(int.TryParse(xml.GetAttribute("r"), out var number) ? number : 0, row + 1), -1, 0);
                    break;
                case "mergeCell":
                    merges.Add(xml.GetAttribute("ref") ?? "");
                    break;
            }
        }

        grid.EndRow(row);
        foreach (var corners in merges.Select(range => range.Split(':')))
        {
            grid.MergeDown(PlaceOf(corners[0]).Row, PlaceOf(corners[^1]).Row, PlaceOf(corners[0]).Column);
        }

        return grid;
    }

    private void Add(Grid grid, string value, string? type, NumberStyle style)
    {
        if (type is null or "n" && double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && double.IsFinite(number))
        {
            AddNumber(grid, value, number, style);
        }
        else if (type == "d" && value is [_, _, _, _, '-', ..]
            && DateTime.TryParse(value.TrimEnd('Z'), CultureInfo.InvariantCulture, out var time))
        {
            grid.AddTime(time);
        }
        else
        {
            grid.Add(type switch
            {
                "s" => _strings[int.Parse(value)],
                "b" => value == "0" ? "FALSE" : "TRUE",
                _ => value,
            });
        }
    }

    private void AddNumber(Grid grid, string written, double number, NumberStyle style)
    {
        // 90 in a cell that was once a date shows as 30 March 1900, and is still 90.
        if (style == NumberStyle.Number || Math.Abs(number) > LastDay
            || (style == NumberStyle.Date && number < LongestSpanDays && double.IsInteger(number)))
        {
            if (written.Length < 16 && !written.AsSpan().ContainsAny('E', 'e') && !written.EndsWith(".0", StringComparison.Ordinal))
            {
                grid.Add(written, CellKind.Number);
            }
            else
            {
                grid.AddNumber(number);
            }
        }
        else if (number < LongestSpanDays)
        {
            grid.AddSpan(TimeSpan.FromDays(number));
        }
        else
        {
            grid.AddTime(_dayZero.AddDays(number));
        }
    }
}
