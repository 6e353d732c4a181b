using System.Xml.Linq;
using static Millwright.Reports.Workbook.ChartMarkup;

namespace Millwright.Reports.Workbook;

/// <summary>A chart as the XML of its part. The schema fixes the order of every element's children.</summary>
internal static class ChartXml
{
    private const int MostMonthLabels = 12;
    private const int AcrossAxisId = 1;
    private const int ValueAxisId = 2;

    public static XElement Of(Chart chart) => C(
        "chartSpace",
        Prefix("c", ChartSpace),
        Prefix("a", DrawingSpace),
        Set("roundedCorners", 0),
        C(
            "chart",
            Title(chart.Title, 11, bold: true),
            Set("autoTitleDeleted", 0),
            C("plotArea", C("layout"), chart.Kind == ChartKind.Curves ? Curves(chart) : Bars(chart), Across(chart), Values(chart)),
            chart.Series.Count > 1 ? C("legend", Set("legendPos", "b"), Set("overlay", 0), SmallText()) : null,
            Set("plotVisOnly", 0),
            Set("dispBlanksAs", "gap")),
        C("spPr", Fill("FFFFFF"), Line(Look.Rule)));

    private static XElement[] Head(Series series, int index) =>
        [Set("idx", index), Set("order", index), C("tx", C("v", CellText.Clean(series.Name)))];

    private static XElement Bars(Chart chart)
    {
        var flat = chart.Kind == ChartKind.Bars;
        return C(
            "barChart",
            Set("barDir", flat ? "bar" : "col"),
            Set("grouping", flat ? "clustered" : "stacked"),
            Set("varyColors", 0),
            chart.Series.Select((series, index) => C(
                "ser",
                Head(series, index),
                C("spPr", Fill(series.Colour)),
                Set("invertIfNegative", 0),
                chart.Format is null ? null : Labels(chart.Format),
                C("cat", TextReference(series.X)),
                C("val", NumberReference(series.Y)))),
            Set("gapWidth", flat ? 60 : 30),
            flat ? null : Set("overlap", 100),
            Set("axId", AcrossAxisId),
            Set("axId", ValueAxisId));
    }

    private static XElement Labels(string format) => C(
        "dLbls", NumberFormat(format), FigureText(), Set("dLblPos", "outEnd"), Set("showLegendKey", 0), Set("showVal", 1),
        Set("showCatName", 0), Set("showSerName", 0), Set("showPercent", 0), Set("showBubbleSize", 0));

    private static XElement Curves(Chart chart) => C(
        "scatterChart",
        Set("scatterStyle", "lineMarker"),
        Set("varyColors", 0),
        chart.Series.Select((series, index) => C(
            "ser",
            Head(series, index),
            C("spPr", series.Style switch
            {
                CurveStyle.Line => Line(series.Colour, 2),
                CurveStyle.Dashed => Line(series.Colour, 1.25, "dash"),
                CurveStyle.Dotted => Line(series.Colour, 1.25, "sysDot"),
                _ => Line(null),
            }),
            series.Style == CurveStyle.Point
                ? C("marker", Set("symbol", "circle"), Set("size", 9), C("spPr", Fill(series.Colour), Line(series.Colour)))
                : C("marker", Set("symbol", "none")),
            C("xVal", NumberReference(series.X)),
            C("yVal", NumberReference(series.Y)),
            Set("smooth", 0))),
        Set("axId", AcrossAxisId),
        Set("axId", ValueAxisId));

    private static XElement Across(Chart chart) => chart.Kind switch
    {
        ChartKind.Bars => C("catAx", Axis("l", Set("orientation", "maxMin")), Ticks(Look.Grey, "none"), Crossing("autoZero")),
        ChartKind.Months => Months(chart.Series[0].X.Rows),
        _ => C(
            "valAx",
            chart.Logarithmic
                ? Axis("b", Set("logBase", 10), Set("orientation", "minMax"), Set("min", DecadeBelow(chart)))
                : Axis("b", Set("orientation", "minMax")),
            chart.Logarithmic ? C("minorGridlines", C("spPr", Line("EEF0F3"))) : null,
            chart.Across is null ? null : Title(chart.Across, 9, bold: false),
            NumberFormat(Formats.General),
            Ticks(Look.Grey, "out"),
            Crossing("min")),
    };

    /// <summary>Months as slanted labels. LibreOffice saves a true date axis in a form that other readers refuse.</summary>
    private static XElement Months(int months) => C(
        "catAx",
        Axis("b", Set("orientation", "minMax")),
        NumberFormat(Formats.Month),
        Ticks(Look.Grey, "none", text: SlantedText()),
        Crossing("autoZero"),
        Set("auto", 0),
        Set("tickLblSkip", (months + MostMonthLabels - 1) / MostMonthLabels));

    private static double DecadeBelow(Chart chart)
    {
        var least = chart.Series.SelectMany(series => series.X.Values).Where(x => x.IsNumber).Min(x => x.GetNumber());
        return Math.Pow(10, Math.Floor(Math.Log10(least)));
    }

    private static XElement[] Axis(string side, params XElement[] scaling) =>
        [Set("axId", AcrossAxisId), C("scaling", [.. scaling]), Set("delete", 0), Set("axPos", side)];

    private static XElement[] Crossing(string where) => [Set("crossAx", ValueAxisId), Set("crosses", where)];

    private static XElement Values(Chart chart) => C(
        "valAx",
        Set("axId", ValueAxisId),
        C(
            "scaling",
            Set("orientation", "minMax"),
            chart.Axis.Most is { } most ? Set("max", most) : null,
            chart.Axis.Least is { } least ? Set("min", least) : null),
        Set("delete", chart.Axis.IsHidden ? 1 : 0),
        Set("axPos", chart.Kind == ChartKind.Bars ? "b" : "l"),
        chart.Format is not null ? null : C("majorGridlines", C("spPr", Line(Look.Rule))),
        NumberFormat(chart.Axis.Format),
        chart.Kind == ChartKind.Bars ? Ticks(Look.Grey, "out", "nextTo") : Ticks(null, "none"),
        Set("crossAx", AcrossAxisId),
        Set("crosses", chart.Kind switch { ChartKind.Bars => "max", ChartKind.Curves => "min", _ => "autoZero" }),
        Set("crossBetween", chart.Kind == ChartKind.Curves ? "midCat" : "between"),
        chart.Axis.Step is { } step ? Set("majorUnit", step) : null);

    private static XElement[] Ticks(string? colour, string marks, string labels = "low", XElement? text = null) =>
    [
        Set("majorTickMark", marks),
        Set("minorTickMark", "none"),
        Set("tickLblPos", labels),
        C("spPr", Line(colour)),
        text ?? SmallText(),
    ];
}
