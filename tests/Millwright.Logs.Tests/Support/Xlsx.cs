using System.IO.Compression;
using System.Security;
using System.Text;

namespace Millwright.Logs.Tests;

/// <summary>Writes small workbooks by hand, so that the tests control every cell's type.</summary>
internal static class Xlsx
{
    private const string Main = "http://schemas.openxmlformats.org/spreadsheetml/2006/main";
    private const string Relations = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    /// <summary>A sheet whose cells are strings, numbers, DateTimes, TimeOnlys, TimeSpans or null.</summary>
    public static Sheet Named(string name, params object?[][] rows) => new(name, rows);

    public static byte[] Of(params Sheet[] sheets) => Zip(Parts(sheets));

    public static byte[] Strict(params Sheet[] sheets) => Zip(Parts(sheets).Select(part => (part.Name, part.Text
        .Replace(Main, "http://purl.oclc.org/ooxml/spreadsheetml/main")
        .Replace(Relations, "http://purl.oclc.org/ooxml/officeDocument/relationships"))));

    public static byte[] Zip(params IEnumerable<(string Name, string Text)> parts)
    {
        using var stream = new MemoryStream();
        using (var zip = new ZipArchive(stream, ZipArchiveMode.Create))
        {
            foreach (var (name, text) in parts)
            {
                using var part = zip.CreateEntry(name).Open();
                part.Write(Encoding.UTF8.GetBytes(text));
            }
        }

        return stream.ToArray();
    }

    private static IEnumerable<(string Name, string Text)> Parts(Sheet[] sheets)
    {
        var listed = sheets.Select((sheet, i) => $"""<sheet name="{SecurityElement.Escape(sheet.Name)}" sheetId="{i + 1}" r:id="s{i}"/>""");
        var links = sheets.Select((_, i) => $"""<Relationship Id="s{i}" Type="{Relations}/worksheet" Target="worksheets/sheet{i}.xml"/>""");
        const string Package = """<Relationships xmlns="http://schemas.openxmlformats.org/package/2006/relationships">""";
        return
        [
            ("_rels/.rels", $"""{Package}<Relationship Id="w" Type="{Relations}/officeDocument" Target="xl/workbook.xml"/></Relationships>"""),
            ("xl/workbook.xml", $"""<workbook xmlns="{Main}" xmlns:r="{Relations}"><sheets>{string.Concat(listed)}</sheets></workbook>"""),
            ("xl/_rels/workbook.xml.rels", $"""{Package}{string.Concat(links)}<Relationship Id="t" Type="{Relations}/styles" Target="styles.xml"/></Relationships>"""),
            ("xl/styles.xml", $"""<styleSheet xmlns="{Main}"><cellXfs><xf numFmtId="0"/><xf numFmtId="22"/><xf numFmtId="20"/><xf numFmtId="46"/></cellXfs></styleSheet>"""),
            .. sheets.Select((sheet, i) => ($"xl/worksheets/sheet{i}.xml", sheet.Xml())),
        ];
    }

    internal sealed record Sheet(string Name, object?[][] Rows)
    {
        /// <summary>Ranges such as "B5:B6".</summary>
        public string[] Merges { get; init; } = [];

        /// <summary>XML to follow the rows.</summary>
        public string MoreRows { get; init; } = "";

        public string Xml()
        {
            var rows = Rows.Select((cells, row) =>
                $"""<row r="{row + 1}">{string.Concat(cells.Select((value, column) => Cell($"{Table.Letters(column)}{row + 1}", value)))}</row>""");
            var merges = string.Concat(Merges.Select(range => $"""<mergeCell ref="{range}"/>"""));
            return $"""<worksheet xmlns="{Main}"><sheetData>{string.Concat(rows)}{MoreRows}</sheetData><mergeCells>{merges}</mergeCells></worksheet>""";
        }

        private static string Cell(string at, object? value) => value switch
        {
            null => "",
            string text => $"""<c r="{at}" t="inlineStr"><is><t xml:space="preserve">{SecurityElement.Escape(text)}</t></is></c>""",
            DateTime date => $"""<c r="{at}" s="1"><v>{date.ToOADate():R}</v></c>""",
            TimeOnly time => $"""<c r="{at}" s="2"><v>{time.ToTimeSpan().TotalDays:R}</v></c>""",
            TimeSpan span => $"""<c r="{at}" s="3"><v>{span.TotalDays:R}</v></c>""",
            _ => $"""<c r="{at}"><v>{value}</v></c>""",
        };
    }
}
