using System.IO.Compression;
using System.Xml;

namespace Millwright.Logs;

/// <summary>The zip that an xlsx file is. It is refused before any part is unpacked if it is something else, or too large.</summary>
internal sealed class Package : IDisposable
{
    public const string Workbook = "xl/workbook.xml";
    private const int SmallPartBytes = 16_000_000;
    private static readonly XmlReaderSettings Settings = new() { CheckCharacters = false, CloseInput = true, IgnoreComments = true };
    private readonly ZipArchive _zip;

    public Package(byte[] bytes)
    {
        _zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);
        if (Find(Workbook) is null)
        {
            throw RefusedFileException.Unsupported(
                Find("xl/workbook.bin") is not null ? "a binary workbook (xlsb)"
                : Find("content.xml") is not null ? "an OpenDocument file (ods)"
                : Find("Index/Document.iwa") is not null ? "a Numbers spreadsheet"
                : "a zip that holds no workbook");
        }

        // A part is never inflated past the length that it declares, so the declared lengths can be trusted.
        Limits.Check((long)_zip.Entries.Sum(entry => entry.Length / 1e6), Limits.UnpackedMegabytes, "MB unpacked");
        var unpacked = _zip.Entries.Sum(entry => entry.Length);
        if (unpacked > SmallPartBytes && unpacked / Limits.PackingRatio > bytes.Length)
        {
            throw Limits.Passed(Limits.PackingRatio, "times its packed size when unpacked");
        }
    }

    /// <summary>
    /// The reader, at each element of a part in turn; nothing for a part that is not there. Callers go by local names alone,
    /// which strict and ordinary workbooks share.
    /// </summary>
    public IEnumerable<XmlReader> Elements(string? part)
    {
        using var xml = Open(part);
        while (xml?.Read() == true)
        {
            if (xml.NodeType == XmlNodeType.Element)
            {
                yield return xml;
            }
        }
    }

    public XmlReader? Open(string? part) => Find(part) is { } entry ? XmlReader.Create(entry.Open(), Settings) : null;

    public void Dispose() => _zip.Dispose();

    private ZipArchiveEntry? Find(string? name) =>
        _zip.Entries.FirstOrDefault(
            entry => entry.FullName.Replace('\\', '/').TrimStart('/').Equals(name, StringComparison.OrdinalIgnoreCase));
}
