using System.Buffers;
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
    /// <summary>The characters of a format that stand for digits, or for parts of a date or time.</summary>
    private static readonly SearchValues<char> Placeholders = SearchValues.Create("0#?dmyhs");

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
                styles.Add(StyleOf(id, codes.GetValueOrDefault(id)));
            }
        }

        return styles;
    }

    /// <summary>The style of a format, by its code, or by its number where the workbook gives no code.</summary>
    public static NumberStyle StyleOf(int id, string? code) => code is null ? OfBuiltIn(id) : OfCode(code);

    /// <summary>The formats that ECMA-376 numbers; those from 27 up, but for 45 to 47, are East Asian and Thai.</summary>
    private static NumberStyle OfBuiltIn(int id) => id switch
    {
        (>= 18 and <= 21) or (>= 32 and <= 35) or (>= 45 and <= 47) or 75 or 76 or (>= 78 and <= 80) => NumberStyle.Time,
        22 or 77 => NumberStyle.Date | NumberStyle.Time,
        (>= 14 and <= 17) or (>= 27 and <= 36) or (>= 50 and <= 58) or (>= 71 and <= 81) => NumberStyle.Date,
        _ => NumberStyle.Number,
    };

    /// <summary>The style of the first section that shows a value. That of [=0]"-";[h]:mm is its second.</summary>
    private static NumberStyle OfCode(string code)
    {
        const int LongestCode = 255;
        var sections = Literal().Replace(code.Length <= LongestCode ? code : "", "").ToLowerInvariant().Split(';');
        var shown = Array.Find(sections, section => section.AsSpan().ContainsAny(Placeholders) || section.Contains("general"));
        return shown is null ? NumberStyle.Number : OfSection(shown);
    }

    private static NumberStyle OfSection(string letters)
    {
        var hasDigits = letters.AsSpan().ContainsAny('#', '?') || (letters.Contains('0') && !letters.Contains("s.0"));
        if (hasDigits || letters.Contains("general") || letters.Contains("standard"))
        {
            return NumberStyle.Number;
        }

        var hasTime = letters.AsSpan().ContainsAny('h', 's') || letters.Contains("[m");
        var hasDate = letters.AsSpan().ContainsAny('d', 'y') || (!hasTime && letters.Contains('m'));
        return (hasDate ? NumberStyle.Date : NumberStyle.Number) | (hasTime ? NumberStyle.Time : NumberStyle.Number);
    }

    /// <summary>Quoted and escaped text, padding, and brackets other than those of elapsed time.</summary>
    [GeneratedRegex("""
        "[^"]*"|[\\_*].|\[(?![hms]+\])[^\]]*\]
        """, RegexOptions.IgnoreCase)]
    private static partial Regex Literal();
}
