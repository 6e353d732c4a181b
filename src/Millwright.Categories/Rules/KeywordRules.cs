using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The built-in keywords and the plant's own.</summary>
internal sealed class KeywordRules
{
    // Only these lists name the ordinary words that are nearly a keyword. In the others, a near miss is too often another word.
    private static readonly string[] LanguagesWithMisspellings = ["de", "pt", "es", "en"];

    private readonly KeywordIndex _index = new();
    private readonly Dictionary<string, Cue> _wholeTexts = [];

    public KeywordRules(IReadOnlyList<Category> categories, IEnumerable<(string Keyword, Category Category)> declared)
    {
        foreach (var section in LanguageFiles.Sections)
        {
            if (CueOf(section.Heading, categories) is { } cue)
            {
                var mayBeMisspelt = LanguagesWithMisspellings.Contains(section.Language) && section.Heading[0] != "both";
                section.Entries.ForEach(keyword => _index.Add(keyword, cue, mayBeMisspelt));
            }
        }

        var stop = new Cue(KeywordRole.Sure, categories.First(category => category.Name == BuiltInCategories.Operational));
        foreach (var label in LanguageFiles.Under("label", "operational").Concat(LanguageFiles.Under("label", "not-scheduled")))
        {
            _wholeTexts[TextWords.Key(label)] = stop;
        }

        foreach (var (keyword, category) in declared)
        {
            _index.Add(keyword.Trim(), new Cue(KeywordRole.Declared, category), mayBeMisspelt: true);
            _wholeTexts.Remove(TextWords.Key(keyword));
        }
    }

    /// <summary>A reader of texts, for one thread. It remembers the words that it has met.</summary>
    public Func<string, KeywordEvidence> Reader()
    {
        var seen = new Dictionary<string, WordForms>();
        return text => Read(TextWords.Of(text), seen);
    }

    // A text that is only the label of an operational stop, such as "Break", is such a stop. "Wire break" is not.
    private KeywordEvidence Read(List<string> words, Dictionary<string, WordForms> seen)
    {
        var key = TextWords.Key(words);
        if (_wholeTexts.TryGetValue(key, out var stop))
        {
            return new KeywordEvidence([new KeywordMatch(stop, key, 0, words.Count)]);
        }

        return new KeywordEvidence(_index.Find(words, seen));
    }

    private static Cue? CueOf(string[] heading, IReadOnlyList<Category> categories)
    {
        Category Named(string name) => categories.First(category => category.Name == name);
        return heading switch
        {
            ["label" or "mark" or "header", ..] => null,
            ["both", "breakdown" or "corrective"] => new Cue(KeywordRole.Breakdown, null),
            ["both", "repair"] or ["fault"] => new Cue(KeywordRole.Fault, null, IsFault: true),
            ["both", "preventive"] => new Cue(KeywordRole.Sure, Named(BuiltInCategories.MinorPm)),
            ["both", "inspection"] => new Cue(KeywordRole.Part, Named(BuiltInCategories.MinorPm)),
            ["both", "cleaning"] => new Cue(KeywordRole.Hint, Named(BuiltInCategories.MinorPm)),
            ["both", var category] => new Cue(KeywordRole.Sure, Named(category)),
            [var role] => new Cue(Enum.Parse<KeywordRole>(role, ignoreCase: true), null),
            _ => new Cue(Enum.Parse<KeywordRole>(heading[1], ignoreCase: true), Named(heading[0]), IsFault: heading[^1] == "fault"),
        };
    }
}
