namespace Millwright.Reports.Pdf;

/// <summary>Blocks in columns of equal width; columns past the last block stay empty.</summary>
internal sealed record SideBySide(int Columns, IReadOnlyList<Block> Blocks) : Block
{
    public double Gutter { get; init; } = 22;

    /// <summary>True where its rows belong on one page.</summary>
    public bool Together { get; init; }

    public override IReadOnlyList<Slice> Lay(Typesetter type, double width)
    {
        var each = (width - (Gutter * (Columns - 1))) / Columns;
        return [.. Blocks.Chunk(Columns).Select((row, number) =>
        {
            var canvas = new Canvas(type);
            var cells = row.Select(block => Slice.Stack(type, each, [block])).ToList();
            foreach (var (i, cell) in cells.Index())
            {
                canvas.Place(i * (each + Gutter), 0, cell);
            }

            return canvas.ToSlice(cells.Max(cell => cell.Height)) with { Gap = 12, KeepWithNext = Together && (number + 1) * Columns < Blocks.Count };
        })];
    }
}
