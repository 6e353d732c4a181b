using System.Buffers.Binary;
using System.Text;

namespace Millwright.Reports.Pdf;

/// <summary>One face of an OpenType file or collection: where its tables are, which characters it has, and how wide they are.</summary>
/// <remarks>Only the small tables are read, so that a machine's fonts can be searched quickly.</remarks>
internal sealed class FontFile
{
    private const int HeaderBytes = 12;
    private const int EntryBytes = 16;

    private readonly Func<Stream> open;
    private readonly byte[] directory;
    private readonly Dictionary<string, (int Offset, int Length)> tables = [];
    private readonly CharacterMap characters;
    private readonly byte[] metrics;
    private readonly int metricCount;
    private readonly double unitsPerEm;

    private FontFile(string name, Func<Stream> open, Stream stream, int start)
    {
        (Name, this.open) = (name, open);
        directory = Read(stream, start, HeaderBytes + (EntryBytes * UInt16(Read(stream, start, HeaderBytes), 4)));
        for (var at = HeaderBytes; at < directory.Length; at += EntryBytes)
        {
            tables[Encoding.ASCII.GetString(directory, at, 4)] = (Int32(directory, at + 8), Int32(directory, at + 12));
        }

        byte[] Table(string tag) => tables.TryGetValue(tag, out var table)
            ? Read(stream, table.Offset, table.Length)
            : throw new InvalidDataException($"The font {name} has no {tag} table.");
        characters = new CharacterMap(Table("cmap"));
        metrics = Table("hmtx");
        metricCount = UInt16(Table("hhea"), 34);
        unitsPerEm = UInt16(Table("head"), 18);
        var os2 = Table("OS/2");
        Weight = UInt16(os2, 4);
        IsItalic = (UInt16(os2, 62) & 1) != 0;

        // fsType: 2 forbids embedding, 0x100 forbids subsets, and 0x200 allows bitmaps alone.
        var rights = UInt16(os2, 8);
        MayBeEmbedded = (rights & 0xF) != 2 && (rights & 0x300) == 0 && (HasTrueTypeOutlines || tables.ContainsKey("CFF "))
            && !tables.ContainsKey("COLR");
    }

    public static FontFile Regular { get; } = Embedded("DejaVuSansCondensed.ttf");

    public static FontFile Bold { get; } = Embedded("DejaVuSansCondensed-Bold.ttf");

    /// <summary>Unique among the faces of this machine.</summary>
    public string Name { get; }

    /// <summary>400 for regular, 700 for bold.</summary>
    public int Weight { get; }

    public bool IsItalic { get; }

    /// <summary>False for PostScript outlines, of which the PDF library embeds the whole font.</summary>
    public bool HasTrueTypeOutlines => tables.ContainsKey("glyf") && tables.ContainsKey("loca");

    public bool MayBeEmbedded { get; }

    /// <summary>The first face of a file; null where it is no font that can be read.</summary>
    public static FontFile? At(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            var header = Read(stream, 0, 16);
            return new FontFile(path, () => File.OpenRead(path), stream, header.AsSpan().StartsWith("ttcf"u8) ? Int32(header, 12) : 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            return null;
        }
    }

    public static int UInt16(byte[] bytes, int at) => BinaryPrimitives.ReadUInt16BigEndian(bytes.AsSpan(at));

    public static int Int32(byte[] bytes, int at) => BinaryPrimitives.ReadInt32BigEndian(bytes.AsSpan(at));

    public bool Has(Rune character) => characters.GlyphOf(character.Value) != 0;

    /// <summary>A character's advance, in ems.</summary>
    public double Width(Rune character)
    {
        var at = 4 * Math.Min(characters.GlyphOf(character.Value), metricCount - 1);
        return at >= 0 && at + 2 <= metrics.Length ? UInt16(metrics, at) / unitsPerEm : 1;
    }

    /// <summary>The face as a font file of its own, which is how the PDF library needs a face of a collection.</summary>
    public byte[] ToBytes()
    {
        using var source = open();
        using var face = new MemoryStream();
        var entries = (byte[])directory.Clone();
        face.Write(entries);
        for (var at = HeaderBytes; at < entries.Length; at += EntryBytes)
        {
            var table = Read(source, Int32(entries, at + 8), Int32(entries, at + 12));
            BinaryPrimitives.WriteInt32BigEndian(entries.AsSpan(at + 8), (int)face.Position);
            face.Write(table);
            face.Write(new byte[-table.Length & 3]);
        }

        face.Position = 0;
        face.Write(entries);
        return face.ToArray();
    }

    private static FontFile Embedded(string name)
    {
        Stream Open() =>
            typeof(FontFile).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not built in.");
        using var stream = Open();
        return new FontFile(name, Open, stream, 0);
    }

    private static byte[] Read(Stream stream, int offset, int length)
    {
        if (offset < 0 || length < 0 || (long)offset + length > stream.Length)
        {
            throw new InvalidDataException("A font's table lies outside its file.");
        }

        var bytes = new byte[length];
        stream.Position = offset;
        stream.ReadExactly(bytes);
        return bytes;
    }
}
