using static Millwright.Reports.Pdf.BigEndian;

namespace Millwright.Reports.Pdf;

/// <summary>A font's <c>cmap</c> table: the glyph of each Unicode character. The offsets are those of the OpenType specification.</summary>
internal sealed class CharacterMap
{
    private const int NoGlyph = 0;

    private const int HeaderBytes = 4;
    private const int RecordBytes = 8;

    // A subtable of format 4 maps the characters up to U+FFFF. It has four arrays, each with two bytes for every segment.
    private const int SegmentFormat = 4;
    private const int ArrayBytesAt = 6;
    private const int EndCodesAt = 14;
    private const int SegmentFixedBytes = 16;

    // A subtable of format 12 is a list of groups: the first character, the last, and the first's glyph.
    private const int GroupFormat = 12;
    private const int GroupCountAt = 12;
    private const int GroupsAt = 16;
    private const int GroupBytes = 12;

    private readonly byte[] _table;

    /// <summary>Where the subtable of format 4 starts.</summary>
    private readonly int? _segments;

    /// <summary>Where the subtable of format 12 starts.</summary>
    private readonly int? _groups;

    public CharacterMap(byte[] table)
    {
        _table = table;
        var records = UInt16(table, 2);
        for (var at = HeaderBytes; at < HeaderBytes + (RecordBytes * records); at += RecordBytes)
        {
            var start = Int32(table, at + 4);
            if (!IsUnicode(platform: UInt16(table, at), encoding: UInt16(table, at + 2)))
            {
                continue;
            }

            var format = UInt16(table, start);
            var room = table.Length - start;
            if (format == SegmentFormat && SegmentFixedBytes + (4 * UInt16(table, start + ArrayBytesAt)) <= room)
            {
                _segments = start;
            }
            else if (format == GroupFormat && GroupsAt + ((long)GroupBytes * Int32(table, start + GroupCountAt)) <= room)
            {
                _groups = start;
            }
        }
    }

    /// <summary>0 where the font has none.</summary>
    public int GlyphOf(int character)
    {
        if (character <= char.MaxValue)
        {
            return _segments is { } segments ? InSegments(segments, character) : NoGlyph;
        }

        return _groups is { } groups ? InGroups(groups, character) : NoGlyph;
    }

    /// <summary>Platform 0 is Unicode's own. Platform 3 is Windows, whose encodings 1 and 10 are Unicode.</summary>
    private static bool IsUnicode(int platform, int encoding) => (platform, encoding) is (0, _) or (3, 1 or 10);

    /// <summary>The first of some rising ranges that does not end before the character.</summary>
    private static int Search(int count, Func<int, int> endOf, int character)
    {
        var (low, high) = (0, count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = endOf(middle) < character ? (middle + 1, high) : (low, middle);
        }

        return low;
    }

    private int InSegments(int subtable, int character)
    {
        var arrayBytes = UInt16(_table, subtable + ArrayBytesAt);
        var segment = Search(arrayBytes / 2, i => UInt16(_table, subtable + EndCodesAt + (2 * i)), character);
        var startCodeAt = subtable + SegmentFixedBytes + arrayBytes + (2 * segment);
        if (2 * segment >= arrayBytes || UInt16(_table, startCodeAt) > character)
        {
            return NoGlyph;
        }

        var delta = UInt16(_table, startCodeAt + arrayBytes);
        var rangeOffsetAt = startCodeAt + (2 * arrayBytes);
        var rangeOffset = UInt16(_table, rangeOffsetAt);
        var glyph = character;
        if (rangeOffset != 0)
        {
            var glyphAt = rangeOffsetAt + rangeOffset + (2 * (character - UInt16(_table, startCodeAt)));
            glyph = glyphAt + 2 <= _table.Length ? UInt16(_table, glyphAt) : NoGlyph;
        }

        return glyph == NoGlyph ? NoGlyph : (glyph + delta) & ushort.MaxValue;
    }

    private int InGroups(int subtable, int character)
    {
        int At(int group) => subtable + GroupsAt + (GroupBytes * group);
        int First(int group) => Int32(_table, At(group));
        int Last(int group) => Int32(_table, At(group) + 4);
        int FirstGlyph(int group) => Int32(_table, At(group) + 8);

        var count = Int32(_table, subtable + GroupCountAt);
        var found = Search(count, Last, character);
        return found < count && First(found) <= character ? FirstGlyph(found) + character - First(found) : NoGlyph;
    }
}
