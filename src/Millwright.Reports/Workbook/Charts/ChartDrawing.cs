using System.Xml.Linq;
using DocumentFormat.OpenXml.Packaging;
using DocumentFormat.OpenXml.Spreadsheet;
using static Millwright.Reports.Workbook.ChartMarkup;

namespace Millwright.Reports.Workbook;

/// <summary>Puts charts on a saved worksheet. ClosedXML has none of its own.</summary>
internal static class ChartDrawing
{
    private static readonly XNamespace Anchors = "http://schemas.openxmlformats.org/drawingml/2006/spreadsheetDrawing";
    private static readonly XNamespace Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";

    public static void Attach(WorksheetPart sheet, IEnumerable<(Chart Chart, Area Where)> charts)
    {
        var drawing = sheet.AddNewPart<DrawingsPart>("drawing");
        var anchors = X("wsDr", new XAttribute(XNamespace.Xmlns + "xdr", Anchors), new XAttribute(XNamespace.Xmlns + "a", DrawingSpace));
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
        Corner("from", where.Top - 1, where.Left - 1, where.Left > 1 ? 90_000 : 0),
        Corner("to", where.Top - 1 + where.Rows, where.Left - 1 + where.Columns, 0),
        X(
            "graphicFrame",
            X("nvGraphicFramePr", X("cNvPr", new XAttribute("id", number), new XAttribute("name", id)), X("cNvGraphicFramePr")),
            X("xfrm", A("off", new XAttribute("x", 0), new XAttribute("y", 0)), A("ext", new XAttribute("cx", 0), new XAttribute("cy", 0))),
            A("graphic", A(
                "graphicData",
                new XAttribute("uri", ChartSpace.NamespaceName),
                C(
                    "chart",
                    new XAttribute(XNamespace.Xmlns + "c", ChartSpace),
                    new XAttribute(XNamespace.Xmlns + "r", Relationships),
                    new XAttribute(Relationships + "id", id))))),
        X("clientData"));

    private static XElement Corner(string name, int row, int column, int offset) =>
        X(name, X("col", column), X("colOff", offset), X("row", row), X("rowOff", 0));

    private static XElement X(string name, params object[] content) => new(Anchors + name, content);

    private static void Save(XElement root, OpenXmlPart part)
    {
        using var stream = part.GetStream(FileMode.Create);
        root.Save(stream, SaveOptions.DisableFormatting);
    }
}
