using System.Text;
using System.Text.RegularExpressions;
using System.Text.Unicode;

namespace Millwright.Logs;

/// <summary>Finds a text's encoding: from its mark, its zero bytes, its being valid UTF-8, what it declares, or its letters.</summary>
internal static partial class TextDecoding
{
    public static (string Text, string Encoding, bool IsAssumed) Decode(byte[] bytes)
    {
        var (unicode, mark) = UnicodeOf(bytes);
        var body = bytes.AsSpan(mark);
        if (unicode is not null)
        {
            return (unicode.GetString(body), unicode is UTF32Encoding ? "UTF-32" : "UTF-16", false);
        }

        var opening = body[..Math.Min(body.Length, 4096)].TrimEnd((byte)0);
        // Text has hardly any control codes but tabs and line ends: here, no more than one byte in fifty.
        var controls = opening.ToArray().Count(letter => letter < 9 || letter is > 13 and < 26);
        var isAllZeros = opening.IsEmpty && !body.IsEmpty;
        if (isAllZeros || controls * 50 > opening.Length)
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

        var (text, encoding) = LegacyText.Decode(body);
        return (text, encoding, true);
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

    [GeneratedRegex("""<[^>]*(?:charset|encoding)\s*=\s*["']?([\w-]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Declaration();
}
