namespace Millwright.Logs;

/// <summary>A column's header, and what its words say.</summary>
/// <param name="Text">As written, on one line.</param>
/// <param name="Senses">The senses of the words that are known.</param>
/// <param name="IsWhollyKnown">Whether every word is.</param>
internal sealed record Header(string Text, Sense Senses, bool IsWhollyKnown)
{
    private const int LongestHeader = 100;
    private const int LongestPhraseWords = 5;
    private static readonly Dictionary<string, Sense> Phrases = Load();

    public bool IsKnown => Senses != Sense.None;

    /// <summary>The unit of time that it names, if it names just one.</summary>
    public DurationUnit? Unit => (Senses & Sense.Units) switch
    {
        Sense.Seconds => DurationUnit.Seconds,
        Sense.Minutes => DurationUnit.Minutes,
        Sense.Hours => DurationUnit.Hours,
        Sense.Days => DurationUnit.Days,
        Sense.None when Has(Sense.Day) && Has(Sense.Duration) => DurationUnit.Days,
        _ => null,
    };

    public static Header Of(string text)
    {
        text = Spelling.Tidy(text);
        if (text.Length > LongestHeader)
        {
            return new Header(text, Sense.None, false);
        }

        // "InícAvar" is listed whole, while "BscStartDate" is three words.
        var whole = Read(text, Spelling.Words(text));
        return whole.IsWhollyKnown ? whole : Read(text, Spelling.Words(text, splitCamelCase: true));
    }

    /// <summary>Whether it has any of these senses.</summary>
    public bool Has(Sense senses) => (Senses & senses) != 0;

    /// <summary>Whether it has no sense but these.</summary>
    public bool HasOnly(Sense senses) => (Senses & ~senses) == 0;

    /// <summary>Whether the user's <paramref name="name"/> for a column means this one.</summary>
    public bool IsCalled(string name) =>
        Text.Equals(Spelling.Tidy(name), StringComparison.OrdinalIgnoreCase)
        || (Spelling.Phrase(name) is { Length: > 0 } phrase && phrase == Spelling.Phrase(Text));

    private static Header Read(string text, List<string> words)
    {
        var senses = Sense.None;
        var isWhollyKnown = words.Count > 0;
        for (var i = 0; i < words.Count;)
        {
            var (sense, length) = LongestPhraseAt(words, i);
            isWhollyKnown &= sense != Sense.None;

            // A unit written after a name that implies one, as in "Ausfalldauer (min)", overrules it.
            senses = (sense & Sense.Units) != 0 && (sense & Sense.Clock) == 0 ? (senses & ~Sense.Units) | sense : senses | sense;
            i += length;
        }

        return new Header(text, senses & ~Sense.Filler, isWhollyKnown);
    }

    private static (Sense Sense, int Words) LongestPhraseAt(List<string> words, int first)
    {
        for (var length = Math.Min(LongestPhraseWords, words.Count - first); length > 0; length--)
        {
            var phrase = string.Join(' ', words.GetRange(first, length));
            if ((first + length == words.Count && Phrases.TryGetValue("=" + phrase, out var sense)) || Phrases.TryGetValue(phrase, out sense))
            {
                return (sense, length);
            }
        }

        var word = words[first];
        var compound = OfCompound(word, depth: 0);
        return (compound != Sense.None ? compound : OfCompound(word.Replace("ae", "a").Replace("oe", "o").Replace("ue", "u"), depth: 0), 1);
    }

    /// <summary>The senses of a word that is wholly made of up to four known ones, perhaps with German's linking s.</summary>
    private static Sense OfCompound(string word, int depth)
    {
        if (Phrases.TryGetValue(word, out var whole))
        {
            return whole == Sense.Filler || (word.Length < 3 && depth > 0 && whole != Sense.Number && word != "by") ? Sense.None : whole;
        }

        for (var cut = word.Length - 2; cut >= 2 && depth < 3; cut--)
        {
            if (Phrases.TryGetValue(word[..cut], out var head) && head != Sense.Filler && (cut > 2 || head == Sense.Order))
            {
                var tail = OfCompound(word[cut..], depth + 1);
                tail = tail == Sense.None && word[cut] == 's' ? OfCompound(word[(cut + 1)..], depth + 1) : tail;
                if (tail != Sense.None)
                {
                    return head | tail;
                }
            }
        }

        return Sense.None;
    }

    private static Dictionary<string, Sense> Load()
    {
        var phrases = new Dictionary<string, Sense>();
        var (lastHeading, sense) = ("", Sense.None);
        foreach (var (heading, phrase) in WordFile.Read("headers.txt").Concat(WordFile.Read("standard-columns.txt")))
        {
            if (heading != lastHeading)
            {
                (lastHeading, sense) = (heading, Enum.Parse<Sense>(heading.Replace(' ', ',')));
            }

            var key = (phrase[0] == '=' ? "=" : "") + Spelling.Phrase(phrase);
            phrases[key] = phrases.GetValueOrDefault(key) | sense;
        }

        return phrases;
    }
}
