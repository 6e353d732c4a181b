using static Millwright.Reports.Pdf.FontFile;

namespace Millwright.Reports.Pdf;

/// <summary>A font's <c>cmap</c> table: the glyph of each Unicode character, from its subtables of formats 4 and 12.</summary>
internal sealed class CharacterMap
{
    private readonly byte[] table;
    private readonly int basic;
    private readonly int astral;

    public CharacterMap(byte[] table)
    {
        this.table = table;
        for (var at = 4; at < 4 + (8 * UInt16(table, 2)); at += 8)
        {
            var (platform, encoding, start) = (UInt16(table, at), UInt16(table, at + 2), Int32(table, at + 4));
            if (platform == 0 || (platform == 3 && encoding is 1 or 10))
            {
                var format = UInt16(table, start);
                basic = format == 4 && start + 16 + (4 * UInt16(table, start + 6)) <= table.Length ? start : basic;
                astral = format == 12 && start + 16 + (12L * Int32(table, start + 12)) <= table.Length ? start : astral;
            }
        }
    }

    /// <summary>0 where the font has none.</summary>
    public int GlyphOf(int character) => character <= 0xFFFF ? basic == 0 ? 0 : InSegments(character) : astral == 0 ? 0 : InGroups(character);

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

    private int InSegments(int character)
    {
        var size = UInt16(table, basic + 6);
        var segment = 2 * Search(size / 2, i => UInt16(table, basic + 14 + (2 * i)), character);
        var at = basic + 16 + size + segment;
        if (segment >= size || UInt16(table, at) > character)
        {
            return 0;
        }

        var (delta, offset) = (UInt16(table, at + size), UInt16(table, at + (2 * size)));
        var place = at + (2 * size) + offset + (2 * (character - UInt16(table, at)));
        var glyph = offset == 0 ? character : place + 2 <= table.Length ? UInt16(table, place) : 0;
        return glyph == 0 ? 0 : (glyph + delta) & 0xFFFF;
    }

    private int InGroups(int character)
    {
        var count = Int32(table, astral + 12);
        var group = Search(count, i => Int32(table, astral + 20 + (12 * i)), character);
        var at = astral + 16 + (12 * group);
        return group < count && Int32(table, at) <= character ? Int32(table, at + 8) + character - Int32(table, at) : 0;
    }
}
