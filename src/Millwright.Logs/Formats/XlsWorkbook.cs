using ExcelDataReader;

namespace Millwright.Logs;

/// <summary>Reads the sheets of an Excel 97-2003 workbook, hidden sheets and rows too.</summary>
internal static class XlsWorkbook
{
    public static List<Grid> Read(byte[] bytes)
    {
        using var reader = ExcelReaderFactory.CreateReader(new MemoryStream(bytes));
        var grids = new List<Grid>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            grids.Add(ReadSheet(reader));
        }

        return grids;
    }

    private static Grid ReadSheet(IExcelDataReader reader)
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
                Add(grid, reader.GetValue(column));
            }

            grid.EndRow(number);
        }

        foreach (var range in reader.MergeCells ?? [])
        {
            grid.MergeDown(range.FromRow + 1, range.ToRow + 1, range.FromColumn);
        }

        return grid;
    }

    private static void Add(Grid grid, object? value)
    {
        switch (value)
        {
            case DateTime time:
                grid.AddTime(time);
                break;
            case TimeSpan span:
                grid.AddSpan(span);
                break;
            case double or int:
                grid.AddNumber(Convert.ToDouble(value));
                break;
            default:
                grid.Add(value?.ToString());
                break;
        }
    }
}
