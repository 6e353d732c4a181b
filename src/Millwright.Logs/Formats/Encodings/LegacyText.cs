using System.Buffers;
using System.Text;
using System.Text.Unicode;

namespace Millwright.Logs;

/// <summary>Reads a text that is not valid UTF-8. It is in a code page, or UTF-8 in part where two programs have added to it.</summary>
internal static class LegacyText
{
    /// <summary>Some hundred lines tell a code page as well as all do.</summary>
    private const int SampleBytes = 30_000;

    /// <summary>In a code page, valid UTF-8 is an accident. Even in Chinese there are seldom fewer stray bytes to each sequence.</summary>
    private const int StraysToEachAccident = 4;

    /// <summary>Few lines are in two encodings, so a text must gain this much by being read so.</summary>
    private const double BitsToMix = 10;

    public static (string Text, string Encoding) Decode(ReadOnlySpan<byte> body)
    {
        var (invalid, valid) = SampleLines(body);
        var (page, bits) = CodePage.Likeliest(CodePage.OfTexts, invalid);
        var inLines = Utf8In(invalid);
        var beside = Utf8In(valid);
        if ((inLines.Sequences + beside.Sequences) * StraysToEachAccident < inLines.Strays)
        {
            return (page.Decode(body), page.Name);
        }

        if (inLines.Sequences > 0)
        {
            var (ofStrays, strayBits) = CodePage.Likeliest(CodePage.OfTexts.Where(other => other.Encoding.IsSingleByte), inLines.Others);
            if (strayBits + inLines.Bits + BitsToMix <= bits || inLines.Sequences >= inLines.Strays * StraysToEachAccident)
            {
                return (ByteByByte(body, ofStrays.Encoding), $"UTF-8 and {ofStrays.Name}");
            }
        }

        var hasUtf8Lines = beside.Sequences > 0 && beside.Bits + page.BitsOf(beside.Others) < page.BitsOf(valid);
        return hasUtf8Lines || beside.Sequences >= inLines.Strays * StraysToEachAccident
            ? (LineByLine(body, page), $"UTF-8 and {page.Name}")
            : (page.Decode(body), page.Name);
    }

    /// <summary>Of the lines that are not ASCII, the first that are not valid UTF-8, and the first that are.</summary>
    private static (byte[] Invalid, byte[] Valid) SampleLines(ReadOnlySpan<byte> body)
    {
        var (invalid, valid) = (new List<byte>(), new List<byte>());
        while (!body.IsEmpty && invalid.Count < SampleBytes)
        {
            var line = TakeLine(ref body);
            var first = line.IndexOfAnyExceptInRange((byte)0, (byte)0x7F);
            var sample = Utf8.IsValid(line) ? valid : invalid;
            if (first >= 0 && sample.Count < SampleBytes)
            {
                var telling = line[Math.Max(0, first - 1)..];
                sample.AddRange(telling[..Math.Min(telling.Length, SampleBytes)]);
            }
        }

        return ([.. invalid], [.. valid]);
    }

    private static ReadOnlySpan<byte> TakeLine(ref ReadOnlySpan<byte> body)
    {
        var end = body.IndexOfAny((byte)'\n', (byte)'\r');
        var line = end < 0 ? body : body[..(end + 1)];
        body = body[line.Length..];
        return line;
    }

    /// <summary>Counts the valid sequences and the stray bytes, and gives the sequences' surprise and the bytes without them.</summary>
    private static (int Sequences, int Strays, double Bits, byte[] Others) Utf8In(ReadOnlySpan<byte> sample)
    {
        var (sequences, strays, bits) = (0, 0, 0.0);
        var rest = new List<byte>();
        while (!sample.IsEmpty)
        {
            var isValid = Rune.DecodeFromUtf8(sample, out var letter, out var length) == OperationStatus.Done;
            if (isValid && !letter.IsAscii)
            {
                sequences++;
                bits += Surprise.BitsInUtf8(letter);
                sample = sample[length..];
            }
            else
            {
                strays += isValid ? 0 : 1;
                rest.Add(sample[0]);
                sample = sample[1..];
            }
        }

        return (sequences, strays, bits, [.. rest]);
    }

    private static string ByteByByte(ReadOnlySpan<byte> body, Encoding legacy)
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

    private static string LineByLine(ReadOnlySpan<byte> body, CodePage page)
    {
        var text = new StringBuilder(body.Length);
        while (!body.IsEmpty)
        {
            var line = TakeLine(ref body);
            text.Append(Utf8.IsValid(line) ? Encoding.UTF8.GetString(line) : page.Decode(line));
        }

        return text.ToString();
    }
}
