using System.Globalization;
using System.Text.RegularExpressions;

namespace Millwright.Reports.Pdf;

/// <summary>Breaks text into lines.</summary>
internal static partial class LineBreaks
{
    /// <summary>
    /// Breaks at spaces, and inside a word only where it is wider than a line. What passes the last line becomes an ellipsis.
    /// </summary>
    public static IReadOnlyList<string> Wrap(
        this Typesetter type, string text, TextStyle style, double width, int mostLines = int.MaxValue, double indent = 0)
    {
        List<string> lines = [];
        var (line, used, space) = ("", indent, type.Width(" ", style));
        foreach (var word in Words(text).SelectMany(word => Pieces(type, word, style, width)))
        {
            var needs = type.Width(word.Text, style) + (line.Length > 0 && word.Starts ? space : 0);
            if (used + needs <= width + 0.01 || used == 0)
            {
                (line, used) = (line.Length > 0 && word.Starts ? $"{line} {word.Text}" : line + word.Text, used + needs);
            }
            else if (lines.Count + 1 >= mostLines)
            {
                return [.. lines, Shortened(type, line, style, width - (lines.Count == 0 ? indent : 0))];
            }
            else
            {
                lines.Add(line);
                (line, used) = (word.Text, type.Width(word.Text, style));
            }
        }

        return line.Length > 0 ? [.. lines, line] : lines;
    }

    /// <summary>Text for one line. It loses its middle where it is too long, since names often differ only at their ends.</summary>
    public static string OneLine(this Typesetter type, string text, TextStyle style, double width)
    {
        var whole = string.Join(' ', Words(text));
        if (type.Width(whole, style) <= width + 0.01)
        {
            return whole;
        }

        var letters = Letters(whole).ToList();
        string Keeping(int count) =>
            $"{string.Concat(letters.Take(count - (count / 3))).TrimEnd()}…{string.Concat(letters.TakeLast(count / 3)).TrimStart()}";
        return Enumerable.Range(1, letters.Count).Select(Keeping).TakeWhile(kept => type.Width(kept, style) <= width).LastOrDefault("…");
    }

    public static double WidestWord(this Typesetter type, string text, TextStyle style) =>
        Words(text).Select(word => type.Width(word, style)).DefaultIfEmpty().Max();

    private static IEnumerable<string> Words(string text) => Spaces().Split(text).Where(word => word.Length > 0);

    /// <summary>White space, but not that which holds a number to its "h", its currency or its "p =".</summary>
    [GeneratedRegex(@"(?!(?<=\d) h\b|(?<=\b[A-Z]{3}|\bp [<=]) \d|(?<=\bp) [<=])[\s\p{Cc}]+")]
    private static partial Regex Spaces();

    [GeneratedRegex(@"(?<=[/\\_.\-])")]
    private static partial Regex Joints();

    private static IEnumerable<(string Text, bool Starts)> Pieces(Typesetter type, string word, TextStyle style, double width) =>
        type.Width(word, style) <= width + 0.01
            ? [(word, true)]
            : Joints()
                .Split(word)
                .SelectMany(part => type.Width(part, style) <= width ? [part] : Letters(part))
                .Select((piece, i) => (piece, i == 0));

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
