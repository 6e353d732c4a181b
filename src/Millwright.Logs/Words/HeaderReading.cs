namespace Millwright.Logs;

/// <summary>What a header's words say in one vocabulary.</summary>
internal readonly record struct HeaderReading(Sense Senses, int UnknownWords)
{
    public bool IsWhollyKnown => UnknownWords == 0 && Senses != Sense.None;

    /// <summary>How many words the vocabulary itself knew.</summary>
    public int OwnWords { get; private init; }

    /// <summary>The characters of the longest phrase that the vocabulary knew and its fallback did not.</summary>
    public int LongestOwnPhrase { get; private init; }

    /// <summary>Reads the words phrase by phrase. The <paramref name="fallback"/> is used where it knows a longer phrase.</summary>
    public static HeaderReading Of(string text, List<string> words, Vocabulary vocabulary, Vocabulary? fallback)
    {
        var (senses, unknownWords, ownWords, longestOwnPhrase) = (Sense.None, 0, 0, 0);
        for (var i = 0; i < words.Count;)
        {
            var own = PhraseAt(words, i, vocabulary);
            var borrowed = fallback is null ? default : PhraseAt(words, i, fallback);
            var (sense, length) = own.Words >= borrowed.Words ? own : borrowed;
            ownWords += own.Words >= borrowed.Words ? own.Words : 0;
            if (own.Words > borrowed.Words)
            {
                longestOwnPhrase = Math.Max(longestOwnPhrase, string.Join(' ', words.GetRange(i, length)).Length);
            }

            senses = With(senses, sense);
            unknownWords += length == 0 ? 1 : 0;
            i += Math.Max(length, 1);
        }

        if (Bracketed(text) is { Count: > 0 } bracketed && vocabulary.OfBracketed(bracketed) is not Sense.None and var unit)
        {
            senses = With(WithoutLast(words, bracketed.Count, vocabulary, fallback), unit);
            unknownWords -= PhraseAt(bracketed, 0, vocabulary).Words == 0 && unknownWords > 0 ? 1 : 0;
        }

        return new HeaderReading(senses, unknownWords) { OwnWords = ownWords, LongestOwnPhrase = longestOwnPhrase };
    }

    private static Sense WithoutLast(List<string> words, int count, Vocabulary vocabulary, Vocabulary? fallback) =>
        Of("", words.GetRange(0, Math.Max(0, words.Count - count)), vocabulary, fallback).Senses;

    /// <summary>A unit written after a name that implies one, as in "Ausfalldauer (min)", overrules it.</summary>
    private static Sense With(Sense senses, Sense next)
    {
        var isUnit = (next & Sense.Units) != 0 && (next & Sense.Clock) == 0;
        return (isUnit ? senses & ~Sense.Units : senses) | next;
    }

    private static (Sense Sense, int Words) PhraseAt(List<string> words, int first, Vocabulary vocabulary)
    {
        var phrase = vocabulary.LongestPhraseAt(words, first);
        if (phrase.Words > 0)
        {
            return phrase;
        }

        var compound = vocabulary.OfCompound(words[first]);
        return (compound, compound == Sense.None ? 0 : 1);
    }

    /// <summary>The words in the brackets that end the text.</summary>
    private static List<string> Bracketed(string text)
    {
        var open = text.AsSpan().LastIndexOfAny("([（【");
        return open >= 0 && text[^1] is ')' or ']' or '）' or '】' ? Spelling.Words(text.AsSpan(open)) : [];
    }
}
