using System.Text;

namespace Millwright.Logs;

/// <summary>
/// How unlikely a text is in an alphabet, in bits: a character of n bits is about one in 2^n of those that could stand there.
/// The same bytes read in the wrong code page give rare letters, capitals inside words, and scripts that change in the middle of one.
/// </summary>
internal static class Surprise
{
    private const double Ascii = 5;

    /// <summary>One letter in sixteen has an accent, and it is one of about eight.</summary>
    private const double AccentedLetter = 7;

    /// <summary>A letter of another language of the same code page, as in a maker's name.</summary>
    private const double BorrowedLetter = 13;

    /// <summary>One of the dozen letters that make most of a Russian, Arabic or Thai text.</summary>
    private const double FrequentLetter = 4;
    private const double RareLetter = 7;

    /// <summary>One of the several hundred characters that make most of a Chinese, Japanese or Korean text.</summary>
    private const double FrequentCharacter = 9.5;
    private const double EverydayCharacter = 14;

    /// <summary>A degree sign, a dash, a currency.</summary>
    private const double Sign = 8;

    /// <summary>A character that these languages do not write.</summary>
    private const double Foreign = 20;

    /// <summary>Bytes that are no character at all.</summary>
    private const double Impossible = 40;

    /// <summary>Added for a character that does not fit its neighbours.</summary>
    private const double Misfit = 8;

    /// <summary>Added for what is usual, but less so: a language's rarer accents, a capital before a character.</summary>
    private const double Unusual = 3;

    /// <summary>Added for a Russian capital, since fewer logs are typed in capitals than are not.</summary>
    private const double Capital = 0.4;

    private const string Signs = "°ºª€£µ½¼¾²³±×–—‘’“”„«»…•·§№¿¡®\u00A0";

    /// <summary>The signs that may stand right before a letter.</summary>
    private const string Openers = "°µ–—‘’“„«\u00A0";

    /// <summary>The signs that may begin a word, and never stand inside one.</summary>
    private const string SpanishOpeners = "¿¡";

    private const string VietnameseVowels = "aăâeêioôơuưy";

    public static double BitsOf(string text, Alphabet alphabet, CodePage page)
    {
        var bits = 0.0;
        for (var i = 0; i < text.Length; i++)
        {
            var before = i == 0 ? ' ' : text[i - 1];
            bits += BitsOf(new Neighbours(before, text[i], Scanning.At(text, i + 1)), alphabet, page);
        }

        return bits;
    }

    /// <summary>
    /// The bits of a character that was stored as UTF-8. Those that a code page's bytes make by chance are seldom known ones.
    /// </summary>
    public static double BitsInUtf8(Rune letter)
    {
        if (letter.IsAscii)
        {
            return Ascii;
        }

        var isKnown = letter.IsBmp && IsKnown((char)letter.Value);
        return isKnown ? AccentedLetter : Foreign;
    }

    private static bool IsKnown(char letter) => Signs.Contains(letter) || CodePage.OfTexts.Any(page => page.Writes(letter));

    private static double BitsOf(Neighbours place, Alphabet alphabet, CodePage page)
    {
        var letter = place.Letter;
        if (char.IsAscii(letter))
        {
            return Ascii;
        }

        if (letter == '\uFFFD' || char.IsControl(letter) || letter is >= '\uE000' and <= '\uF8FF')
        {
            return Impossible;
        }

        if (Signs.Contains(letter))
        {
            return FitsAsSign(place) ? Sign : Foreign;
        }

        return alphabet.Script switch
        {
            Script.Latin => OfAccentedLetter(place, alphabet, page),
            Script.Han or Script.Hangul => OfCharacter(place, alphabet, page),
            _ => OfLetter(place, alphabet),
        };
    }

    private static bool FitsAsSign(Neighbours place)
    {
        // Signs seldom stand together, but the bytes of a Chinese character often read as two.
        var followsSign = Signs.Contains(place.Before) && place.Before != place.Letter;
        if (followsSign && !char.IsWhiteSpace(place.Before) && !char.IsWhiteSpace(place.Letter))
        {
            return false;
        }

        var opensWord = SpanishOpeners.Contains(place.Letter) && !char.IsLetter(place.Before);
        return opensWord || Openers.Contains(place.Letter) || !char.IsLetter(place.After);
    }

