using System.Security;
using System.Text.RegularExpressions;
using System.Xml.Linq;
using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>Writes a long table's rows straight into its sheet's XML, in place of the row that carries the styles.</summary>
internal static partial class RowStream
{
    private const string Placeholder = "rows";

    private static readonly XNamespace Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";

    public static void Copy(Stream savedSheet, LongTable table, Stream target)
    {
        var sheet = XElement.Load(savedSheet);
        var template = sheet.Descendants(Main + "row").Single(row => (int?)row.Attribute("r") == table.FirstRow);
        var styles = template.Elements(Main + "c").Select(cell => $"\" s=\"{(int?)cell.Attribute("s") ?? 0}\"").ToArray();
        template.ReplaceWith(new XComment(Placeholder));
        sheet.Element(Main + "dimension")?.SetAttributeValue("ref", $"A1:{Area.At(table.FirstRow + table.Rows - 1, styles.Length)}");

        // Without its prefix the namespace becomes the default one, so the rows below need no prefix either.
        sheet.Attributes().Where(attribute => attribute.IsNamespaceDeclaration && attribute.Value == Main.NamespaceName).Remove();
        var around = sheet.ToString(System.Xml.Linq.SaveOptions.DisableFormatting).Split($"<!--{Placeholder}-->");

        using var xml = new StreamWriter(target, bufferSize: 1 << 16);
        xml.Write("<?xml version=\"1.0\" encoding=\"utf-8\"?>");
        xml.Write(around[0]);
        var openings = styles.Select((_, i) => $"<c r=\"{XLHelper.GetColumnLetterFromNumber(i + 1)}").ToArray();
        for (var row = 0; row < table.Rows; row++)
        {
            var number = (table.FirstRow + row).ToString();

            // LibreOffice does not fit a row to its wrapped text on opening.
            // The height is not marked as custom, so Excel refits it after a sort.
            var lines = table.Lines(row);
            Write(xml, "<row r=\"", number, lines > 1 ? $"\" ht=\"{Look.Height(lines)}\">" : "\">");
            for (var column = 0; column < styles.Length; column++)
            {
                Write(xml, openings[column], number, styles[column]);
                WriteValue(xml, table.Cell(row, column));
            }

            xml.Write("</row>");
        }

        xml.Write(around[1]);
    }

    private static void WriteValue(StreamWriter xml, XLCellValue value)
    {
        if (value.IsBlank)
        {
            xml.Write("/>");
        }
        else if (value.IsText)
        {
            var text = value.GetText();
            var opening = char.IsWhiteSpace(text[0]) || char.IsWhiteSpace(text[^1]) || text.Contains('\n')
                ? " t=\"inlineStr\"><is><t xml:space=\"preserve\">"
                : " t=\"inlineStr\"><is><t>";
            Write(xml, opening, SecurityElement.Escape(LooksEscaped().Replace(text, "_x005F_")), "</t></is></c>");
        }
        else
        {
            Span<char> digits = stackalloc char[32];
            value.GetUnifiedNumber().TryFormat(digits, out var length);
            Write(xml, "><v>", digits[..length], "</v></c>");
        }
    }

    private static void Write(StreamWriter xml, string before, ReadOnlySpan<char> middle, string after)
    {
        xml.Write(before);
        xml.Write(middle);
        xml.Write(after);
    }

    /// <summary>A spreadsheet reads <c>_x0041_</c> as "A", unless its first underscore is itself escaped.</summary>
    [GeneratedRegex("_(?=x[0-9A-Fa-f]{4}_)")]
    private static partial Regex LooksEscaped();
}
