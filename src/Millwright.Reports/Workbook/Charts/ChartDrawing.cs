using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using static Millwright.Reports.Workbook.ChartMarkup;

namespace Millwright.Reports.Workbook;

/// <summary>Puts charts on a saved worksheet. ClosedXML has none of its own.</summary>
internal static class ChartDrawing
{
    /// <summary>The gap between two charts abreast: 2.5 mm, in English Metric Units.</summary>
    private const int Gutter = 90_000;

    private static readonly XNamespace Anchors = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Attach(WorksheetPart sheet, IEnumerable<(Chart Chart, Area Where)> charts)
    {
        var drawing = sheet.AddNewPart<DrawingsPart>("drawing");
        var anchors = X("wsDr", Prefix("xdr", Anchors), Prefix("a", DrawingSpace));
        foreach (var (index, (chart, where)) in charts.Index())
        {
            var id = $"chart{index + 1}";
            Save(ChartXml.Of(chart), drawing.AddNewPart<ChartPart>(id));
            anchors.Add(Anchor(where, index + 2, id));
        }

        Save(anchors, drawing);

        // AddChild puts the element where the schema wants it; Append would not.
        sheet.Worksheet?.AddChild(new Drawing { Id = sheet.GetIdOfPart(drawing) });
    }

    private static XElement Anchor(Area where, int number, string id) => X(
        "twoCellAnchor",
        Corner("from", where.Top - 1, where.Left - 1, where.Left > 1 ? Gutter : 0),
        Corner("to", where.Bottom, where.Right, 0),
        Frame(number, id),
        X("clientData"));

    /// <summary>The anchor gives the frame its place and size, but the schema requires them here too.</summary>
    private static XElement Frame(int number, string id)
    {
        var name = X("cNvPr", new XAttribute("id", number), new XAttribute("name", id));
        var place = A("off", new XAttribute("x", 0), new XAttribute("y", 0));
        var size = A("ext", new XAttribute("cx", 0), new XAttribute("cy", 0));
        var chart = C("chart", Prefix("c", ChartSpace), Prefix("r", Relationships), new XAttribute(Relationships + "id", id));
        return X(
            "graphicFrame",
            X("nvGraphicFramePr", name, X("cNvGraphicFramePr")),
            X("xfrm", place, size),
            A("graphic", A("graphicData", new XAttribute("uri", ChartSpace.NamespaceName), chart)));
    }

    private static XElement Corner(string name, int row, int column, int offset) =>
        X(name, X("col", column), X("colOff", offset), X("row", row), X("rowOff", 0));

    private static XElement X(string name, params object[] content) => new(Anchors + name, content);

    private static void Save(XElement root, OpenXmlPart part)
    {
        using var stream = part.GetStream(FileMode.Create);
        root.Save(stream, SaveOptions.DisableFormatting);
    }
}
