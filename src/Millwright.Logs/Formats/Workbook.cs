using ExcelDataReader;

namespace Millwright.Logs;

/// <summary>Reads the sheets of an xlsx, xlsm or xls workbook, hidden sheets and rows too.</summary>
internal static class Workbook
{
    public static List<Grid> Read(Stream stream)
    {
        using var reader = ExcelReaderFactory.CreateReader(stream);
        var grids = new List<Grid>();
        for (var more = reader.ResultsCount > 0; more; more = reader.NextResult())
        {
            grids.Add(ReadSheet(reader));
        }

        return grids;
    }

    /// <summary>Adds a date or, where it is in a date system's first years, the time or duration that it stands for.</summary>
    public static void AddTime(Grid grid, DateTime time)
    {
        time = new DateTime(Math.Min(time.Ticks + (TimeSpan.TicksPerSecond / 2), DateTime.MaxValue.Ticks) / TimeSpan.TicksPerSecond * TimeSpan.TicksPerSecond);
        if (time.Year is 1899 or 1900 or 1904)
        {
            // Excel counts a 29 February 1900 that never was.
            var zero = time.Year == 1904 ? new DateTime(1904, 1, 1) : new DateTime(1899, 12, time < new DateTime(1899, 12, 31) || time.Month is > 2 and < 12 ? 30 : 31);
            AddSpan(grid, time - zero);
            return;
        }

        Span<char> text = stackalloc char[19];
        time.TryFormat(text, out _, "s");
        text[10] = ' ';
        grid.Add(time.TimeOfDay == TimeSpan.Zero ? text[..10] : text, CellKind.Date);
    }

    private static Grid ReadSheet(IExcelDataReader reader)
    {
        var grid = new Grid(reader.Name);
        var width = reader.FieldCount;
        for (var number = 1; reader.Read(); number++)
        {
            Limits.Check(number, Limits.Rows, "rows in one sheet");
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
                AddTime(grid, time);
                break;
            case TimeSpan span:
                AddSpan(grid, span);
                break;
            case double or int:
                Span<char> text = stackalloc char[32];
                Convert.ToDouble(value).TryFormat(text, out var length, "G15");
                grid.Add(text[..length], CellKind.Number);
                break;
            default:
                grid.Add(value?.ToString());
                break;
        }
    }

    private static void AddSpan(Grid grid, TimeSpan span)
    {
        var seconds = (long)Math.Round(Math.Abs(span.TotalSeconds));
        grid.Add($"{(span.TotalSeconds <= -1 ? "-" : "")}{seconds / 3600:00}:{seconds / 60 % 60:00}:{seconds % 60:00}", CellKind.Clock);
    }
}
