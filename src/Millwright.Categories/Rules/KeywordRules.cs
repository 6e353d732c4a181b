using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The built-in keywords and the plant's own.</summary>
internal sealed class KeywordRules
{
    // Only these lists name the ordinary words that are nearly a keyword. In the others, a near miss is too often another word.
    private static readonly string[] LanguagesWithMisspellings = ["de", "pt", "es", "en"];

    private readonly KeywordIndex index = new();
    private readonly Dictionary<string, Cue> wholeTexts = [];

    public KeywordRules(IReadOnlyList<Category> categories, IEnumerable<(string Keyword, Category Category)> declared)
    {
        foreach (var section in WordList.Sections)
        {
            if (CueOf(section.Heading, categories) is { } cue)
            {
                var mayBeMisspelt = LanguagesWithMisspellings.Contains(section.Language) && section.Heading[0] != "both";
                section.Entries.ForEach(keyword => index.Add(keyword, cue, mayBeMisspelt));
            }
        }

        var stop = new Cue(Role.Sure, categories.First(category => category.Name == BuiltInCategories.Operational));
        foreach (var label in WordList.Under("label", "operational").Concat(WordList.Under("label", "not-scheduled")))
        {
            wholeTexts[Words.Key(label)] = stop;
        }

        foreach (var (keyword, category) in declared)
        {
            index.Add(keyword.Trim(), new Cue(Role.Declared, category), mayBeMisspelt: true);
            wholeTexts.Remove(Words.Key(keyword));
        }
    }

    /// <summary>A reader of texts, for one thread. It remembers the words that it has met.</summary>
    public Func<string, Evidence> Reader()
    {
        var seen = new Dictionary<string, WordForms>();
        return text => Read(Words.Of(text), seen);
    }

    // A text that is no more than the label of a stop, such as "Break", is one. "Wire break" is not.
    private Evidence Read(List<string> words, Dictionary<string, WordForms> seen)
    {
        var key = Words.Key(words);
        return new Evidence(wholeTexts.TryGetValue(key, out var stop) ? [new Match(stop, key, 0, words.Count)] : index.Find(words, seen));
    }

    private static Cue? CueOf(string[] heading, IReadOnlyList<Category> categories)
    {
        Category Named(string name) => categories.First(category => category.Name == name);
        return heading switch
        {
            ["label" or "mark" or "header", ..] => null,
            ["both", "breakdown" or "corrective"] => new Cue(Role.Breakdown, null),
            ["both", "repair"] or ["fault"] => new Cue(Role.Fault, null, IsFault: true),
            ["both", "preventive"] => new Cue(Role.Sure, Named(BuiltInCategories.MinorPm)),
            ["both", "inspection"] => new Cue(Role.Part, Named(BuiltInCategories.MinorPm)),
            ["both", "cleaning"] => new Cue(Role.Hint, Named(BuiltInCategories.MinorPm)),
            ["both", var category] => new Cue(Role.Sure, Named(category)),
            [var role] => new Cue(Enum.Parse<Role>(role, ignoreCase: true), null),
            _ => new Cue(Enum.Parse<Role>(heading[1], ignoreCase: true), Named(heading[0]), IsFault: heading[^1] == "fault"),
        };
    }
}
