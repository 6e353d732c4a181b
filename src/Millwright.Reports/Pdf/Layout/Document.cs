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
    public const double Height = PageHeight - Margin - BottomMargin;

    private const double BottomMargin = 60;
    private const double FooterTop = PageHeight - 42;
    private const double PageNumberWidth = 80;

    /// <summary>Slices that belong together are split all the same if they fill more, or they would leave a page mostly empty.</summary>
    private const double TallestGroup = 0.8 * Height;

    /// <summary>In a group that is split, the room for a few lines under a slice that is kept with the next.</summary>
    private const double RoomForNext = 40;

    /// <summary>A bookmark leads to a little above its heading.</summary>
    private const double BookmarkLead = 10;

    private readonly List<Canvas> _pages = [new(type)];
    private readonly List<Bookmark> _bookmarks = [];
    private double _used;

    public IReadOnlyList<Bookmark> Bookmarks => _bookmarks;

    public void NewPage()
    {
        _pages.Add(new(type));
        _used = 0;
    }

    public void Add(IEnumerable<PageBlock> blocks)
    {
        var slices = blocks.SelectMany(block => block.Lay(type, Width)).ToList();
        var isSplitting = false;
        foreach (var (i, slice) in slices.Index())
        {
            var needed = slice.Gap + slice.Height;
            var startsGroup = i == 0 || !slices[i - 1].KeepWithNext;
            if (startsGroup || isSplitting)
            {
                var groupHeight = GroupHeight(slices, i);
                isSplitting = groupHeight > TallestGroup;
                var withNext = slice.KeepWithNext ? needed + RoomForNext : needed;
                needed = Math.Max(isSplitting ? withNext : groupHeight, slice.NeedsRoom);
            }

            if (_used > 0 && _used + needed > Height)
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
        _pages[0].Place(Margin, Margin, content);
        _bookmarks.Insert(0, new(title, 1, 1, 0));
    }

    /// <summary>Numbers the pages and writes the file.</summary>
    public IReadOnlyList<Diagnostic> Save(Stream stream, string title, string footer, DateTimeOffset? made = null)
    {
        foreach (var (i, page) in _pages.Index())
        {
            page.Line(Margin, FooterTop - 4, Margin + Width, FooterTop - 4, Stroke.Hairline);
            page.Text(Margin, FooterTop, type.OneLine(footer, TextStyle.Small, Width - PageNumberWidth), TextStyle.Small);
            page.Text(Margin + Width, FooterTop, $"Page {i + 1} of {_pages.Count}", TextStyle.Small, HorizontalAlignment.Right);
        }

        PdfFile.Write(stream, title, made, [.. _pages.Select(page => page.Marks)], _bookmarks);
        return type.Diagnostics;
    }

    /// <summary>The height of a slice and of those that are kept with it.</summary>
    private static double GroupHeight(List<Slice> slices, int first)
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
        _used += _used > 0 ? slice.Gap : 0;
        if (slice.Outline is var (title, level))
        {
            _bookmarks.Add(new(title, level, _pages.Count, Margin + _used - BookmarkLead));
        }

        _pages[^1].Place(Margin, Margin + _used, slice);
        _used += slice.Height;
    }
}
