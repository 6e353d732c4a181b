using System.Buffers.Binary;
using System.Text;
using static Millwright.Reports.Pdf.BigEndian;

namespace Millwright.Reports.Pdf;

/// <summary>One face of an OpenType file or collection: where its tables are, which characters it has, and how wide they are.</summary>
/// <remarks>
/// Only the small tables are read, so that a machine's fonts can be searched quickly. SixLabors.Fonts 1.0.1 loads a whole font to
/// say whether it has a character, which takes over a hundred times as long. Nor does it give a font's right to be embedded, or
/// one face of a collection as a file.
/// </remarks>
internal sealed class FontFile
{
    // The table directory: a header, and then an entry for each table.
    private const int HeaderBytes = 12;
    private const int TableCountAt = 4;
    private const int EntryBytes = 16;
    private const int TagBytes = 4;
    private const int OffsetInEntry = 8;
    private const int LengthInEntry = 12;

    /// <summary>Where a collection's header gives the offset of its first face.</summary>
    private const int FirstFaceAt = 12;

    private const int MetricBytes = 4;

    private readonly Func<Stream> _open;
    private readonly byte[] _directory;
    private readonly Dictionary<string, (int Offset, int Length)> _tables = [];
    private readonly CharacterMap _characters;
    private readonly byte[] _metrics;
    private readonly int _metricCount;
    private readonly double _unitsPerEm;

    private FontFile(string name, Func<Stream> open, Stream stream, int start)
    {
        Name = name;
        _open = open;
        var tableCount = UInt16(Read(stream, start, HeaderBytes), TableCountAt);
        _directory = Read(stream, start, HeaderBytes + (EntryBytes * tableCount));
        for (var at = HeaderBytes; at < _directory.Length; at += EntryBytes)
        {
            var tag = Encoding.ASCII.GetString(_directory, at, TagBytes);
            _tables[tag] = (Int32(_directory, at + OffsetInEntry), Int32(_directory, at + LengthInEntry));
        }

        byte[] Table(string tag) => _tables.TryGetValue(tag, out var table)
            ? Read(stream, table.Offset, table.Length)
            : throw new InvalidDataException($"The font {name} has no {tag} table.");
        _characters = new CharacterMap(Table("cmap"));
        _metrics = Table("hmtx");
        _metricCount = UInt16(Table("hhea"), 34); // numberOfHMetrics
        _unitsPerEm = UInt16(Table("head"), 18);
        var os2 = Table("OS/2");
        Weight = UInt16(os2, 4); // usWeightClass
        IsItalic = (UInt16(os2, 62) & 1) != 0; // fsSelection

        var hasOutlines = HasTrueTypeOutlines || _tables.ContainsKey("CFF ");
        var isColoured = _tables.ContainsKey("COLR");
        MayBeEmbedded = AllowsEmbedding(fsType: UInt16(os2, 8)) && hasOutlines && !isColoured;
    }

    public static FontFile Regular { get; } = Embedded("DejaVuSansCondensed.ttf");

    public static FontFile Bold { get; } = Embedded("DejaVuSansCondensed-Bold.ttf");

    /// <summary>Unique among the faces of this machine.</summary>
    public string Name { get; }

    /// <summary>400 for regular, 700 for bold.</summary>
    public int Weight { get; }

    public bool IsItalic { get; }

    /// <summary>False for PostScript outlines, of which the PDF library embeds the whole font.</summary>
    public bool HasTrueTypeOutlines => _tables.ContainsKey("glyf") && _tables.ContainsKey("loca");

    public bool MayBeEmbedded { get; }

    /// <summary>The first face of a file; null where it is no font that can be read.</summary>
    public static FontFile? At(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            var header = Read(stream, 0, FirstFaceAt + sizeof(int));
            var isCollection = header.AsSpan().StartsWith("ttcf"u8);
            return new FontFile(path, () => File.OpenRead(path), stream, isCollection ? Int32(header, FirstFaceAt) : 0);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or InvalidDataException or ArgumentException)
        {
            return null;
        }
    }

    public bool Has(Rune character) => _characters.GlyphOf(character.Value) != 0;

    /// <summary>A character's advance, in ems.</summary>
    public double Width(Rune character)
    {
        // The glyphs after the last metric all share it.
        var at = MetricBytes * Math.Min(_characters.GlyphOf(character.Value), _metricCount - 1);
        return at >= 0 && at + 2 <= _metrics.Length ? UInt16(_metrics, at) / _unitsPerEm : 1;
    }

    /// <summary>The face as a font file of its own, which is how the PDF library needs a face of a collection.</summary>
    public byte[] ToBytes()
    {
        using var source = _open();
        using var face = new MemoryStream();
        var entries = (byte[])_directory.Clone();
        face.Write(entries);
        for (var at = HeaderBytes; at < entries.Length; at += EntryBytes)
        {
            var table = Read(source, Int32(entries, at + OffsetInEntry), Int32(entries, at + LengthInEntry));
            BinaryPrimitives.WriteInt32BigEndian(entries.AsSpan(at + OffsetInEntry), (int)face.Position);
            face.Write(table);

            // Every table starts at a multiple of four bytes.
            face.Write(new byte[(4 - (table.Length % 4)) % 4]);
        }

        face.Position = 0;
        face.Write(entries);
        return face.ToArray();
    }

    private static bool AllowsEmbedding(int fsType)
    {
        const int UsageBits = 0xF;
        const int Restricted = 2;
        const int NoSubsetting = 0x100;
        const int BitmapsOnly = 0x200;
        return (fsType & UsageBits) != Restricted && (fsType & (NoSubsetting | BitmapsOnly)) == 0;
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
