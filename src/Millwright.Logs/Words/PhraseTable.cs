namespace Millwright.Logs;

/// <summary>Folded phrases with their numbers. A look-up allocates nothing, since one is made for many of a log's cells.</summary>
internal sealed class PhraseTable
{
    public const int LongestPhrase = 32;

    /// <summary>Stands for any other letters of the same word: "*合计" is also 本月合计.</summary>
    private const char Star = '*';

    private readonly Dictionary<string, int> _numbers = [];
    private readonly List<(string Key, bool IsEnding, int Number)> _partsOfWords = [];

    /// <summary>A bit for each first letter that a phrase has, by which most texts are turned away at once.</summary>
    private readonly ulong _initials;

    /// <summary>Takes the phrases under each heading that has a number.</summary>
    public PhraseTable(Dictionary<string, List<string>> byHeading, Func<string, int?> numberOfHeading)
    {
        Span<char> room = stackalloc char[LongestPhrase];
        foreach (var (heading, phrases) in byHeading)
        {
            if (numberOfHeading(heading) is not { } number)
            {
                continue;
            }

            foreach (var phrase in phrases.FindAll(phrase => phrase.Length <= LongestPhrase))
            {
                var key = Fold(phrase, room).ToString();
                _numbers[key] = number;
                _initials |= 1UL << key[0];
                if (phrase.Contains(Star))
                {
                    _partsOfWords.Add((key, IsEnding: phrase[0] == Star, number));
                }
            }
        }
    }

    /// <summary>The number of a text of 1 to <see cref="LongestPhrase"/> characters.</summary>
    public int? NumberOf(ReadOnlySpan<char> text)
    {
        if (char.IsAsciiLetter(text[0]) && (_initials & (1UL << (text[0] | 0x20))) == 0)
        {
            return null;
        }

        var key = Fold(text, stackalloc char[LongestPhrase]);
        if (_numbers.GetAlternateLookup<ReadOnlySpan<char>>().TryGetValue(key, out var whole))
        {
            return whole;
        }

        foreach (var (part, isEnding, number) in _partsOfWords)
        {
            if (isEnding ? key.EndsWith(part) : key.StartsWith(part))
            {
                return number;
            }
        }

        return null;
    }

    /// <summary>The folded words, with one space between them unless their script needs none.</summary>
    private static ReadOnlySpan<char> Fold(ReadOnlySpan<char> text, Span<char> room)
    {
        var length = 0;
        var isAfterGap = false;
        foreach (var letter in text)
        {
            if (Spelling.IsAccentMark(letter))
            {
                continue;
            }

            if (!Spelling.IsInWord(letter))
            {
                isAfterGap = length > 0;
                continue;
            }

            if (isAfterGap && !(Scripts.IsUnspaced(letter) && Scripts.IsUnspaced(room[length - 1])))
            {
                room[length++] = ' ';
            }

            room[length++] = Spelling.Fold(letter);
            isAfterGap = false;
        }

        return room[..length];
    }
}
