using System.Globalization;
using System.Text.RegularExpressions;

namespace Millwright.Reports.Pdf;

/// <summary>Breaks text into lines.</summary>
internal static partial class LineBreaks
{
    /// <summary>Text that was measured to fit must not be broken for a rounding error.</summary>
    private const double Tolerance = 0.01;

    /// <summary>
    /// Breaks at spaces, and inside a word only where it is wider than a line. What passes the last line becomes an ellipsis.
    /// </summary>
    public static IReadOnlyList<string> Wrap(
        this Typesetter type, string text, TextStyle style, double width, int mostLines = int.MaxValue, double indent = 0)
    {
        List<string> lines = [];
        var (line, used) = ("", indent);
        var space = type.Width(" ", style);
        foreach (var piece in Words(text).SelectMany(word => Pieces(type, word, style, width)))
        {
            var followsSpace = line.Length > 0 && piece.StartsWord;
            var needed = type.Width(piece.Text, style) + (followsSpace ? space : 0);
            if (used + needed <= width + Tolerance || used == 0)
            {
                line += followsSpace ? $" {piece.Text}" : piece.Text;
                used += needed;
            }
            else if (lines.Count + 1 >= mostLines)
            {
                var room = lines.Count == 0 ? width - indent : width;
                return [.. lines, Shortened(type, line, style, room)];
            }
            else
            {
                lines.Add(line);
                (line, used) = (piece.Text, type.Width(piece.Text, style));
            }
        }

        return line.Length > 0 ? [.. lines, line] : lines;
    }

    /// <summary>Text for one line. It loses its middle where it is too long, since names often differ only at their ends.</summary>
    public static string OneLine(this Typesetter type, string text, TextStyle style, double width)
    {
        var whole = string.Join(' ', Words(text));
        if (type.Width(whole, style) <= width + Tolerance)
        {
            return whole;
        }

        var letters = Letters(whole).ToList();
        string Keeping(int count)
        {
            var tail = count / 3;
            return $"{string.Concat(letters.Take(count - tail)).TrimEnd()}…{string.Concat(letters.TakeLast(tail)).TrimStart()}";
        }

        return Enumerable.Range(1, letters.Count)
            .Select(Keeping)
            .TakeWhile(kept => type.Width(kept, style) <= width)
            .LastOrDefault("…");
    }

    public static double WidestWord(this Typesetter type, string text, TextStyle style) =>
        Words(text).Select(word => type.Width(word, style)).DefaultIfEmpty().Max();

    private static IEnumerable<string> Words(string text) => Spaces().Split(text).Where(word => word.Length > 0);

    /// <summary>White space, but not that which holds a number to its "h", its currency or its "p =".</summary>
    [GeneratedRegex(@"(?!(?<=\d) h\b|(?<=\b[A-Z]{3}|\bp [<=]) \d|(?<=\bp) [<=])[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"(?<=[/\\_.\-])")]
    private static partial Regex Joints();

    /// <summary>A word whole, if it fits a line. Otherwise its parts between slashes, dots and dashes, or at worst its letters.</summary>
    private static IEnumerable<(string Text, bool StartsWord)> Pieces(Typesetter type, string word, TextStyle style, double width)
    {
        if (type.Width(word, style) <= width + Tolerance)
        {
            return [(word, true)];
        }

        return Joints()
            .Split(word)
            .SelectMany(part => type.Width(part, style) <= width ? [part] : Letters(part))
            .Select((piece, i) => (piece, i == 0));
    }

    private static IEnumerable<string> Letters(string text)
    {
        for (var letters = StringInfo.GetTextElementEnumerator(text); letters.MoveNext();)
        {
            yield return letters.GetTextElement();
        }
    }

    private static string Shortened(Typesetter type, string line, TextStyle style, double width)
    {
        var letters = Letters(line).ToList();
        while (letters.Count > 0 && type.Width(string.Concat(letters) + "…", style) > width)
        {
            letters.RemoveAt(letters.Count - 1);
        }

        return string.Concat(letters).TrimEnd(' ', '.', ',') + "…";
    }
}
