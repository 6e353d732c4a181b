namespace Millwright.Reports.Pdf;

/// <summary>A part of a document: a paragraph, a table, a chart.</summary>
internal abstract record PageBlock
{
    /// <summary>The block at a width, as strips between which a page may end.</summary>
    public abstract IReadOnlyList<Slice> Lay(Typesetter type, double width);
}

/// <summary>A horizontal strip of a block, which is never split.</summary>
internal sealed record Slice(double Height, IReadOnlyList<Mark> Marks)
{
    /// <summary>The space above it, which is dropped at the top of a page.</summary>
    public double Gap { get; init; }

    public bool KeepWithNext { get; init; }

    /// <summary>The room that must be left on a page for it to start there.</summary>
    public double NeedsRoom { get; init; }

    /// <summary>What is repeated above it where it opens a page: a table's header.</summary>
    public Slice? Header { get; init; }

    /// <summary>Its entry among the bookmarks.</summary>
    public (string Title, int Level)? Outline { get; init; }

    /// <summary>Blocks, one under another, as one strip.</summary>
    public static Slice Stack(Typesetter type, double width, IEnumerable<PageBlock> blocks)
    {
        var canvas = new Canvas(type);
        var top = 0.0;
        foreach (var slice in blocks.SelectMany(block => block.Lay(type, width)))
        {
            top += top > 0 ? slice.Gap : 0;
            canvas.Place(0, top, slice);
            top += slice.Height;
        }

        return canvas.ToSlice(top);
    }
}
