using System.Collections.Concurrent;
using OxyPlot;
using PdfSharp.Drawing;
using PdfSharp.Fonts;
using PdfSharp.Pdf;

namespace Millwright.Reports.Pdf;

/// <summary>Writes pages of marks as a PDF. No other class knows the PDF library.</summary>
internal sealed class PdfFile
{
    /// <summary>The library's fonts are global, and are not safe to share between threads.</summary>
    private static readonly Lock Library = new();

    private static readonly FontSource Source = new();

    private readonly Dictionary<(FontFile, double), XFont> _fonts = [];
    private readonly List<(PdfPage Page, OxyRect Box, Bookmark Target)> _links = [];

    public static void Write(
        Stream stream, string title, DateTimeOffset? made, IReadOnlyList<IReadOnlyList<Mark>> pages, IReadOnlyList<Bookmark> bookmarks)
    {
        // The library asks its stream for positions, which a pipe cannot give.
        using var buffer = new MemoryStream();
        lock (Library)
        {
            GlobalFontSettings.FontResolver ??= Source;
            using var document = new PdfDocument { Language = "en-GB" };
            document.Options.CompressContentStreams = true;
            document.Info.Title = title;
            document.Info.Creator = "Millwright";
            document.Info.CreationDate = made?.LocalDateTime ?? document.Info.CreationDate;
            document.ViewerPreferences.DisplayDocTitle = true;
            new PdfFile().Fill(document, pages);
            Outline(document, bookmarks);
            document.Save(buffer, closeStream: false);
        }

        buffer.WriteTo(stream);
    }

    /// <summary>Whether the library can embed an installed font. It is tried in a PDF of its own, so a bad one spoils no report.</summary>
    public static bool Takes(FontFile font)
    {
        try
        {
            Write(Stream.Null, "", null, [[new TextMark(default, " ", font, TextStyle.Body)]], []);
            return true;
        }
        catch (Exception e) when (e is not OutOfMemoryException)
        {
            return false;
        }
    }

    private static void Outline(PdfDocument document, IReadOnlyList<Bookmark> bookmarks)
    {
        PdfOutline? section = null;
        foreach (var bookmark in bookmarks)
        {
            var siblings = bookmark.Level > 1 && section is not null ? section.Outlines : document.Outlines;
            var entry = siblings.Add(bookmark.Title, document.Pages[bookmark.Page - 1]);
            entry.PageDestinationType = PdfPageDestinationType.Xyz;
            entry.Left = 0;
            entry.Top = Document.PageHeight - bookmark.Top;
            if (bookmark.Level == 1)
            {
                section = entry;
            }
        }
    }

    private static XColor Colour(OxyColor colour) => XColor.FromArgb(colour.R, colour.G, colour.B);

    private static XSolidBrush? Brush(OxyColor fill) => fill.IsVisible() ? new XSolidBrush(Colour(fill)) : null;

    private static XPen? Pen(Stroke stroke)
    {
        if (!stroke.Colour.IsVisible() || stroke.Thickness <= 0)
        {
            return null;
        }

        var pen = new XPen(Colour(stroke.Colour), stroke.Thickness) { LineJoin = XLineJoin.Round };
        if (stroke.Dashes is { Length: > 0 } dashes)
        {
            pen.DashPattern = dashes;
        }

        return pen;
    }

    private static XRect Rectangle(OxyRect box, ScreenVector by) => new(box.Left + by.X, box.Top + by.Y, box.Width, box.Height);

    private static void Draw(XGraphics graphics, PathMark path, ScreenVector by)
    {
        XPoint[] points = [.. path.Points.Select(point => new XPoint(point.X + by.X, point.Y + by.Y))];
        var (pen, brush) = (Pen(path.Stroke), Brush(path.Fill));
        if (path.Closed && points.Length > 2 && (pen is not null || brush is not null))
        {
            graphics.DrawPolygon(pen, brush, points, XFillMode.Winding);
        }
        else if (pen is not null && points.Length > 1)
        {
            graphics.DrawLines(pen, points);
        }
    }

    private void Fill(PdfDocument document, IReadOnlyList<IReadOnlyList<Mark>> pages)
    {
        foreach (var marks in pages)
        {
            var page = document.AddPage();
            (page.Width, page.Height) = (XUnit.FromPoint(Document.PageWidth), XUnit.FromPoint(Document.PageHeight));
            using var graphics = XGraphics.FromPdfPage(page);
            Draw(page, graphics, marks, default);
        }

        foreach (var (page, box, target) in _links)
        {
            var area = new PdfRectangle(new XRect(box.Left, Document.PageHeight - box.Bottom, box.Width, box.Height));
            page.AddDocumentLink(area, target.Page, new XPoint(0, Document.PageHeight - target.Top));
        }
    }

    private void Draw(PdfPage page, XGraphics graphics, IReadOnlyList<Mark> marks, ScreenVector by)
    {
        foreach (var mark in marks)
        {
            switch (mark)
            {
                case TextMark text:
                    var ink = new XSolidBrush(Colour(text.Style.Colour));
                    graphics.DrawString(text.Text, Font(text), ink, text.At.X + by.X, text.At.Y + by.Y);
                    break;
                case PathMark path:
                    Draw(graphics, path, by);
                    break;
                case EllipseMark ellipse:
                    graphics.DrawEllipse(Pen(ellipse.Stroke), Brush(ellipse.Fill), Rectangle(ellipse.Box, by));
                    break;
                case LinkMark link:
                    _links.Add((page, link.Box.Offset(by.X, by.Y), link.Target));
                    break;
                case GroupMark { Clip: { } clip } group:
                    var state = graphics.Save();
                    graphics.IntersectClip(Rectangle(clip, by));
                    Draw(page, graphics, group.Marks, by + group.Offset);
                    graphics.Restore(state);
                    break;
                case GroupMark group:
                    Draw(page, graphics, group.Marks, by + group.Offset);
                    break;
            }
        }
    }

    private XFont Font(TextMark text)
    {
        if (!_fonts.TryGetValue((text.Font, text.Style.Size), out var font))
        {
            Source.Known[text.Font.Name] = text.Font;
            font = new XFont(text.Font.Name, text.Style.Size, XFontStyleEx.Regular, new XPdfFontOptions(PdfFontEncoding.Unicode));
            _fonts[(text.Font, text.Style.Size)] = font;
        }

        return font;
    }

    /// <summary>Gives the library each face as a family of its own.</summary>
    private sealed class FontSource : IFontResolver
    {
        public ConcurrentDictionary<string, FontFile> Known { get; } = new(StringComparer.OrdinalIgnoreCase);

        public FontResolverInfo ResolveTypeface(string familyName, bool bold, bool italic) => new(familyName);

        public byte[] GetFont(string faceName) => Known[faceName].ToBytes();
    }
}
