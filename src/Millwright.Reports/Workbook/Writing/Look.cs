using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>The colours and cell styles of every workbook.</summary>
internal static class Look
{
    public const string Navy = "1F3A5F";
    public const string Blue = "3B6EA5";
    public const string Orange = "C55A11";
    public const string Green = "2E7D4F";
    public const string Grey = "5F6B76";
    public const string Rule = "D5DAE0";

    /// <summary>The room that an indent takes, in digits.</summary>
    public const double IndentWidth = 1.5;

    private const double LinePoints = 15;

    /// <summary>Excel's limit.</summary>
    private const double TallestRowPoints = 409;

    /// <summary>The points that a row of so many lines is tall.</summary>
    public static double Height(double lines) => Math.Min(TallestRowPoints, (LinePoints * lines) + 1);

    public static XLColor Colour(string hex) => XLColor.FromHtml("#" + hex);

    public static void Title(IXLStyle style) => style.Font.SetBold().Font.SetFontSize(16).Font.SetFontColor(Colour(Navy));

    public static void Heading(IXLStyle style) => style.Font.SetBold().Font.SetFontSize(13).Font.SetFontColor(Colour(Navy));

    public static void Strong(IXLStyle style) => style.Font.SetBold();

    public static void Note(IXLStyle style) => style.Font.SetFontColor(Colour(Grey));

    public static void Caution(IXLStyle style) => style.Font.SetFontColor(Colour(Orange));

    public static void Alert(IXLStyle style) => style.Font.SetBold().Font.SetFontSize(13).Font.SetFontColor(Colour(Orange));

    public static void Header(IXLStyle style) => style
        .Font.SetBold().Font.SetFontColor(XLColor.White).Fill.SetBackgroundColor(Colour(Navy))
        .Border.SetLeftBorder(XLBorderStyleValues.Thin).Border.SetLeftBorderColor(XLColor.White)
        .Alignment.SetWrapText().Alignment.SetVertical(XLAlignmentVerticalValues.Top);

    public static void Body(IXLStyle style) => style
        .Border.SetBottomBorder(XLBorderStyleValues.Thin).Border.SetBottomBorderColor(Colour(Rule))
        .Alignment.SetVertical(XLAlignmentVerticalValues.Top);

    /// <summary>Blue on pale yellow, as spreadsheets commonly mark what may be typed in.</summary>
    public static void Input(IXLStyle style) => style.Font.SetFontColor(Colour("0000CC")).Fill.SetBackgroundColor(Colour("FFF8D6"));

    /// <summary>Figures stand to the right; text stands to the left, clear of a figure before it.</summary>
    public static void Align(IXLStyle style, string format, bool first)
    {
        var left = format is Formats.Text or Formats.Day or Formats.Time or Formats.Month;
        style.Alignment.SetHorizontal(left ? XLAlignmentHorizontalValues.Left : XLAlignmentHorizontalValues.Right);
        style.Alignment.SetIndent(left && !first ? 1 : 0);
    }
}
