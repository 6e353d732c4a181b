using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>What a cell's number format shows its number as.</summary>
[Flags]
internal enum NumberStyle : byte
{
    Number = 0,
    Date = 1,
    Time = 2,
}

internal static partial class NumberFormats
{
    /// <summary>The style of each of a workbook's cell formats, by its index.</summary>
    public static List<NumberStyle> Of(Package package, string? part)
    {
        var (codes, styles) = (new Dictionary<int, string>(), new List<NumberStyle>());
        var section = "";
        foreach (var xml in package.Elements(part))
        {
            section = xml.Depth == 1 ? xml.LocalName : section;
            _ = int.TryParse(xml.GetAttribute("numFmtId"), out var id);
            if (section == "numFmts" && xml.LocalName == "numFmt")
            {
                codes[id] = xml.GetAttribute("formatCode") ?? "";
            }
            else if (section == "cellXfs" && xml.LocalName == "xf")
            {
                styles.Add(codes.TryGetValue(id, out var code) ? OfCode(code) : OfBuiltIn(id));
            }
        }

        return styles;
    }

    /// <summary>The formats that ECMA-376 numbers; those from 27 up, but for 45 to 47, are East Asian and Thai.</summary>
    private static NumberStyle OfBuiltIn(int id) => id switch
    {
        (>= 18 and <= 21) or (>= 32 and <= 35) or (>= 45 and <= 47) or 75 or 76 or (>= 78 and <= 80) => NumberStyle.Time,
        22 or 77 => NumberStyle.Date | NumberStyle.Time,
        (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => NumberStyle.Date,
        _ => NumberStyle.Number,
    };

    private static NumberStyle OfCode(string code)
    {
        var letters = Literal().Replace(code.Length <= 255 ? code : "", "").Split(';')[0].ToLowerInvariant().AsSpan();
        var time = letters.ContainsAny('h', 's') || letters.Contains("[m", StringComparison.Ordinal) ? NumberStyle.Time : NumberStyle.Number;
        return letters.ContainsAny('#', '?') || (letters.Contains('0') && !letters.Contains("s.0", StringComparison.Ordinal))
            ? NumberStyle.Number
            : letters.ContainsAny('d', 'y') || (time == NumberStyle.Number && letters.Contains('m')) ? NumberStyle.Date | time
            : time;
    }

    /// <summary>Quoted and escaped text, padding, and brackets other than those of elapsed time.</summary>
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Literal();
}
