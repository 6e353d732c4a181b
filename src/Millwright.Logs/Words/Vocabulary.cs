using System.Text;

namespace Millwright.Logs;

/// <summary>The phrases that headers are made of, in one or more languages, with their senses.</summary>
internal sealed class Vocabulary
{
    private const int LongestPhraseWords = 5;
    private const int MostWordsInCompound = 4;

    /// <summary>Before a phrase that has its sense only as the last of a header.</summary>
    private const string AtEnd = "=";

    /// <summary>Before a phrase that has its sense only in brackets.</summary>
    private const string InBrackets = "(";

    private readonly Dictionary<string, Sense> _phrases = [];
    private readonly Dictionary<string, Sense> _stems = [];
    private readonly HashSet<string> _unaccented = [];
    private readonly bool _isInflected;

    /// <param name="entries">The phrases of its files.</param>
    /// <param name="isInflected">Whether a word is also known by its stem.</param>
    public Vocabulary(IEnumerable<(string Heading, string Phrase)> entries, bool isInflected = false)
    {
        _isInflected = isInflected;
        var (lastHeading, sense) = ("", Sense.None);
        foreach (var (heading, phrase) in entries)
        {
            if (heading != lastHeading)
            {
                (lastHeading, sense) = (heading, Enum.Parse<Sense>(heading.Replace(' ', ',')));
            }

            Add(phrase, sense);
        }
    }

    /// <summary>Whether the word is listed just so, and has lost no accent.</summary>
    public bool HasUnaccented(string word) => _unaccented.Contains(word);

    /// <summary>The words, with each run of a script that has no spaces split into its own.</summary>
    public List<string> Split(List<string> words) =>
        [.. words.SelectMany(word => Scripts.IsUnspaced(word[0]) ? UnspacedText.Split(word, _phrases.ContainsKey) : [word])];

    /// <summary>The sense that words have only in brackets: 時間 is "time", and (時間) is "hours".</summary>
    public Sense OfBracketed(List<string> words) => _phrases.GetValueOrDefault(InBrackets + Key(words));

    /// <summary>The longest phrase that begins at a word; no sense and no words where there is none.</summary>
    public (Sense Sense, int Words) LongestPhraseAt(List<string> words, int first)
    {
        for (var length = Math.Min(LongestPhraseWords, words.Count - first); length > 0; length--)
        {
            var sense = OfPhrase(words.GetRange(first, length), isLast: first + length == words.Count);
            if (sense != Sense.None)
            {
                return (sense, length);
            }
        }

        return (Sense.None, 0);
    }

    /// <summary>The senses of a word that is wholly made of known ones, perhaps with the linking s of German and Dutch.</summary>
    public Sense OfCompound(string word)
    {
        if (Scripts.Of(word[0]) != Script.Latin)
        {
            return Stems.WithoutParticle(word) is { } bare ? OfPhrase([bare], isLast: false) : Sense.None;
        }

        var sense = OfCompound(word, depth: 0);
        return sense != Sense.None ? sense : OfCompound(word.Replace("ae", "a").Replace("oe", "o").Replace("ue", "u"), depth: 0);
    }

    /// <summary>Words with a space between them, unless their script needs none: "고장 시간" and "고장시간" are one phrase.</summary>
    private static string Key(List<string> words)
    {
        if (words.Count == 1)
        {
            return words[0];
        }

        return string.Join(words.TrueForAll(word => Scripts.IsUnspaced(word[0])) ? "" : " ", words);
    }

    private bool IsInflected(List<string> words) => _isInflected && !Scripts.IsUnspaced(words[0][0]);

    private void Add(string phrase, Sense sense)
    {
        var words = Spelling.Words(phrase);
        var mark = phrase[0] switch { '=' => AtEnd, '(' => InBrackets, _ => "" };
        var key = Key(words);
        _phrases[mark + key] = _phrases.GetValueOrDefault(mark + key) | sense;
        if (mark.Length == 0 && IsInflected(words))
        {
            // Where two listed forms share a stem, the forms that are not listed go with the later one.
            _stems[Key(words.ConvertAll(Stems.Of))] = _phrases[key];
        }

        if (key.Length < HeaderLanguages.TellingLength && Ascii.IsValid(phrase))
        {
            _unaccented.Add(key);
        }
    }

    private Sense OfPhrase(List<string> words, bool isLast)
    {
        var key = Key(words);
        if ((isLast && _phrases.TryGetValue(AtEnd + key, out var sense)) || _phrases.TryGetValue(key, out sense))
        {
            return sense;
        }

        if (!IsInflected(words))
        {
            return Sense.None;
        }

        // A listed Arabic word may itself begin as the article does: آلة, and so الآلة.
        var stems = Key(words.ConvertAll(Stems.Of));
        var isArabic = Scripts.Of(key[0]) == Script.Arabic;
        return isArabic && _phrases.TryGetValue(stems, out sense) ? sense : _stems.GetValueOrDefault(stems);
    }

    private Sense OfCompound(string word, int depth)
    {
        if (_phrases.TryGetValue(word, out var whole))
        {
            var isTooShort = word.Length < 3 && depth > 0 && whole != Sense.Number && word != "by";
            return whole == Sense.Filler || isTooShort ? Sense.None : whole;
        }

        for (var cut = word.Length - 2; cut >= 2 && depth < MostWordsInCompound - 1; cut--)
        {
            if (_phrases.TryGetValue(word[..cut], out var head) && head != Sense.Filler && (cut > 2 || head == Sense.Order))
            {
                var tail = OfCompound(word[cut..], depth + 1);
                if (tail == Sense.None && word[cut] == 's')
                {
                    tail = OfCompound(word[(cut + 1)..], depth + 1);
                }

                if (tail != Sense.None)
                {
                    return head | tail;
                }
            }
        }

        return Sense.None;
    }
}
