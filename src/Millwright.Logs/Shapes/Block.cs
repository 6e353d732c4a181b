namespace Millwright.Logs;

/// <summary>A run of columns between two that are empty, from a header row down.</summary>
internal sealed class Block(Grid grid, int headerRow, int from, int to)
{
    private List<Header>? _headers;
    private List<int>? _rows;

    public int HeaderRow => headerRow;

    public int From => from;

    /// <summary>The column after its last.</summary>
    public int To => to;

    public List<Header> Headers => _headers ??=
    [
        .. Columns.Select(column => grid[headerRow, column]).Where(cell => !cell.IsEmpty).Select(cell => Header.Of(cell.ToString())),
    ];

    /// <summary>The rows under the header in which it has any cell.</summary>
    public List<int> Rows => _rows ??= [.. RowsUnderHeader.Where(row => Columns.Any(column => !grid[row, column].IsEmpty))];

    private IEnumerable<int> RowsUnderHeader => Enumerable.Range(headerRow + 1, grid.RowCount - headerRow - 1);

    private IEnumerable<int> Columns => Enumerable.Range(from, to - from);

    /// <summary>The blocks that a row and the first rows under it are parted into.</summary>
    public static List<Block> Under(Grid grid, int headerRow)
    {
        var rows = Enumerable.Range(headerRow, Math.Min(grid.RowCount - headerRow, Sheet.OpeningRows)).ToList();
        var width = rows.Max(grid.WidthOf);
        var blocks = new List<Block>();
        var from = 0;
        for (var column = 0; column <= width; column++)
        {
            if (rows.Exists(row => !grid.Text(row, column).IsEmpty))
            {
                continue;
            }

            if (column > from)
            {
                blocks.Add(new Block(grid, headerRow, from, column));
            }

            from = column + 1;
        }

        return blocks;
    }

    /// <summary>Whether one of its columns goes on by one day from row to row, as a calendar does.</summary>
    public bool CountsDays()
    {
        const int FewestDays = 10;
        bool Counts(int column)
        {
            var days = Rows.Take(Sheet.OpeningRows)
                .Select(row => DateText.Read(grid.Text(row, column)).Day(FieldOrder.DayFirst))
                .OfType<DateTime>()
                .ToList();
            return days.Count >= FewestDays && days.Zip(days.Skip(1)).All(pair => (pair.Second - pair.First).Days == 1);
        }

        return Columns.Any(Counts);
    }

    public bool HasDateIn(int row) =>
        row < grid.RowCount && Columns.Any(column => DateText.Read(grid.Text(row, column)) is { IsDate: true, IsBareNumber: false });
}
