using System.IO.Compression;
using System.Xml;

namespace Millwright.Logs;

/// <summary>The zip that an xlsx or ods file is. Check <see cref="UnpackedBytes"/> before any part is opened.</summary>
internal sealed class Package : IDisposable
{
    private static readonly XmlReaderSettings Settings = new() { CheckCharacters = false, CloseInput = true, IgnoreComments = true };
    private readonly ZipArchive _zip;

    public Package(byte[] bytes) => _zip = new ZipArchive(new MemoryStream(bytes), ZipArchiveMode.Read);

    /// <summary>The size that the parts declare. It can be trusted, because a part is never inflated past it.</summary>
    public double UnpackedBytes => Limits.DeclaredBytes(_zip.Entries);

    /// <summary>Whether the parts are those of an OpenDocument file.</summary>
    public bool IsOpenDocument => Has(OdsWorkbook.Content) || Has("encrypted-package");

    /// <summary>Whether a zip is one document, and no collection of files.</summary>
    public static bool IsDocument(ZipArchive zip) =>
        zip.Entries.Any(entry => entry.FullName is "[Content_Types].xml" or "xl/workbook.xml" or "META-INF/manifest.xml");

    public bool Has(string? part) => Find(part) is not null;

    /// <summary>The parts that a part links to. Those of the package itself are under the name "".</summary>
    public List<PartLink> LinksOf(string part)
    {
        var folder = part[..(part.LastIndexOf('/') + 1)];
        return
        [
            .. Elements($"{folder}_rels/{part[folder.Length..]}.rels")
                .Where(xml => xml.LocalName == "Relationship")
                .Select(xml => new PartLink(
                    xml.GetAttribute("Id"), xml.GetAttribute("Type")?.Split('/')[^1], Resolve(folder, xml.GetAttribute("Target") ?? ""))),
        ];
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

    private static string Resolve(string folder, string target)
    {
        var steps = new List<string>();
        foreach (var step in (target.StartsWith('/') ? target : folder + target).Split('/', '\\'))
        {
            if (step == ".." && steps.Count > 0)
            {
                steps.RemoveAt(steps.Count - 1);
            }
            else if (step is not ("" or "." or ".."))
            {
                steps.Add(step);
            }
        }

        return string.Join('/', steps);
    }

    private ZipArchiveEntry? Find(string? name) =>
        _zip.Entries.FirstOrDefault(
            entry => entry.FullName.Replace('\\', '/').TrimStart('/').Equals(name, StringComparison.OrdinalIgnoreCase));
}

/// <summary>A link to a part, with the last word of its type: "worksheet", "styles".</summary>
internal sealed record PartLink(string? Id, string? Type, string Part);
