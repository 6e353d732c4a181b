namespace Millwright.Reports.Pdf;

/// <summary>Arabic and Hebrew names within left-to-right lines. The PDF library neither joins letters nor orders them.</summary>
internal static class RightToLeft
{
    private const string Brackets = "()[]{}<>";
    private const string MirroredBrackets = ")(][}{><";

    /// <summary>A line with its letters joined, in the order in which they are drawn from the left.</summary>
    public static string Visual(string line)
    {
        if (!line.Any(IsRightToLeft))
        {
            return line;
        }

        var text = ArabicJoining.Join(line).ToCharArray();
        for (var start = 0; start < text.Length; start++)
        {
            if (IsRightToLeft(text[start]))
            {
                var end = EndOfRun(text, start);
                Reverse(text.AsSpan(start..end));
                start = end - 1;
            }
        }

        return new string(text);
    }

    private static bool IsRightToLeft(char c) =>
        c is (>= '\u0590' and <= '\u06FF') or (>= '\uFB1D' and <= '\uFDFF') or (>= '\uFE70' and <= '\uFEFC');

    /// <summary>
    /// A run takes in the numbers of its name, and stops at a left-to-right letter or at the punctuation of our own sentence.
    /// </summary>
    private static int EndOfRun(char[] text, int start)
    {
        var end = start + 1;
        var openBrackets = 0;
        for (var i = end; i < text.Length && !EndsARun(text[i]); i++)
        {
            if (text[i] == '(')
            {
                openBrackets++;
            }
            else if (text[i] == ')')
            {
                end = openBrackets > 0 ? i + 1 : end;
                openBrackets--;
            }
            else if (IsRightToLeft(text[i]) || (openBrackets == 0 && char.IsDigit(text[i])))
            {
                end = i + 1;
            }
        }

        return end;
    }

    private static bool EndsARun(char c) => c is ',' or ':' or ';' || char.IsSurrogate(c) || (char.IsLetter(c) && !IsRightToLeft(c));

    /// <summary>Reverses a run, but keeps its brackets facing inwards and its numbers reading from the left.</summary>
    private static void Reverse(Span<char> run)
    {
        run.Reverse();
        for (var i = 0; i < run.Length; i++)
        {
            if (Brackets.IndexOf(run[i]) is >= 0 and var bracket)
            {
                run[i] = MirroredBrackets[bracket];
            }
            else if (char.IsDigit(run[i]))
            {
                var end = i + 1;
                while (ContinuesNumber(run[end..]))
                {
                    end++;
                }

                run[i..end].Reverse();
                i = end - 1;
            }
        }
    }

    private static bool ContinuesNumber(ReadOnlySpan<char> rest) => rest switch
    {
        ['.' or '/' or '-', var next, ..] => char.IsDigit(next),
        [var first, ..] => char.IsDigit(first),
        _ => false,
    };
}
