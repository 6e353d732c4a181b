using System.Text;

namespace Millwright.Logs;

/// <summary>Reads a header's words in the language that fits them.</summary>
/// <remarks>
/// The languages of headers.txt share one vocabulary. Polish, Dutch and Vietnamese are kept apart, because their short words are other
/// languages' words too: without its accent, Vietnamese for "machine" is "may". Any of them may stand beside the shared words.
/// </remarks>
internal static class HeaderLanguages
{
    /// <summary>A phrase of so many characters is seldom another language's by chance.</summary>
    public const int TellingLength = 5;

    private const string Units = "headers-units.txt";

    private static readonly Vocabulary Shared =
        new([.. WordFile.Read("headers.txt"), .. WordFile.Read("standard-columns.txt"), .. WordFile.Read(Units)]);

    private static readonly Vocabulary[] KeptApart =
        Array.ConvertAll(WordFile.LatinLanguages, language => new Vocabulary(EntriesOf(language), isInflected: language == "pl"));

    private static readonly Lazy<Vocabulary> OtherScripts =
        new(() => new Vocabulary(WordFile.OtherLanguages.SelectMany(EntriesOf), isInflected: true));

    public static HeaderReading Read(string text, List<string> words)
    {
        var latin = words.FindAll(word => Scripts.Of(word[0]) == Script.Latin);
        var inLatin = ReadLatin(text, latin);
        if (latin.Count == words.Count)
        {
            return inLatin;
        }

        var others = OtherScripts.Value.Split(words.FindAll(word => Scripts.Of(word[0]) != Script.Latin));
        var inOthers = HeaderReading.Of(text, others, OtherScripts.Value, fallback: null);
        return latin.Count == 0 ? inOthers : Join(inLatin, inOthers);
    }

    private static List<(string Heading, string Phrase)> EntriesOf(string language) =>
        [.. WordFile.Read($"headers-{language}.txt"), .. WordFile.Read(Units, language)];

    private static HeaderReading ReadLatin(string text, List<string> words)
    {
        var shared = HeaderReading.Of(text, words, Shared, fallback: null);
        var best = shared;
        foreach (var language in KeptApart)
        {
            var reading = HeaderReading.Of(text, words, language, fallback: Shared);
            if (reading.OwnWords == 0 || !ShowsLanguage(text, words, language, reading))
            {
                continue;
            }

            if (reading.UnknownWords < best.UnknownWords)
            {
                best = reading;
            }
            else if (best == shared && reading.OwnWords == words.Count)
            {
                // It is a header in both: "Van" is a vehicle, and Dutch for "from".
                best = reading with { Senses = reading.Senses | shared.Senses };
            }
        }

        return best;
    }

    private static bool ShowsLanguage(string text, List<string> words, Vocabulary language, HeaderReading reading)
    {
        if (reading.LongestOwnPhrase >= TellingLength)
        {
            return true;
        }

        if (!Ascii.IsValid(text) && Scripts.IsLatin(text))
        {
            return reading.IsWhollyKnown;
        }

        // "Ngay" has only lost its accent, but "May" and "Ten" are English.
        var isDoubtful = words is [{ Length: < TellingLength - 1 } only] && !language.HasUnaccented(only);
        return reading.OwnWords == words.Count && !isDoubtful;
    }

    /// <summary>A header in two scripts. Its Latin words are a translation, a unit or a "No."</summary>
    private static HeaderReading Join(HeaderReading latin, HeaderReading other)
    {
        var senses = latin.Senses | other.Senses;
        var latinNamesUnit = (latin.Senses & Sense.Units) != 0 && (latin.Senses & Sense.Clock) == 0;
        if (latinNamesUnit)
        {
            senses = (senses & ~Sense.Units) | latin.Senses;
        }

        const Sense Additions = Sense.Units | Sense.Number | Sense.Filler;
        var isTranslation = latin.IsWhollyKnown && (latin.Senses & ~Additions) != 0;
        var unknownWords = isTranslation ? 0 : latin.UnknownWords + other.UnknownWords;
        return new HeaderReading(senses, unknownWords);
    }
}
