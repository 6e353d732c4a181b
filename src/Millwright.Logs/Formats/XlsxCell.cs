using System.Xml;

namespace Millwright.Logs;

/// <summary>What a cell of an xlsx, or a shared string, holds.</summary>
/// <param name="Value">Its value as it is stored, or its runs of text without phonetic guides; null where it stores neither.</param>
/// <param name="Formula">Its formula, which is empty where it shares another cell's.</param>
internal readonly record struct XlsxCell(string? Value, string? Formula)
{
    /// <summary>Reads the element that the reader is on, and leaves the reader on its end.</summary>
    public static XlsxCell Read(XmlReader xml)
    {
        string? value = null, runs = null, formula = null, open = null;
        var (depth, isEmpty, isGuide) = (xml.Depth, xml.IsEmptyElement, false);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.NodeType is XmlNodeType.Element or XmlNodeType.EndElement)
            {
                var name = xml.LocalName;
                open = xml.NodeType == XmlNodeType.Element && !xml.IsEmptyElement ? name : null;
                isGuide = name == "rPh" ? open is not null : isGuide;
                formula ??= name == "f" ? "" : null;
                value ??= name == "v" ? "" : null;
            }
            else if (open == "v")
            {
                value = Joined(value, xml.Value);
            }
            else if (open == "t" && !isGuide)
            {
                runs = Joined(runs, xml.Value);
            }
            else if (open == "f")
            {
                formula = xml.Value;
            }
        }

        // Some programs store an inline text twice, as runs and as a value.
        var stored = runs ?? value;
        var mayHaveEscapes = stored?.Contains("_x", StringComparison.Ordinal) == true;
        return new XlsxCell(mayHaveEscapes ? XmlConvert.DecodeName(stored) : stored, formula);
    }

    private static string Joined(string? text, string more)
    {
        text += more;
        Limits.Check(text.Length, 8L * Limits.CellCharacters, "characters in one cell as it is stored");
        return text;
    }
}
