namespace Millwright.Logs;

/// <summary>The letters beyond ASCII that a language writes, from letters.txt.</summary>
internal sealed class Alphabet
{
    private static readonly ILookup<string, string> Lists =
        WordFile.Read("letters.txt").ToLookup(line => line.Heading, line => line.Phrase);

    private readonly HashSet<char> _frequent;
    private readonly HashSet<char> _others;

    private Alphabet(string name, Script script)
    {
        Script = script;
        _frequent = [.. Lists[name].SelectMany(letters => letters)];
        _others = [.. Lists[$"{name} rare"].SelectMany(letters => letters)];
    }

    public static Alphabet[] Western { get; } = Latin("spanish", "portuguese", "french", "italian", "german", "dutch", "nordic", "western");

    public static Alphabet[] CentralEuropean { get; } = Latin("polish", "czech and slovak", "hungarian", "romanian", "croatian");

    public static Alphabet Turkish { get; } = new("turkish", Script.Latin);

    public static Alphabet Vietnamese { get; } = new("vietnamese", Script.Latin);

    public static Alphabet Cyrillic { get; } = new("cyrillic", Script.Cyrillic);

    public static Alphabet Arabic { get; } = new("arabic", Script.Arabic);

    public static Alphabet Thai { get; } = new("thai", Script.Thai);

    public static Alphabet SimplifiedChinese { get; } = new("simplified chinese", Script.Han) { EverydayCodes = (0xB0A1, 0xD7F9) };

    public static Alphabet TraditionalChinese { get; } = new("traditional chinese", Script.Han) { EverydayCodes = (0xA440, 0xC67E) };

    public static Alphabet Japanese { get; } = new("japanese", Script.Han) { EverydayCodes = (0x889F, 0x9872) };

    public static Alphabet Korean { get; } = new("korean", Script.Hangul) { EverydayCodes = (0xB0A1, 0xC8FE) };

    public Script Script { get; }

    /// <summary>The codes of the few thousand characters that the national standard puts first, as those of everyday use.</summary>
    public (int First, int Last)? EverydayCodes { get; private init; }

    public bool IsFrequent(char letter) => _frequent.Contains(letter) || _frequent.Contains(char.ToLowerInvariant(letter));

    public bool IsRare(char letter) => _others.Contains(letter) || _others.Contains(char.ToLowerInvariant(letter));

    private static Alphabet[] Latin(params string[] names) => Array.ConvertAll(names, name => new Alphabet(name, Script.Latin));
}
