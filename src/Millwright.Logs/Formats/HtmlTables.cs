using System.Net;
using System.Text;
using System.Text.RegularExpressions;

namespace Millwright.Logs;

/// <summary>
/// Reads the tables of a web page into one grid, one under another, as Excel would show them. It makes one pass and builds
/// no tree, so unclosed tags and deep nesting cost nothing.
/// </summary>
internal sealed partial class HtmlTables
{
    private readonly Grid _grid = new(null);
    private readonly StringBuilder _text = new();
    private readonly List<(int Row, int LastRow, int Column)> _merges = [];

    /// <summary>For each column, the last row that a cell from above covers.</summary>
    private readonly int[] _coveredThrough = new int[Limits.Columns + 1];
    private int _row = 1;
    private int _column;
    private (int Columns, int Rows)? _openCell;

    public static List<Grid> Read(string html)
    {
        var tables = new HtmlTables();
        for (var i = 0; i < html.Length;)
        {
            var open = html.IndexOf('<', i) is var found and >= 0 ? found : html.Length;
            tables._text.Append(html, i, open - i);
            i = open < html.Length ? tables.ReadTag(html, open) : open;
        }

        tables.EndRow();
        tables._merges.ForEach(merge => tables._grid.MergeDown(merge.Row, merge.LastRow, merge.Column));
        return [tables._grid];
    }

    private static int After(string html, string ending, int from) =>
        html.IndexOf(ending, from, StringComparison.OrdinalIgnoreCase) is var found and >= 0 ? found + ending.Length : html.Length;

    private static int Span(ReadOnlySpan<char> tag, string name) =>
        tag.IndexOf(name, StringComparison.OrdinalIgnoreCase) is var at and >= 0
        && int.TryParse(Scanning.Digits(tag[(at + name.Length)..].TrimStart("= \"'"), 0), out var span)
            ? Math.Clamp(span, 1, Limits.Rows)
            : 1;

    /// <summary>Acts on the tag that opens here, and gives the place after it.</summary>
    private int ReadTag(string html, int open)
    {
        if (html.AsSpan(open).StartsWith("<!--"))
        {
            return After(html, "-->", open);
        }

        var isClosing = Scanning.At(html, open + 1) == '/';
        var name = Scanning.Letters(html, open + (isClosing ? 2 : 1)).ToString().ToLowerInvariant();
        if (name.Length == 0 && Scanning.At(html, open + 1) is not ('!' or '?'))
        {
            _text.Append('<');
            return open + 1;
        }

        var end = Tag().Match(html, open) is { Success: true } match ? open + match.Length : After(html, ">", open);
        switch (name)
        {
            case "script" or "style" or "title" or "xml" when !isClosing:
                return After(html, ">", After(html, "</" + name, end));
            case "td" or "th":
                EndCell();
                _openCell = isClosing ? null : (Span(html.AsSpan(open..end), "colspan"), Span(html.AsSpan(open..end), "rowspan"));
                break;
            case "tr" or "table" or "caption":
                EndRow();
                break;
            case "br" or "p" or "div" or "li" or "h":
                _text.Append('\u001E');
                break;
        }

        return end;
    }

    private void EndCell()
    {
        var lines = _text.ToString().Split('\u001E').Select(line => Spelling.Tidy(WebUtility.HtmlDecode(line)))
            .Where(line => line.Length > 0);
        var text = string.Join('\n', lines);
        _text.Clear();

        // Words outside any cell are a title where they stand between rows, unless they are the page's own prose.
        if (_openCell is null && (text.Length is 0 or > 200 || _column > 0))
        {
            return;
        }

        var (columns, rows) = _openCell ?? (1, 1);
        for (; _column < Limits.Columns && _coveredThrough[_column] >= _row; _column++)
        {
            _grid.Add("");
        }

        if (rows > 1)
        {
            _merges.Add((_row, _row + rows - 1, _column));
        }

        for (var part = 0; part < Math.Min(columns, Limits.Columns); part++)
        {
            _grid.Add(part == 0 ? text : "");
            _coveredThrough[_column] = _row + rows - 1;
            _column = Math.Min(_column + 1, Limits.Columns);
        }

        _openCell = null;
    }

    private void EndRow()
    {
        EndCell();
        if (_column > 0)
        {
            _grid.EndRow(_row++);
            _column = 0;
        }
    }

    /// <summary>A tag whose quoted attributes may hold "&gt;".</summary>
    [GeneratedRegex("""\G<(?>[^<>"]+|"[^"<]*")*>""")]
    private static partial Regex Tag();
}
