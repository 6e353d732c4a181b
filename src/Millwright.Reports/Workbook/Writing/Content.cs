using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>What one cell holds. A string is always text: a formula is only ever made by <see cref="Formula"/>.</summary>
internal readonly record struct Content(XLCellValue Value, string? Expression = null, bool IsInput = false)
{
    public static Content Blank => default;

    public static Content Formula(string expression) => new(default, expression);

    /// <summary>A number that the user is invited to change.</summary>
    public static Content Input(double value) => new(value, IsInput: true);

    /// <summary>A figure, or the word "unknown".</summary>
    public static Content OrUnknown(double? number) => number is { } known && double.IsFinite(known) ? known : Numbers.Unknown;

    /// <summary>The lines that it takes in a cell so many digits wide.</summary>
    public int Lines(double width) => Value.IsText ? CellText.Lines(Value.GetText(), width) : 1;

    public static implicit operator Content(string? text) => string.IsNullOrEmpty(text) ? Blank : new(CellText.Clean(text));

    public static implicit operator Content(double? number) => number is { } known && double.IsFinite(known) ? new(known) : Blank;

    /// <summary>Excel and LibreOffice number the days before March 1900 differently, so those are written as text.</summary>
    public static implicit operator Content(DateTime? time) => time switch
    {
        null => Blank,
        { } known when known < new DateTime(1900, 3, 1) => known.ToString("yyyy-MM-dd HH:mm"),
        { } known => new(known),
    };

    public static implicit operator Content(DateOnly day) => day.ToDateTime(TimeOnly.MinValue);
}
