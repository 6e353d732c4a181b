using Millwright.Core;

namespace Millwright.Logs;

/// <summary>An embedded list of phrases under headings in square brackets.</summary>
internal static class WordFile
{
    /// <summary>The languages in Latin letters that have files of their own.</summary>
    public static readonly string[] LatinLanguages = ["pl", "nl", "vi"];

    /// <summary>The languages in other scripts, whose files are read only once such a script is met.</summary>
    public static readonly string[] OtherLanguages = ["ru", "zh", "ja", "ko", "th", "ar"];

    /// <summary>Each phrase as it is written, with its heading.</summary>
    public static List<(string Heading, string Phrase)> Read(string name) => Read(name, language: "");

    /// <summary>The phrases of the lines that begin with a language's code, as "pl: "; with no code, those of the other lines.</summary>
    public static List<(string Heading, string Phrase)> Read(string name, string language)
    {
        using var reader = new StreamReader(
            typeof(WordFile).Assembly.GetManifestResourceStream(name) ?? throw new InvalidOperationException($"{name} is not embedded."));
        var phrases = new List<(string, string)>();
        foreach (var section in PhraseList.Parse(reader, language))
        {
            foreach (var phrase in section.Phrases)
            {
                phrases.Add((section.Heading, phrase));
            }
        }

        return phrases;
    }
}
