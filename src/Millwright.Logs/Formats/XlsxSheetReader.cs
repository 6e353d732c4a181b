using System.Xml;

namespace Millwright.Logs;

/// <summary>Steps through the cells of one sheet of an xlsx, row by row, as they are stored.</summary>
internal sealed class XlsxSheetReader(string? name, XmlReader xml)
{
    public string? Name => name;

    /// <summary>The current cell's row, as Excel numbers it.</summary>
    public int Row { get; private set; }

    /// <summary>The current cell's column, from 0.</summary>
    public int Column { get; private set; } = -1;

    /// <summary>The cell's type in ECMA-376: "s", "str", "inlineStr", "b", "d", "e", or for a number "n" or null.</summary>
    public string? Type { get; private set; }

    public string? StyleIndex { get; private set; }

    public XlsxCell Content { get; private set; }

    /// <summary>The merged cells. They are stored after the rows, so the list is whole only when the last cell has been read.</summary>
    public List<XlsxMerge> Merges { get; } = [];

    /// <summary>Moves to the next cell; false at the sheet's end.</summary>
    public bool Read()
    {
        while (xml.Read())
        {
            switch (xml.NodeType == XmlNodeType.Element ? xml.LocalName : null)
            {
                case "c":
                    Column = Math.Max(PlaceOf(xml.GetAttribute("r")).Column, Column + 1);
                    (Type, StyleIndex) = xml.IsEmptyElement ? (null, null) : (xml.GetAttribute("t"), xml.GetAttribute("s"));
                    Content = XlsxCell.Read(xml);
                    return true;
                case "row":
                    Row = Math.Max(int.TryParse(xml.GetAttribute("r"), out var number) ? number : 0, Row + 1);
                    Column = -1;
                    break;
                case "mergeCell":
                    Merges.Add(MergeOf(xml.GetAttribute("ref") ?? ""));
                    break;
            }
        }

        return false;
    }

    private static XlsxMerge MergeOf(string range)
    {
        var corners = range.Split(':');
        var (first, last) = (PlaceOf(corners[0]), PlaceOf(corners[^1]));
        return new(first.Row, first.Column + 1, last.Row, last.Column + 1);
    }

    /// <summary>The column, from 0, and the row of a reference such as "AB12".</summary>
    private static (int Column, int Row) PlaceOf(ReadOnlySpan<char> reference)
    {
        var (column, i) = (0, 0);
        for (; i < Math.Min(reference.Length, 4) && char.IsAsciiLetter(reference[i]); i++)
        {
            column = (column * 26) + (reference[i] & 0x1F);
        }

        return (column - 1, int.TryParse(reference[i..], out var row) ? row : 0);
    }
}