    private static double OfAccentedLetter(Neighbours place, Alphabet alphabet, CodePage page)
    {
        if (!alphabet.IsFrequent(place.Letter))
        {
            var ofOtherLanguage = page.Writes(place.Letter) ? BorrowedLetter : Foreign;
            return (alphabet.IsRare(place.Letter) ? AccentedLetter + Unusual : ofOtherLanguage) + BitsOfCase(place);
        }

        if (Spelling.IsAccentMark(place.Letter))
        {
            return VietnameseVowels.Contains(char.ToLowerInvariant(place.Before)) ? AccentedLetter : Foreign;
        }

        return AccentedLetter + BitsOfCase(place);
    }

    private static double BitsOfCase(Neighbours place)
    {
        var isCapitalAmongSmall = char.IsUpper(place.Letter) && char.IsLower(place.Before);
        var isSmallAmongCapitals = char.IsLower(place.Letter) && char.IsUpper(place.Before) && char.IsUpper(place.After);
        return isCapitalAmongSmall || (isSmallAmongCapitals && place.Letter != 'ß') ? Misfit : 0;
    }

    private static double OfLetter(Neighbours place, Alphabet alphabet)
    {
        if (!alphabet.IsFrequent(place.Letter) && !alphabet.IsRare(place.Letter))
        {
            return Foreign;
        }

        var bits = (alphabet.IsFrequent(place.Letter) ? FrequentLetter : RareLetter) + BitsOfCase(place);
        var touchesLatin = char.IsAsciiLetter(place.Before) || char.IsAsciiLetter(place.After);
        var isAlone = char.IsAscii(place.Before) && char.IsAscii(place.After);
        var turnsToSmall = char.IsUpper(place.Before) && char.IsUpper(place.Letter) && char.IsLower(place.After);
        if (touchesLatin || isAlone || turnsToSmall || BreaksSpelling(place))
        {
            bits += Misfit;
        }

        return char.IsUpper(place.Letter) ? bits + Capital : bits;
    }

    /// <summary>Whether it is a Thai vowel or tone with no letter to stand on, or an Arabic letter that only ends words.</summary>
    private static bool BreaksSpelling(Neighbours place)
    {
        var isThaiMark = Spelling.IsInWord(place.Letter) && !char.IsLetterOrDigit(place.Letter);
        var followsConsonant = place.Before is >= 'ก' and <= 'ฮ';
        var isToneOnVowel = place.Letter is >= '\u0E48' and <= '\u0E4C' && place.Before is '\u0E31' or (>= '\u0E34' and <= '\u0E39');
        return (isThaiMark && !followsConsonant && !isToneOnVowel) || (place.Letter is 'ة' or 'ى' && char.IsLetter(place.After));
    }

    private static double OfCharacter(Neighbours place, Alphabet alphabet, CodePage page)
    {
        var fit = BitsBesideCharacter(place.Before) + BitsBesideCharacter(place.After);
        if (place.Letter is >= '\uFF66' and <= '\uFF9F')
        {
            // Half-width kana take one byte each, and stand in words of their own.
            var isAlone = place.Before is not (>= '\uFF66' and <= '\uFF9F') && place.After is not (>= '\uFF66' and <= '\uFF9F');
            return RareLetter + fit + (isAlone ? Misfit : 0);
        }

        if (alphabet.IsFrequent(place.Letter))
        {
            return FrequentCharacter + fit;
        }

        return (IsEveryday(place.Letter, alphabet, page) ? EverydayCharacter : Foreign) + fit;
    }

    /// <summary>Capitals stand beside characters in "PLC故障", but small letters seldom do.</summary>
    private static double BitsBesideCharacter(char neighbour) => neighbour switch
    {
        >= 'a' and <= 'z' => Misfit,
        >= 'A' and <= 'Z' => Unusual,
        _ => 0,
    };

    private static bool IsEveryday(char letter, Alphabet alphabet, CodePage page)
    {
        // Full-width forms, kana and punctuation.
        if (letter is (>= '\uFF01' and <= '\uFF5E') or (>= '\u3000' and <= '\u301F') || alphabet.IsRare(letter))
        {
            return true;
        }

        if (alphabet.EverydayCodes is not var (first, last) || page.Encoding.GetBytes([letter]) is not [var lead, var trail])
        {
            return false;
        }

        // GBK and Windows-949 put later additions between the standard's rows, with a second byte that the standard never has.
        var isAddition = (first & 0xFF) == 0xA1 && trail < 0xA1;
        var code = (lead << 8) | trail;
        return code >= first && code <= last && !isAddition;
    }

    private readonly record struct Neighbours(char Before, char Letter, char After);
}
