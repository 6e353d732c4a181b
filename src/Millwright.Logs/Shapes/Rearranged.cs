namespace Millwright.Logs;

/// <summary>Builds a table with a row for each job from cells that a sheet has in another order. Each job keeps its place.</summary>
internal sealed class Rearranged
{
    private readonly Sheet _sheet;
    private readonly Grid _grid;
    private readonly List<int> _writtenColumns = [];
    private readonly List<int> _titleRows = [];

    /// <param name="sheet">The sheet.</param>
    /// <param name="titleRows">Its rows above the jobs, which may name the period or the unit.</param>
    public Rearranged(Sheet sheet, IEnumerable<int> titleRows)
    {
        (_sheet, _grid) = (sheet, new Grid(sheet.Grid.Sheet));
        foreach (var row in titleRows)
        {
            _titleRows.Add(_grid.RowCount);
            Add(row, 0, sheet.Grid.Filled(row).Select(filled => filled.Cell));
        }
    }

    public bool HasJobs => _grid.RowCount > _titleRows.Count;

    public static Cell CellOf(string text) => new(text.AsMemory());

    /// <summary>Adds a job, which stands in this row and column of the sheet.</summary>
    public void Add(int row, int column, IEnumerable<Cell> cells)
    {
        foreach (var cell in cells)
        {
            _grid.Add(cell.Text, cell.Kind);
        }

        _grid.EndRow(_sheet.Grid.NumberOf(row));
        if (_writtenColumns.Count < _grid.RowCount)
        {
            _writtenColumns.Add(column);
        }
    }

    public Table ToTable(IEnumerable<string> headers, bool isMatrix)
    {
        var table = new Table(_sheet.Path, _grid, headerRow: null, headers)
        {
            TitleRows = _titleRows,
            Rows = [.. Enumerable.Range(_titleRows.Count, _grid.RowCount - _titleRows.Count)],
            WrittenColumns = _writtenColumns,
            IsMatrix = isMatrix,
        };
        _sheet.Prepare(table);
        return table;
    }
}
