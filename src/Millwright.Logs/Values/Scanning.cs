namespace Millwright.Logs;

/// <summary>Runs of one sort of character, for the readers of dates, clocks and durations.</summary>
internal static class Scanning
{
    public static ReadOnlySpan<char> Digits(ReadOnlySpan<char> text, int from)
    {
        var end = from;
        while (end < text.Length && char.IsAsciiDigit(text[end]))
        {
            end++;
        }

        return text[from..end];
    }

    public static ReadOnlySpan<char> Letters(ReadOnlySpan<char> text, int from)
    {
        var end = from;
        while (end < text.Length && IsOfWord(text[end]))
        {
            end++;
        }

        return text[from..end];
    }

    /// <summary>Whether this is a letter, or a mark that is written on one.</summary>
    public static bool IsOfWord(char letter) => (Spelling.IsInWord(letter) && !char.IsDigit(letter)) || Spelling.IsAccentMark(letter);

    public static int AfterSpaces(ReadOnlySpan<char> text, int from)
    {
        while (from < text.Length && char.IsWhiteSpace(text[from]))
        {
            from++;
        }

        return from;
    }

    /// <summary>The character at a place, or NUL past the end.</summary>
    public static char At(ReadOnlySpan<char> text, int index) => index < text.Length ? text[index] : '\0';
}
