using System.Xml.Linq;
using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>The small pieces of DrawingML that charts are made of.</summary>
internal static class ChartMarkup
{
    public static readonly XNamespace ChartSpace = "http://schemas.openxmlformats.org/drawingml/2006/chart";
    public static readonly XNamespace DrawingSpace = "http://schemas.openxmlformats.org/drawingml/2006/main";

    private const int MetricUnitsInAPoint = 12_700;
    private const int SmallPoints = 9;

    public static XAttribute Prefix(string prefix, XNamespace space) => new(XNamespace.Xmlns + prefix, space);

    /// <summary>An element that the specification writes with the prefix <c>c:</c>.</summary>
    public static XElement C(string name, params object?[] content) => new(ChartSpace + name, content);

    /// <summary>An element that the specification writes with the prefix <c>a:</c>.</summary>
    public static XElement A(string name, params object?[] content) => new(DrawingSpace + name, content);

    /// <summary>A chart's setting: an element with one value.</summary>
    public static XElement Set(string name, object value) => C(name, new XAttribute("val", value));

    public static XElement Fill(string colour) => A("solidFill", A("srgbClr", new XAttribute("val", colour)));

    /// <summary>A line; with no colour, none.</summary>
    public static XElement Line(string? colour, double points = 0.75, string dash = "solid") => colour is null
        ? A("ln", A("noFill"))
        : A("ln", new XAttribute("w", (int)(points * MetricUnitsInAPoint)), Fill(colour), A("prstDash", new XAttribute("val", dash)));

    public static XElement NumberFormat(string format) =>
        C("numFmt", new XAttribute("formatCode", format), new XAttribute("sourceLinked", 0));

    public static XElement SmallText() => TextStyle(Font("defRPr", SmallPoints, bold: false));

    /// <summary>Small text that is never broken, as a figure must not be.</summary>
    public static XElement FigureText() => TextStyle(Font("defRPr", SmallPoints, bold: false), new XAttribute("wrap", "none"));

    /// <summary>Small text that rises at 45°; the angle is in 60,000ths of a degree.</summary>
    public static XElement SlantedText() => TextStyle(Font("defRPr", SmallPoints, bold: false), new XAttribute("rot", -45 * 60_000));

    public static XElement Title(ChartText text, int points, bool bold)
    {
        if (text.Cell is { } cell)
        {
            return C("title", C("tx", TextReference(cell)), Set("overlay", 0), TextStyle(Font("defRPr", points, bold)));
        }

        var run = A("r", Font("rPr", points, bold), A("t", CellText.Clean(text.Words ?? "")));
        return C("title", C("tx", C("rich", A("bodyPr"), A("p", run))), Set("overlay", 0));
    }

    /// <summary>A reference to cells, with their values now, so that a viewer that does not calculate can draw the chart.</summary>
    public static XElement NumberReference(Area area)
    {
        var values = area.Values.ToList();
        var points = values.Index()
            .Where(cell => cell.Item.IsUnifiedNumber)
            .Select(cell => Point(cell.Index, cell.Item.GetUnifiedNumber()));
        return C("numRef", C("f", area.Full), C("numCache", C("formatCode", Formats.General), Set("ptCount", values.Count), points));
    }

    /// <summary>As <see cref="NumberReference"/>, for labels.</summary>
    public static XElement TextReference(Area area)
    {
        var values = area.Values.ToList();
        var points = values.Index().Where(cell => !cell.Item.IsBlank).Select(cell => Point(cell.Index, Label(cell.Item)));
        return C("strRef", C("f", area.Full), C("strCache", Set("ptCount", values.Count), points));
    }

    private static XElement Point(int index, object value) => C("pt", new XAttribute("idx", index), C("v", value));

    private static string Label(XLCellValue value) =>
        value.IsDateTime ? Names.Month(DateOnly.FromDateTime(value.GetDateTime())) : value.ToString();

    private static XElement TextStyle(XElement font, XAttribute? layout = null) => C("txPr", A("bodyPr", layout), A("p", A("pPr", font)));

    private static XElement Font(string element, int points, bool bold) =>
        A(element, new XAttribute("sz", points * 100), new XAttribute("b", bold ? 1 : 0), Fill(bold ? Look.Navy : "333333"));
}
