using System.Globalization;
using System.Xml;

namespace Millwright.Logs;

/// <summary>
/// Reads an xlsx or xlsm workbook in one pass, hidden sheets and rows too. Its work grows with the cells that are written,
/// where ExcelDataReader's grows with the used range, which one formatted cell can make a million rows by 16,384 columns.
/// </summary>
internal sealed class XlsxWorkbook
{
    private const string UsualPart = "xl/workbook.xml";

    private readonly List<string> _strings = [];
    private readonly List<NumberStyle> _styles;
    private readonly DateTime _dayZero = TypedCells.DayZero;
    private readonly List<Grid> _grids = [];

    /// <summary>Whether the workbook asks to be calculated when it is opened.</summary>
    private readonly bool _isUncalculated;

    private XlsxWorkbook(Package package, string workbook)
    {
        var links = package.LinksOf(workbook);
        _styles = NumberFormats.Of(package, links.Find(link => link.Type == "styles")?.Part ?? "xl/styles.xml");
        var strings = package.Elements(links.Find(link => link.Type == "sharedStrings")?.Part ?? "xl/sharedStrings.xml");
        _strings.AddRange(strings.Where(xml => xml.LocalName == "si").Select(xml => XlsxCell.Read(xml).Value ?? ""));

        var sheets = new List<(string? Name, string? Part)>();
        foreach (var xml in package.Elements(workbook))
        {
            if (xml.LocalName == "workbookPr" && xml.GetAttribute("date1904") is "1" or "true")
            {
                _dayZero = TypedCells.MacDayZero;
            }
            else if (xml.LocalName == "calcPr")
            {
                _isUncalculated = xml.GetAttribute("fullCalcOnLoad") is "1" or "true";
            }
            else if (xml.LocalName == "sheet")
            {
                // A module of Excel 5's macros is listed as a sheet, with an empty link.
                var (name, id) = (xml.GetAttribute("name"), LinkOf(xml));
                if (id != "")
                {
                    sheets.Add((name, links.Find(link => link.Id == id)?.Part));
                }
            }
        }

        foreach (var (name, part) in sheets.DistinctBy(sheet => sheet.Part))
        {
            using var xml = package.Open(part) ?? throw RefusedFileException.Damaged($"lacks its sheet {name}");
            _grids.Add(ReadSheet(xml, new Grid(name)));
        }
    }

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

    public static List<Grid> Read(Package package, string workbook) => new XlsxWorkbook(package, workbook)._grids;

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
        var (unsaved, zeros, isAnyCalculated) = (new UnsavedFormulas(), new UnsavedFormulas(), !_isUncalculated);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "c":
                    column = Math.Max(PlaceOf(xml.GetAttribute("r")).Column, column + 1);
                    var (type, style) = xml.IsEmptyElement ? (null, null) : (xml.GetAttribute("t"), xml.GetAttribute("s"));
                    var (value, formula) = XlsxCell.Read(xml);
                    if (formula is not null && value is null && type != "str")
                    {
                        unsaved.Add(row, column, formula);
                    }
                    else if (formula is not null && !isAnyCalculated)
                    {
                        // Some programs save a 0 for every formula, and leave the calculating to Excel.
                        isAnyCalculated = value != "0";
                        zeros.Add(row, column, formula);
                    }

                    if (value is { Length: > 0 } && type != "e")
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
        unsaved.NoteIn(grid);
        if (!isAnyCalculated)
        {
            zeros.NoteIn(grid);
        }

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
        var isWrittenPlainly = written.Length < 16
            && !written.AsSpan().ContainsAny('E', 'e')
            && !written.EndsWith(".0", StringComparison.Ordinal);
        if (isWrittenPlainly && TypedCells.IsPlain(number, style))
        {
            grid.Add(written, CellKind.Number);
        }
        else
        {
            grid.AddStyled(number, style, _dayZero);
        }
    }
}
