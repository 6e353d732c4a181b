using System.Globalization;
using System.Text;
using System.Xml;

namespace Millwright.Logs;

/// <summary>Reads Excel 2003's XML spreadsheets, which Maximo and many web applications download as ".xls".</summary>
internal static class XmlSpreadsheet
{
    private const string Namespace = "urn:schemas-microsoft-com:office:spreadsheet";

    public static bool Is(ReadOnlySpan<char> opening) =>
        opening.Contains(Namespace, StringComparison.Ordinal) && !opening.Contains("<html", StringComparison.OrdinalIgnoreCase);

    public static List<Grid> Read(string text)
    {
        var settings = new XmlReaderSettings { DtdProcessing = DtdProcessing.Ignore, CheckCharacters = false };
        using var xml = XmlReader.Create(new StringReader(text.TrimStart()), settings);
        var grids = new List<Grid>();
        while (xml.Read())
        {
            if (xml is { NodeType: XmlNodeType.Element, LocalName: "Worksheet" })
            {
                var grid = new Grid(Attribute(xml, "Name"));
                using var sheet = xml.ReadSubtree();
                ReadSheet(sheet, grid);
                grids.Add(grid);
            }
        }

        return grids;
    }

    private static void ReadSheet(XmlReader xml, Grid grid)
    {
        var merges = new List<(int Row, int More, int Column)>();
        var (row, added, column, next) = (0, 0, 0, 0);
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "Row":
                    grid.EndRow(row);
                    (row, added, next) = (Math.Max(Number(xml, "Index"), row + 1), 0, 0);
                    break;
                case "Cell":
                    column = Math.Min(Math.Max(Number(xml, "Index") - 1, next), Limits.Columns);
                    next = column + 1 + Number(xml, "MergeAcross");
                    if (Number(xml, "MergeDown") is > 0 and var more)
                    {
                        merges.Add((row, more, column));
                    }

                    break;
                case "Data" when added <= column:
                    for (; added < column; added++)
                    {
                        grid.Add("");
                    }

                    Add(grid, Attribute(xml, "Type"), TextOf(xml));
                    added++;
                    break;
                case "Comment":
                    _ = TextOf(xml);
                    break;
            }
        }

        grid.EndRow(row);
        merges.ForEach(merge => grid.MergeDown(merge.Row, merge.Row + merge.More, merge.Column));
    }

    private static void Add(Grid grid, string? type, string value)
    {
        if (type == "DateTime" && !value.AsSpan(Math.Min(value.Length, 11)).ContainsAny('Z', '+', '-')
            && DateTime.TryParse(value, CultureInfo.InvariantCulture, out var time))
        {
            grid.AddTime(time);
        }
        else
        {
            grid.Add(value, type == "Number" ? CellKind.Number : CellKind.Text);
        }
    }

    /// <summary>The text of an element and of the formatting inside it; the reader is left on its end.</summary>
    private static string TextOf(XmlReader xml)
    {
        var text = new StringBuilder();
        for (var (depth, isEmpty) = (xml.Depth, xml.IsEmptyElement); !isEmpty && xml.Read() && xml.Depth > depth;)
        {
            text.Append(xml.Value);
        }

        return text.ToString();
    }

    private static string? Attribute(XmlReader xml, string name) => xml.GetAttribute(name, Namespace) ?? xml.GetAttribute(name);

    private static int Number(XmlReader xml, string name) =>
        int.TryParse(Attribute(xml, name), out var number) ? Math.Clamp(number, 0, Limits.Rows) : 0;
}
