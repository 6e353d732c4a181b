namespace Millwright.Logs;

/// <summary>A way of writing, as far as it changes how words are found.</summary>
internal enum Script
{
    /// <summary>Latin letters, digits, and whatever is not listed below.</summary>
    Latin,
    Cyrillic,
    Arabic,
    Thai,

    /// <summary>Chinese characters, and the kana that Japanese mixes with them.</summary>
    Han,
    Hangul,
}

internal static class Scripts
{
    public static Script Of(char letter) => letter switch
    {
        < '\u0400' => Script.Latin,
        <= '\u052F' => Script.Cyrillic,
        >= '\u0600' and <= '\u06FF' => Script.Arabic,
        >= '\u0E00' and <= '\u0E7F' => Script.Thai,
        (>= '\u3005' and <= '\u30FF') or (>= '\u3400' and <= '\u9FFF') or (>= '\uF900' and <= '\uFAFF') => Script.Han,
        >= '\uFF66' and <= '\uFF9F' => Script.Han,
        >= '\uAC00' and <= '\uD7A3' => Script.Hangul,
        _ => Script.Latin,
    };

    /// <summary>Whether the letter's script runs its words together. Korean does so in compounds, as each writer pleases.</summary>
    public static bool IsUnspaced(char letter) => Of(letter) is Script.Thai or Script.Han or Script.Hangul;

    public static bool Has(ReadOnlySpan<char> text, Script script)
    {
        foreach (var letter in text)
        {
            if (Of(letter) == script)
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsLatin(ReadOnlySpan<char> text)
    {
        foreach (var letter in text)
        {
            if (Of(letter) != Script.Latin)
            {
                return false;
            }
        }

        return true;
    }
}
