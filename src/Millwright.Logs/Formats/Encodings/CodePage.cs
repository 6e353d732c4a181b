using System.Text;

namespace Millwright.Logs;

/// <summary>A way of storing text from before Unicode, and the languages that are written in it.</summary>
internal sealed class CodePage(int number, string name, params Alphabet[] alphabets)
{
    private const int Vietnamese = 1258;

    /// <summary>A few bytes fit some other page by chance, so a text must gain this much by being read in any but the likeliest.</summary>
    private const double BitsToLeaveLikeliest = 6;

    public static CodePage Western { get; } = new(1252, "Windows-1252", Alphabet.Western);

    /// <summary>Those that a text file may be in, the likeliest first.</summary>
    public static IReadOnlyList<CodePage> OfTexts { get; } =
    [
        Western,
        new(1254, "Windows-1254", Alphabet.Turkish),
        new(1250, "Windows-1250", Alphabet.CentralEuropean),
        new(850, "DOS code page 850", Alphabet.Western),
        new(10_000, "Mac Roman", Alphabet.Western),
        new(Vietnamese, "Windows-1258", Alphabet.Vietnamese),
        new(1251, "Windows-1251", Alphabet.Cyrillic),
        new(866, "DOS code page 866", Alphabet.Cyrillic),
        new(1256, "Windows-1256", Alphabet.Arabic),
        new(874, "Windows-874", Alphabet.Thai),
        new(54_936, "GBK", Alphabet.SimplifiedChinese),
        new(932, "Shift-JIS", Alphabet.Japanese),
        new(949, "Windows-949", Alphabet.Korean),
        new(950, "Big5", Alphabet.TraditionalChinese),
    ];

    /// <summary>Windows writes the names in a zip in its language's DOS code page, where that has one of its own.</summary>
    public static IReadOnlyList<CodePage> OfZipNames { get; } =
    [
        .. OfTexts.Where(page => page.Number == 850),
        new(857, "DOS code page 857", Alphabet.Turkish),
        new(852, "DOS code page 852", Alphabet.CentralEuropean),
        new(720, "DOS code page 720", Alphabet.Arabic),
        .. OfTexts.Where(page => page.Number != 850),
    ];

    public int Number { get; } = number;

    public string Name { get; } = name;

    public Encoding Encoding => field ??=
        CodePagesEncodingProvider.Instance.GetEncoding(
            Number, EncoderFallback.ReplacementFallback, new DecoderReplacementFallback("\uFFFD"))
        ?? throw new InvalidOperationException($"Code page {Number} is missing.");

    /// <summary>The page in which the bytes are the least surprising text, and that surprise. Of equals, the first.</summary>
    public static (CodePage Page, double Bits) Likeliest(IEnumerable<CodePage> pages, byte[] sample) => pages
        .Select((page, rank) => (Page: page, Bits: page.BitsOf(sample) + (rank == 0 ? 0 : BitsToLeaveLikeliest)))
        .MinBy(reading => reading.Bits);

    /// <summary>How surprising the bytes are as a text in this page, in the language that fits them best.</summary>
    public double BitsOf(byte[] sample)
    {
        var text = Encoding.GetString(sample);
        return alphabets.Min(alphabet => Surprise.BitsOf(text, alphabet, this));
    }

    /// <summary>Whether one of its languages has this letter.</summary>
    public bool Writes(char letter) => Array.Exists(alphabets, alphabet => alphabet.IsFrequent(letter) || alphabet.IsRare(letter));

    public string Decode(ReadOnlySpan<byte> bytes)
    {
        var text = Encoding.GetString(bytes);
        return Number == Vietnamese ? VietnameseTones.Compose(text) : text;
    }
}
