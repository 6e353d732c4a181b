using System.Runtime.CompilerServices;

namespace Millwright.Logs;

/// <summary>
/// Splits separated text into cells without copying it. Unlike a strict CSV reader it takes a quote that never closes,
/// or the one in <c>2" valve</c>, for an ordinary character, so that no row is swallowed.
/// </summary>
internal sealed class RecordSplitter(string text, char separator, string? sheet)
{
    /// <summary>From this length, a text is worth splitting on two cores.</summary>
    private const int LongText = 1 << 22;

    private readonly Grid _grid = new(sheet, text) { Separator = separator };

    public Grid Split(int from, int firstNumber)
    {
        var lines = text.AsSpan().Count('\n') + 1;
        _grid.Reserve(lines, Math.Min(text.AsSpan().Count(separator) + (long)lines, text.Length / 2));

        // With no quotes every line is a row, so the second half needs nothing from the first.
        var half = text.Length < LongText || text.Contains('"') ? 0 : text.IndexOf('\n', Math.Max(from, text.Length / 2)) + 1;
        if (half == 0)
        {
            SplitLines(from, text.Length + 1, firstNumber);
            return _grid;
        }

        var rest = new RecordSplitter(text, separator, sheet);
        rest._grid.Reserve(lines, Math.Min(text.AsSpan(half).Count(separator) + (long)lines, text.Length / 4));
        var first = Task.Run(() => SplitLines(from, half, firstNumber));
        rest.SplitLines(half, text.Length + 1, 0);
        _grid.Append(rest._grid, first.GetAwaiter().GetResult());
        return _grid;
    }

    /// <summary>Splits the lines that begin before <paramref name="to"/>, and gives the number of the next.</summary>
    [MethodImpl(EveryRow.Loop)]
    private int SplitLines(int from, int to, int firstNumber)
    {
        var (i, number, lineStart) = (from, firstNumber, from);
        while (i < to)
        {
            var end = ReadQuoted(i, lineStart, number) ?? ReadPlain(i);
            i = end + 1;
            if (end == text.Length || text[end] != separator)
            {
                _grid.EndRow(number++);

                // A program that adds CR to a line that has one already writes CR CR LF.
                i += text.AsSpan(end) switch { ['\r', '\n', ..] => 1, ['\r', '\r', '\n', ..] => 2, _ => 0 };
                lineStart = i;
            }
        }

        return number;
    }

    private int ReadPlain(int start)
    {
        var length = text.AsSpan(start).IndexOfAny(separator, '\n', '\r') is var found and >= 0 ? found : text.Length - start;

        // ="0830" is how an export keeps Excel from making a number of a cell.
        if (length >= 3 && text[start] == '=' && text.AsSpan(start, length) is [_, '"', .., '"'])
        {
            _grid.AddSlice(start + 2, length - 3);
        }
        else
        {
            _grid.AddSlice(start, length);
        }

        return start + length;
    }

    /// <summary>Adds the quoted cell that begins here and gives its end; null where none does.</summary>
    private int? ReadQuoted(int start, int lineStart, int number)
    {
        var open = AfterPadding(start);
        if (open == text.Length || text[open] != '"' || IsDitto(open))
        {
            return null;
        }

        if (ClosingQuote(open) is not { } close || SwallowsRows(lineStart, open, close))
        {
            if (text.AsSpan(open, LineEnd(open) - open).Count('"') == 1)
            {
                _grid.UnclosedQuotes.Add(number);
            }

            return null;
        }

        var inside = text.AsSpan(open + 1, close - open - 1);
        if (inside.Contains('"'))
        {
            _grid.Add(inside.ToString().Replace("\"\"", "\"").Replace("\\\"", "\""));
        }
        else
        {
            _grid.AddSlice(open + 1, inside.Length);
        }

        return AfterPadding(close + 1);
    }

    /// <summary>Whether a quote stands alone in its cell, on a line whose other quotes all do.</summary>
    private bool IsDitto(int open)
    {
        if (!EndsCell(open + 1))
        {
            return false;
        }

        var rest = text.AsSpan(open, LineEnd(open) - open);
        foreach (var range in rest.Split(separator))
        {
            if (rest[range].Contains('"') && rest[range].Trim() is not "\"")
            {
                return false;
            }
        }

        return rest.Length > 1 || ClosingQuote(open) is null;
    }

    private int? ClosingQuote(int open)
    {
        var limit = (int)Math.Min(text.Length, open + (4L * Limits.CellCharacters));
        for (var i = open + 1; i < limit && (i = text.IndexOf('"', i, limit - i)) >= 0; i++)
        {
            if (Scanning.At(text, i + 1) == '"' && !(text[i - 1] == '\\' && EndsCell(i + 2)))
            {
                i++;
            }
            else if (EndsCell(i + 1))
            {
                return i;
            }
            else if (AfterPadding(text.LastIndexOfAny([separator, '\n'], i) + 1) == i)
            {
                // It opens a later cell, so this one was never closed.
                return null;
            }
            else
            {
                limit = Math.Min(limit, LineEnd(open));
            }
        }

        return null;
    }

    /// <summary>Whether the line of the opening quote and the next are each a whole row as they stand.</summary>
    private bool SwallowsRows(int lineStart, int open, int close)
    {
        var lineBreak = text.AsSpan(open, close - open).IndexOfAny('\n', '\r');
        if (lineBreak < 0 || _grid.RowCount == 0)
        {
            return false;
        }

        var separators = Math.Max(1, _grid.WidthOf(_grid.RowCount - 1) - 1);
        var nextStart = Scanning.AfterSpaces(text, open + lineBreak);
        var next = text.AsSpan(nextStart, LineEnd(nextStart) - nextStart);
        if (text.AsSpan(lineStart, open + lineBreak - lineStart).Count(separator) < separators || next.Count(separator) < separators)
        {
            return false;
        }

        foreach (var range in next.Split(separator))
        {
            if (DateText.Read(next[range].Trim()) is { IsDate: true, IsBareNumber: false } or { Shape: StampShape.Clock })
            {
                return true;
            }
        }

        return false;
    }

    private bool EndsCell(int i) =>
        AfterPadding(i) is var end && (end == text.Length || text[end] == separator || text[end] is '\n' or '\r');

    private int LineEnd(int from) => text.AsSpan(from).IndexOfAny('\n', '\r') is var found and >= 0 ? from + found : text.Length;

    private int AfterPadding(int i)
    {
        while (i < text.Length && text[i] is ' ' or '\t' or '\u00A0' && text[i] != separator)
        {
            i++;
        }

        return i;
    }
}
