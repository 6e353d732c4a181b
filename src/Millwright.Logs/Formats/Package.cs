using System.IO.Compression;
using System.Text;

namespace Millwright.Logs;

/// <summary>Looks inside a zip before it is read as a workbook: what it is, and how large it unpacks.</summary>
internal static class Package
{
    private const int SmallPartBytes = 16_000_000;

    /// <summary>The namespaces of strict OOXML, in which ExcelDataReader finds nothing, and their usual forms.</summary>
    private static readonly (string Strict, string Usual)[] Namespaces =
    [
        ("http://purl.oclc.org/ooxml/spreadsheetml/main", "http://schemas.openxmlformats.org/spreadsheetml/2006/main"),
        ("http://purl.oclc.org/ooxml/officeDocument/relationships", "http://schemas.openxmlformats.org/officeDocument/2006/relationships"),
    ];

    public static Stream Open(byte[] bytes)
    {
        using var zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        if (Find(zip, "xl/workbook.xml") is not { } workbook)
        {
            throw RefusedFileException.Unsupported(
                Find(zip, "xl/workbook.bin") is not null ? "a binary workbook (xlsb)"
                : Find(zip, "content.xml") is not null ? "an OpenDocument file (ods)"
                : Find(zip, "Index/Document.iwa") is not null ? "a Numbers spreadsheet"
                : "a zip that holds no workbook");
        }

        Limits.Check((long)zip.Entries.Sum(entry => entry.Length / 1e6), Limits.UnpackedMegabytes, "MB unpacked");
        if (zip.Entries.Any(entry => entry.Length > SmallPartBytes && entry.Length / Limits.PackingRatio > entry.CompressedLength))
        {
            throw Limits.Passed(Limits.PackingRatio, "times its packed size when unpacked");
        }

        using var part = workbook.Open();
        return Opening(part).Contains(Namespaces[0].Strict, StringComparison.Ordinal) ? WithUsualNamespaces(zip) : new MemoryStream(bytes);
    }

    private static ZipArchiveEntry? Find(ZipArchive zip, string name) =>
        zip.Entries.FirstOrDefault(entry => entry.FullName.Replace('\\', '/').Equals(name, StringComparison.OrdinalIgnoreCase));

    /// <summary>The first bytes of a part, where its namespaces are declared, one character to a byte.</summary>
    private static string Opening(Stream part)
    {
        var buffer = new byte[64_000];
        return Encoding.Latin1.GetString(buffer, 0, part.ReadAtLeast(buffer, buffer.Length, throwOnEndOfStream: false));
    }

    private static MemoryStream WithUsualNamespaces(ZipArchive strict)
    {
        var stream = new MemoryStream();
        using (var usual = new ZipArchive(stream, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var entry in strict.Entries.Where(entry => Path.GetExtension(entry.Name) is ".xml" or ".rels"))
            {
                using var from = entry.Open();
                using var to = usual.CreateEntry(entry.FullName, CompressionLevel.Fastest).Open();
                to.Write(Encoding.Latin1.GetBytes(Namespaces.Aggregate(Opening(from), (text, pair) => text.Replace(pair.Strict, pair.Usual))));
                from.CopyTo(to);
            }
        }

        stream.Position = 0;
        return stream;
    }
}
