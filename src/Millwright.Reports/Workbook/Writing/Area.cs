using ClosedXML.Excel;

namespace Millwright.Reports.Workbook;

/// <summary>A rectangle of cells on a sheet.</summary>
internal sealed record Area(SheetWriter Sheet, int Top, int Left, int Rows = 1, int Columns = 1)
{
    public int Bottom => Top + Rows - 1;

    public int Right => Left + Columns - 1;

    public IXLRange Range => Sheet.Cells.Range(Top, Left, Bottom, Right);

    /// <summary>Of a table's rows, the row above them.</summary>
    public Area Header => Row(-1);

    /// <summary>The reference for a formula on the same sheet, such as <c>$B$5:$B$9</c>.</summary>
    public string Local => Rows * Columns == 1 ? Absolute(Top, Left) : $"{Absolute(Top, Left)}:{Absolute(Bottom, Right)}";

    /// <summary>The first cell as a relative reference, such as <c>B5</c>.</summary>
    public string First => At(Top, Left);

    /// <summary>The reference with its sheet.</summary>
    public string Full => $"'{Sheet.Cells.Name}'!{Local}";

    /// <summary>The cells' values, row by row, with formulas worked out.</summary>
    public IEnumerable<XLCellValue> Values =>
        Enumerable.Range(0, Rows * Columns).Select(i => Sheet.ValueAt(Top + (i / Columns), Left + (i % Columns)));

    /// <summary>A relative reference, such as <c>B5</c>.</summary>
    public static string At(int row, int column) => XLHelper.GetColumnLetterFromNumber(column) + row;

    /// <summary>One of its columns, counted from 0.</summary>
    public Area Column(int index) => this with { Left = Left + index, Columns = 1 };

    /// <summary>One of its rows, counted from 0.</summary>
    public Area Row(int index) => this with { Top = Top + index, Rows = 1 };

    /// <summary>Of a table's rows, the column whose header starts with <paramref name="header"/>.</summary>
    public Area Under(string header)
    {
        bool Matches(XLCellValue value) => value.IsText && value.GetText().StartsWith(header, StringComparison.Ordinal);
        return Column(Header.Values.Index().First(cell => Matches(cell.Item)).Index);
    }

    public Area Cell(int row, int column) => Row(row).Column(column);

    private static string Absolute(int row, int column) => $"${XLHelper.GetColumnLetterFromNumber(column)}${row}";
}
