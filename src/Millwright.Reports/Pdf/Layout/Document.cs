using Millwright.Core;
using OxyPlot;

namespace Millwright.Reports.Pdf;

/// <summary>A4 pages, filled from the top with blocks.</summary>
internal sealed class Document(Typesetter type)
{
    public const double PageWidth = 595.28;
    public const double PageHeight = 841.89;
    public const double Margin = 50;
    public const double Width = PageWidth - (2 * Margin);
    public const double Height = PageHeight - Margin - 60;

    private readonly List<Canvas> pages = [new(type)];
    private readonly List<Bookmark> bookmarks = [];
    private double used;

    public IReadOnlyList<Bookmark> Bookmarks => bookmarks;

    public void NewPage()
    {
        pages.Add(new(type));
        used = 0;
    }

    public void Add(IEnumerable<Block> blocks)
    {
        var slices = blocks.SelectMany(block => block.Lay(type, Width)).ToList();
        var loose = false;
        foreach (var (i, slice) in slices.Index())
        {
            var needed = slice.Gap + slice.Height;
            if (i == 0 || !slices[i - 1].KeepWithNext || loose)
            {
                // What is kept together but fills most of a page is split like anything else.
                var together = Together(slices, i);
                loose = together > 0.8 * Height;
                needed = Math.Max(loose ? needed + (slice.KeepWithNext ? 40 : 0) : together, slice.NeedsRoom);
            }

            if (used > 0 && used + needed > Height)
            {
                NewPage();
                if (slice.Header is { } header)
                {
                    Place(header);
                }
            }

            Place(slice);
        }
    }

    /// <summary>Fills a first page that was left empty until the others' numbers were known.</summary>
    public void FillFirstPage(string title, Slice content)
    {
        pages[0].Place(Margin, Margin, content);
        bookmarks.Insert(0, new(title, 1, 1, 0));
    }

    /// <summary>Numbers the pages and writes the file.</summary>
    public IReadOnlyList<Diagnostic> Save(Stream stream, string title, string footer, DateTimeOffset? made = null)
    {
        const double top = PageHeight - 42;
        foreach (var (i, page) in pages.Index())
        {
            page.Line(Margin, top - 4, Margin + Width, top - 4, Stroke.Hairline);
            page.Text(Margin, top, type.OneLine(footer, TextStyle.Small, Width - 80), TextStyle.Small);
            page.Text(Margin + Width, top, $"Page {i + 1} of {pages.Count}", TextStyle.Small, HorizontalAlignment.Right);
        }

        PdfFile.Write(stream, title, made, [.. pages.Select(page => page.Marks)], bookmarks);
        return type.Diagnostics;
    }

    private static double Together(List<Slice> slices, int first)
    {
        var height = 0.0;
        for (var i = first; i < slices.Count && (i == first || slices[i - 1].KeepWithNext); i++)
        {
            height += slices[i].Gap + slices[i].Height;
        }

        return height;
    }

    private void Place(Slice slice)
    {
        used += used > 0 ? slice.Gap : 0;
        if (slice.Outline is var (title, level))
        {
            bookmarks.Add(new(title, level, pages.Count, Margin + used - 10));
        }

        pages[^1].Place(Margin, Margin + used, slice);
        used += slice.Height;
    }
}
