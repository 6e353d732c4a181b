namespace Millwright.Reports.Pdf;

/// <summary>Blocks in columns of equal width; columns past the last block stay empty.</summary>
internal sealed record BlockGrid(int Columns, IReadOnlyList<PageBlock> Blocks) : PageBlock
{
    public double Gutter { get; init; } = 22;

    /// <summary>True where its rows belong on one page.</summary>
    public bool Together { get; init; }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var columnWidth = (width - (Gutter * (Columns - 1))) / Columns;
        var rows = Blocks.Chunk(Columns).Select(row => LayRow(type, row, columnWidth)).ToList();
        return [.. rows.Select((row, i) => row with { Gap = 12, KeepWithNext = Together && i < rows.Count - 1 })];
    }

    private Slice LayRow(Typesetter type, PageBlock[] blocks, double columnWidth)
    {
        var canvas = new Canvas(type);
        var cells = blocks.Select(block => Slice.Stack(type, columnWidth, [block])).ToList();
        foreach (var (i, cell) in cells.Index())
        {
            canvas.Place(i * (columnWidth + Gutter), 0, cell);
        }

        return canvas.ToSlice(cells.Max(cell => cell.Height));
    }
}
