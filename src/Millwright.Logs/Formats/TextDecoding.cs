using System.Buffers;
using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Millwright.Logs;

/// <summary>Finds a text's encoding: from its mark, its zero bytes, its being valid UTF-8, what it declares, or its letters.</summary>
internal static partial class TextDecoding
{
    private const int SampleBytes = 10_000;
    private const string Signs = "°ºª€£µ½¼¾²³±×–—’“”…\u00A0";
    private const string Western = "áàâãäåæçéèêëíìîïñóòôõöøúùûüßœÁÀÂÃÄÅÇÉÈÊÍÑÓÔÕÖØÚÜ";

    /// <summary>The code pages to choose from, the likeliest first, each with the letters of its languages.</summary>
    private static readonly (int CodePage, string Name, string Letters)[] CodePages =
    [
        (1252, "Windows-1252", Western),
        (1254, "Windows-1254", "çğıöşüâîûÇĞİÖŞÜ"),
        (1250, "Windows-1250", "ąćęłńóśźżáčďéěíňřšťúůýžőűöüăâîşţŁŚŻČŘŠŽÁÉÖÜ"),
        (850, "DOS code page 850", Western),
        (10_000, "Mac Roman", Western),
    ];

    public static (string Text, string Encoding, bool IsAssumed) Decode(byte[] bytes)
    {
        var (unicode, mark) = UnicodeOf(bytes);
        var body = bytes.AsSpan(mark);
        if (unicode is not null)
        {
            return (unicode.GetString(body), unicode is UTF32Encoding ? "UTF-32" : "UTF-16", false);
        }

        var opening = body[..Math.Min(body.Length, 4096)].TrimEnd((byte)0);
        if (opening.IsEmpty ? !body.IsEmpty : opening.ToArray().Count(letter => letter < 9 || letter is > 13 and < 26) * 50 > opening.Length)
        {
            throw RefusedFileException.Damaged("is neither text nor a workbook");
        }

        if (Utf8.IsValid(body))
        {
            return (Encoding.UTF8.GetString(body), "UTF-8", false);
        }

        if (DeclaredIn(opening) is { } declared)
        {
            return (declared.GetString(body), declared.WebName, false);
        }

        // A file that two programs have added to is UTF-8 in part. In a code page, a valid sequence is a rare accident.
        var (strays, sequences) = NotUtf8(body);
        var (codePage, name) = LikeliestCodePage(body, strays);
        var legacy = Encoding.GetEncoding(codePage);
        return sequences * 4 >= strays.Count ? (Mixed(body, legacy), $"UTF-8 and {name}", true) : (legacy.GetString(body), name, true);
    }

    /// <summary>The places of the first bytes that are not UTF-8, and the count of the valid sequences among them.</summary>
    private static (List<int> Strays, int Sequences) NotUtf8(ReadOnlySpan<byte> body)
    {
        var (strays, sequences) = (new List<int>(), 0);
        for (var i = 0; i < body.Length && strays.Count < SampleBytes; i++)
        {
            if (Rune.DecodeFromUtf8(body[i..], out _, out var length) != OperationStatus.Done)
            {
                strays.Add(i);
            }
            else if (length > 1)
            {
                (sequences, i) = (sequences + 1, i + length - 1);
            }
        }

        return (strays, sequences);
    }

    private static string Mixed(ReadOnlySpan<byte> body, Encoding legacy)
    {
        var text = new char[body.Length];
        var length = 0;
        while (!body.IsEmpty)
        {
            Utf8.ToUtf16(body, text.AsSpan(length), out var read, out var written, replaceInvalidSequences: false);
            var stray = body[read..Math.Min(read + 1, body.Length)];
            length += written + legacy.GetChars(stray, text.AsSpan(length + written));
            body = body[(read + stray.Length)..];
        }

        return new string(text, 0, length);
    }

    private static (Encoding? Encoding, int MarkBytes) UnicodeOf(byte[] bytes)
    {
        var pairs = Math.Min(bytes.Length, 2000) / 2;
        int Zeros(int parity) =>
            Enumerable.Range(0, pairs).Count(pair => bytes[(2 * pair) + parity] == 0 && bytes[(2 * pair) + 1 - parity] != 0);
        return bytes switch
        {
            [0xEF, 0xBB, 0xBF, ..] => (null, 3),
            [0xFF, 0xFE, 0, 0, ..] => (Encoding.UTF32, 4),
            [0, 0, 0xFE, 0xFF, ..] => (new UTF32Encoding(bigEndian: true, byteOrderMark: false), 4),
            [0xFF, 0xFE, ..] => (Encoding.Unicode, 2),
            [0xFE, 0xFF, ..] => (Encoding.BigEndianUnicode, 2),
            _ when Zeros(1) * 2 > pairs => (Encoding.Unicode, 0),
            _ when Zeros(0) * 2 > pairs => (Encoding.BigEndianUnicode, 0),
            _ => (null, 0),
        };
    }

    private static Encoding? DeclaredIn(ReadOnlySpan<byte> opening) =>
        Declaration().Match(Encoding.Latin1.GetString(opening)) is { Success: true } match
            ? CodePagesEncodingProvider.Instance.GetEncoding(match.Groups[1].Value)
            : null;

    private static (int CodePage, string Name) LikeliestCodePage(ReadOnlySpan<byte> body, List<int> strays)
    {
        // Each stray byte, between its two neighbours.
        var sample = new List<byte>();
        var inRuns = 0;
        foreach (var i in strays)
        {
            sample.AddRange(i > 0 ? body[i - 1] : (byte)' ', body[i], i + 1 < body.Length ? body[i + 1] : (byte)' ');
            inRuns += sample[^1] >= 0xC0 && sample[^3] >= 0xC0 ? 1 : 0;
        }

        // Latin alphabets have an accent here and there; whole words of high bytes are Cyrillic.
        if (inRuns * 9 > sample.Count)
        {
            return (1251, "Windows-1251");
        }

        var best = CodePages.MaxBy(page =>
            Encoding.GetEncoding(page.CodePage).GetString([.. sample]).Chunk(3).Count(three => IsPlausible(three, page.Letters)));
        return (best.CodePage, best.Name);
    }

    /// <summary>Whether the middle character is a letter that fits its neighbours' case, or a sign that is not inside a word.</summary>
    private static bool IsPlausible(char[] three, string letters) =>
        letters.Contains(three[1])
            ? !(char.IsUpper(three[1]) && char.IsLower(three[0]))
            : Signs.Contains(three[1]) && (three[1] is '’' or '“' or '°' or 'µ' or '–' or '\u00A0' || !char.IsLetter(three[2]));

    [GeneratedRegex("""<[^>]*(?:charset|encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}
