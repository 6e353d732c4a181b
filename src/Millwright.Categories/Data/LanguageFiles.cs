using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The entries under one <c>[heading]</c> of one language's file.</summary>
internal sealed record LanguageSection(string Language, string[] Heading, List<string> Entries);

/// <summary>Reads the word lists, whose format README.md in this folder gives.</summary>
internal static class LanguageFiles
{
    /// <summary>Where two languages spell a word alike, the later one's meaning stands.</summary>
    private static readonly string[] Languages =
        ["ar", "th", "ko", "ja", "zh-hant", "zh-hans", "ru", "vi", "id", "tr", "pl", "nl", "it", "fr", "de", "pt", "es", "en"];

    public static IReadOnlyList<LanguageSection> Sections { get; } = [.. Languages.SelectMany(Read)];

    /// <summary>The entries under a heading, in every language.</summary>
    public static IEnumerable<string> Under(params string[] heading) =>
        Sections.Where(section => section.Heading.SequenceEqual(heading)).SelectMany(section => section.Entries);

    private static List<LanguageSection> Read(string language)
    {
        var stream = typeof(LanguageFiles).Assembly.GetManifestResourceStream(language);
        using var reader = new StreamReader(stream ?? throw new InvalidOperationException($"No word list {language}."));
        var sections = PhraseList.Parse(reader, language: "");
        return [.. sections.Select(section => new LanguageSection(language, section.Heading.Split(' '), [.. section.Phrases]))];
    }
}
