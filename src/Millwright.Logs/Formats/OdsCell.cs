using System.Globalization;
using System.Text;
using System.Xml;

namespace Millwright.Logs;

/// <summary>A cell of an OpenDocument spreadsheet.</summary>
/// <param name="Text">What it shows, where it has no number.</param>
/// <param name="Number">Its number. A date or a time is counted in days, as Excel counts it.</param>
/// <param name="Style">What the number is.</param>
internal readonly record struct OdsCell(string Text, double? Number = null, NumberStyle Style = NumberStyle.Number)
{
    public const string OfficeNamespace = "urn:oasis:names:tc:opendocument:xmlns:office:1.0";
    public const string TableNamespace = "urn:oasis:names:tc:opendocument:xmlns:table:1.0";
    private const string TextNamespace = "urn:oasis:names:tc:opendocument:xmlns:text:1.0";
    private const string CalcNamespace = "urn:org:documentfoundation:names:experimental:calc:xmlns:calcext:1.0";

    /// <summary>More rows than any program's sheet has.</summary>
    private const int LargestCount = 100_000_000;

    public int RowsSpanned { get; private init; }

    /// <summary>Its formula, if that has no saved value.</summary>
    public string? UnsavedFormula { get; private init; }

    public bool IsEmpty => Number is null && string.IsNullOrWhiteSpace(Text);

    /// <summary>Reads the cell that the reader is on, and leaves the reader on its end.</summary>
    public static OdsCell Read(XmlReader xml)
    {
        var isCovered = xml.LocalName == "covered-table-cell";
        var isError = xml.GetAttribute("value-type", CalcNamespace) == "error";
        var type = xml.GetAttribute("value-type", OfficeNamespace);
        var formula = xml.GetAttribute("formula", TableNamespace);
        var rowsSpanned = CountIn(xml, "number-rows-spanned");
        var value = ValueOf(xml, type);
        var shown = TextOf(xml);
        if (isCovered || isError)
        {
            return new OdsCell("");
        }

        if (value is { Number: { } number, Style: NumberStyle.Number })
        {
            value = value.Value with { Style = StyleShown(number, shown) };
        }

        var isUnsaved = type is null && shown is null;
        return (value ?? new OdsCell(shown ?? "")) with { RowsSpanned = rowsSpanned, UnsavedFormula = isUnsaved ? formula : null };
    }

    /// <summary>An attribute that counts repeats or rows; 1 where there is none.</summary>
    public static int CountIn(XmlReader xml, string attribute) =>
        long.TryParse(xml.GetAttribute(attribute, TableNamespace), out var count) ? (int)Math.Clamp(count, 1, LargestCount) : 1;

    public void AddTo(Grid grid)
    {
        if (Number is { } number)
        {
            grid.AddStyled(number, Style, TypedCells.DayZero);
        }
        else
        {
            grid.Add(Text);
        }
    }

    private static OdsCell? ValueOf(XmlReader xml, string? type)
    {
        string? Attribute(string name) => xml.GetAttribute(name, OfficeNamespace);
        return type switch
        {
            "float" or "percentage" or "currency" => OfNumber(Attribute("value")),
            "date" => OfDate(Attribute("date-value")),
            "time" => OfTime(Attribute("time-value")),
            "boolean" => new OdsCell(Attribute("boolean-value") == "true" ? "TRUE" : "FALSE"),
            "string" when Attribute("string-value") is { } text => new OdsCell(text),
            _ => null,
        };
    }

    /// <summary>LibreOffice calls a date or time a plain number where its format has conditions, as [=0]"-";[h]:mm has.</summary>
    private static NumberStyle StyleShown(double days, string? shown)
    {
        if (shown is null || NumberText.IsPlain(shown))
        {
            return NumberStyle.Number;
        }

        if (shown.Contains(':') && DurationText.Seconds(shown, DecimalMark.Point) is { } seconds)
        {
            // 830 may be shown as 8:30 too, so the two must agree.
            var isSame = Math.Abs(seconds - (days * TimeSpan.SecondsPerDay)) < TimeSpan.SecondsPerMinute;
            return isSame ? NumberStyle.Time : NumberStyle.Number;
        }

        var isSameYear = DateText.Read(shown) is { IsDate: true, IsBareNumber: false } date
            && days > 0 && !TypedCells.IsPlain(days, NumberStyle.Date)
            && TypedCells.DayZero.AddDays(days).Year == date.Year;
        return isSameYear ? NumberStyle.Date : NumberStyle.Number;
    }

    private static OdsCell? OfNumber(string? value) =>
        double.TryParse(value, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && double.IsFinite(number)
            ? new OdsCell("", number)
            : null;

    private static OdsCell? OfDate(string? value) =>
        DateTimeOffset.TryParse(value, CultureInfo.InvariantCulture, DateTimeStyles.AssumeUniversal, out var time)
            ? new OdsCell("", (time.DateTime - TypedCells.DayZero).TotalDays, NumberStyle.Date)
            : null;

    private static OdsCell? OfTime(string? value)
    {
        var sign = value is ['-', ..] ? -1 : 1;
        return DurationText.Seconds(value.AsSpan().TrimStart('-'), DecimalMark.Point) is { } seconds
            ? new OdsCell("", sign * seconds / TimeSpan.SecondsPerDay, NumberStyle.Time)
            : null;
    }

    /// <summary>The cell's own paragraphs, without its comments and drawings; null where it has none.</summary>
    private static string? TextOf(XmlReader xml)
    {
        StringBuilder? text = null;
        var (depth, isEmpty, isParagraph) = (xml.Depth, xml.IsEmptyElement, false);
        while (!isEmpty && xml.Read() && xml.Depth > depth)
        {
            if (xml.Depth == depth + 1)
            {
                isParagraph = xml is { NodeType: XmlNodeType.Element, LocalName: "p", NamespaceURI: TextNamespace };
                if (isParagraph)
                {
                    text = text?.Append('\n') ?? new StringBuilder();
                }
            }
            else if (isParagraph && text is not null)
            {
                text.Append(PieceOf(xml));
                Limits.Check(text.Length, Limits.CellCharacters, "characters in one cell");
            }
        }

        return text?.ToString();
    }

    private static string PieceOf(XmlReader xml)
    {
        if (xml.NodeType != XmlNodeType.Element)
        {
            return xml.Value;
        }

        var spaces = int.TryParse(xml.GetAttribute("c", TextNamespace), out var count) ? Math.Clamp(count, 1, Limits.CellCharacters) : 1;
        return xml.LocalName switch
        {
            "s" => new string(' ', spaces),
            "tab" => "\t",
            "line-break" => "\n",
            _ => "",
        };
    }
}
