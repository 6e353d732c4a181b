namespace Millwright.Logs;

/// <summary>A sheet of an <see cref="XlsxFile"/>: the cells that hold something, row by row. Rows and columns count from 1.</summary>
public sealed record XlsxSheet(string Name, IReadOnlyList<(int Row, int Column, XlsxValue Value)> Cells, IReadOnlyList<XlsxMerge> Merges)
{
    /// <summary>"A" for column 1.</summary>
    public static string ColumnLetters(int column) => Table.Letters(column - 1);
}

/// <summary>Cells that are shown as one, with the value of the first. Rows and columns count from 1.</summary>
public readonly record struct XlsxMerge(int FirstRow, int FirstColumn, int LastRow, int LastColumn);

/// <summary>What a cell holds. For a formula, it is the value that was saved with it.</summary>
public abstract record XlsxValue;

public sealed record XlsxText(string Text) : XlsxValue;

public sealed record XlsxBoolean(bool Value) : XlsxValue;

/// <param name="Value">The number as it is stored.</param>
/// <param name="Time">The number read as a date, to the second, whatever its format; null where no date has that number.</param>
/// <param name="IsShownAsTime">Whether its format is that of a date, a time or a duration.</param>
public sealed record XlsxNumber(double Value, DateTime? Time, bool IsShownAsTime) : XlsxValue;

/// <summary>A date that is stored as ISO 8601 text, as in a strict workbook.</summary>
public sealed record XlsxIsoDate(string Text, DateTime? Time) : XlsxValue;

/// <summary>An error value, such as #DIV/0!.</summary>
public sealed record XlsxError(string Text) : XlsxValue;

/// <summary>A formula that the program which wrote the workbook did not calculate.</summary>
public sealed record XlsxUnsavedFormula(string Formula) : XlsxValue;
