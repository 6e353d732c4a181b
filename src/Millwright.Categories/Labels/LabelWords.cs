using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A word or phrase of the vocabulary of labels.</summary>
/// <param name="Sense">What it says.</param>
/// <param name="Category">The built-in category that it names.</param>
/// <param name="MustStandAlone">Whether it means something else beside other words, as "break" does in "wire break".</param>
internal sealed record LabelTerm(LabelSense Sense, Category? Category = null, bool MustStandAlone = false)
{
    /// <summary>Whether it is also said of a machine that is running: "Operational", "OK".</summary>
    public bool MayBeState { get; init; }

    public static LabelTerm Unknown { get; } = new(LabelSense.Unknown);
}

/// <summary>The vocabulary of labels, in every language.</summary>
internal static class LabelWords
{
    // A shorter word is a letter away from too many others.
    private const int ShortestMisspelling = 7;

    private static readonly Dictionary<string, LabelTerm> ByKey = [];
    private static readonly Dictionary<string, List<(List<string> Tokens, LabelTerm Term)>> ByFirstToken = [];
    private static readonly StarredWords Starred = new();
    private static readonly List<KeyValuePair<string, LabelTerm>> Spellings = Load();

    /// <summary>The labels of the built-in categories, by their keys.</summary>
    public static IEnumerable<(string Key, Category Category)> OfCategories =>
        from entry in ByKey where entry.Value.Category is not null select (entry.Key, entry.Value.Category);

    public static LabelTerm? Whole(string key) => ByKey.GetValueOrDefault(key);

    /// <summary>The term that a key is a misspelling of.</summary>
    public static LabelTerm? Near(string key) =>
        Misspellings.Nearest(key, Spellings, (one, other) => one.Sense == other.Sense && one.Category == other.Category);

    /// <summary>Cuts a label into its terms, the longest first. A token that is in none is an unknown term.</summary>
    public static List<(LabelTerm Term, List<string> Tokens)> Cut(List<string> tokens)
    {
        var forms = tokens.ConvertAll(FormsOf);
        var terms = new List<(LabelTerm, List<string>)>();
        for (var at = 0; at < tokens.Count;)
        {
            var (term, length) = Longest(forms, at);
            terms.Add((term, tokens.GetRange(at, length)));
            at += length;
        }

        return terms;
    }

    /// <summary>What a heading of the word lists says of its entries; null where they are not for labels.</summary>
    public static LabelTerm? TermOf(string[] heading)
    {
        if (heading is not ["label" or "both", var name])
        {
            return null;
        }

        if (BuiltInCategories.Named(name == "running" ? BuiltInCategories.Operational : name) is not { } category)
        {
            var sense = Enum.Parse<LabelSense>(name.Replace("-", ""), ignoreCase: true);
            return new LabelTerm(sense, MustStandAlone: sense is LabelSense.Nothing or LabelSense.OtherList);
        }

        return category.Kind switch
        {
            JobKind.Corrective => new LabelTerm(LabelSense.Trade, category),
            JobKind.Planned => new LabelTerm(LabelSense.Preventive, category),
            _ => new LabelTerm(LabelSense.Operational, category, MustStandAlone: heading[0] == "label") { MayBeState = name == "running" },
        };
    }

    private static List<string> FormsOf(string token)
    {
        // "Breaks" is a plural, and "ops" is not.
        const int ShortestPlural = 4;
        var isPlural = token.Length >= ShortestPlural && token.EndsWith('s');
        return isPlural ? [token, token[..^1], .. Starred.Fitting(token)] : [token, .. Starred.Fitting(token)];
    }

    private static (LabelTerm Term, int Length) Longest(List<List<string>> forms, int at)
    {
        (LabelTerm Term, int Length)? best = null;
        foreach (var (phrase, term) in forms[at].SelectMany(form => ByFirstToken.GetValueOrDefault(form) ?? []))
        {
            var fits = at + phrase.Count <= forms.Count && phrase.Index().All(token => forms[at + token.Index].Contains(token.Item));
            if (fits && phrase.Count > (best?.Length ?? 0))
            {
                best = (term, phrase.Count);
            }
        }

        return best ?? (LabelTerm.Unknown, 1);
    }

    private static List<KeyValuePair<string, LabelTerm>> Load()
    {
        foreach (var section in LanguageFiles.Sections)
        {
            if (TermOf(section.Heading) is { } term)
            {
                section.Entries.ForEach(entry => Add(entry, term));
            }
        }

        foreach (var category in BuiltInCategories.All.Where(category => !ByKey.ContainsKey(TextWords.Key(category.Name))))
        {
            Add(category.Name, TermOf(["label", category.Name]) ?? LabelTerm.Unknown);
        }

        static bool MayBeMisspelt(LabelTerm term) => term.Category is not null || term.Sense.IsBareKind();
        return [.. ByKey.Where(entry => entry.Key.Length >= ShortestMisspelling && MayBeMisspelt(entry.Value))];
    }

    private static void Add(string entry, LabelTerm term)
    {
        var tokens = Tokens.OfKeyword(entry);
        tokens.FindAll(StarredWords.IsStarred).ForEach(Starred.Add);
        var key = TextWords.Key(tokens.Select(token => token.Trim('*')));
        ByKey[key] = term;
        AddPhrase(tokens, term);

        // "Set-up" is also written "setup".
        if (entry.Contains('-'))
        {
            AddPhrase([key], term);
        }
    }

    private static void AddPhrase(List<string> tokens, LabelTerm term)
    {
        ByFirstToken.TryAdd(tokens[0], []);
        ByFirstToken[tokens[0]].Insert(0, (tokens, term));
    }
}
