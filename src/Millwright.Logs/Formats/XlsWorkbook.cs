using System.Text;
using ExcelDataReader;

namespace Millwright.Logs;

/// <summary>Reads the sheets of an xls workbook of Excel 2 to 2003, hidden sheets and rows too.</summary>
internal sealed class XlsWorkbook
{
    private const int SampleCharacters = 30_000;

    private readonly List<Grid> _grids = [];
    private readonly Dictionary<int, NumberStyle> _styles = [];
    private readonly DateTime _dayZero;

    /// <summary>The first texts that are not ASCII.</summary>
    private readonly StringBuilder _sample = new();

    private XlsWorkbook(byte[] bytes, CodePage unlessNamed)
    {
        _dayZero = CountsFrom1904(bytes) ? TypedCells.MacDayZero : TypedCells.DayZero;
        var settings = new ExcelReaderConfiguration { FallbackEncoding = unlessNamed.Encoding };
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes), settings);
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            _grids.Add(ReadSheet(reader));
        }
    }

    /// <summary>The sheets, and the code page that was told from their letters where an old workbook does not name its own.</summary>
    public static (List<Grid> Grids, string? AssumedEncoding) Read(byte[] bytes)
    {
        var western = new XlsWorkbook(bytes, CodePage.Western);
        var text = western._sample.ToString();
        var sample = CodePage.Western.Encoding.GetBytes(text);
        if (text.Length == 0 || CodePage.Western.Decode(sample) != text)
        {
            return (western._grids, null);
        }

        var (page, _) = CodePage.Likeliest(CodePage.OfTexts, sample);
        var other = page == CodePage.Western ? western : new XlsWorkbook(bytes, page);

        // A workbook that names its code page, or is in Unicode, reads the same both times.
        return (other._grids, other._sample.Equals(text) ? null : page.Name);
    }

    /// <summary>Whether the DATEMODE record says so. ExcelDataReader does not tell.</summary>
    private static bool CountsFrom1904(ReadOnlySpan<byte> bytes)
    {
        var from1900 = bytes.IndexOf<byte>([0x22, 0, 2, 0, 0, 0]);
        var from1904 = bytes.IndexOf<byte>([0x22, 0, 2, 0, 1, 0]);
        return from1904 >= 0 && (from1900 < 0 || from1904 < from1900);
    }

    private Grid ReadSheet(IExcelDataReader reader)
    {
        var grid = new Grid(reader.Name);
        var width = Math.Min(reader.FieldCount, Limits.Columns);
        for (var number = 1; reader.Read(); number++)
        {
            var last = width - 1;
            while (last >= 0 && reader.IsDBNull(last))
            {
                last--;
            }

            for (var column = 0; column <= last; column++)
            {
                Add(grid, reader, column);
            }

            grid.EndRow(number);
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            grid.MergeDown(range.FromRow + 1, range.ToRow + 1, range.FromColumn);
        }

        return grid;
    }

    private void Add(Grid grid, IExcelDataReader reader, int column)
    {
        var value = reader.GetValue(column);
        switch (value)
        {
            case DateTime time:
                grid.AddTime(time);
                break;
            case TimeSpan span:
                grid.AddSpan(span);
                break;
            case double or int:
                grid.AddStyled(Convert.ToDouble(value), StyleOf(reader, column), _dayZero);
                break;
            default:
                AddText(grid, value?.ToString() ?? "");
                break;
        }
    }

    private void AddText(Grid grid, string text)
    {
        if (_sample.Length < SampleCharacters && !Ascii.IsValid(text))
        {
            _sample.Append(text).Append('\n');
        }

        grid.Add(text);
    }

    /// <summary>ExcelDataReader leaves a number as it is under an East Asian or Thai date format, and under one with conditions.</summary>
    private NumberStyle StyleOf(IExcelDataReader reader, int column)
    {
        var format = reader.GetNumberFormatIndex(column);
        if (!_styles.TryGetValue(format, out var style))
        {
            _styles[format] = style = NumberFormats.StyleOf(format, reader.GetNumberFormatString(column));
        }

        return style;
    }
}
