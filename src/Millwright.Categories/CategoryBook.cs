using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories that are known before any log is read, with their labels and keywords.</summary>
public sealed class CategoryBook
{
    private readonly List<Category> categories = [];
    private readonly Dictionary<string, Category> builtInLabels = [];
    private readonly Dictionary<string, Category> declaredLabels = [];
    private readonly Lazy<KeywordRules> rules;

    private CategoryBook(IReadOnlyList<CategoryDefinition> definitions)
    {
        var kinds = definitions.Where(definition => definition.Kind is not null).ToLookup(definition => Words.Key(definition.Name));
        Category Add(string name, JobKind kind)
        {
            var key = Words.Key(name);
            if (categories.Find(known => Words.Key(known.Name) == key) is not { } category)
            {
                categories.Add(category = new Category(name, kinds[key].LastOrDefault()?.Kind ?? kind));
            }

            return category;
        }

        foreach (var section in WordList.Read("categories").GroupBy(line => line.Heading, line => line.Entry))
        {
            var category = Add(section.Key[0], Enum.Parse<JobKind>(section.Key[1], ignoreCase: true));
            foreach (var label in section.Append(category.Name))
            {
                builtInLabels[Words.Key(label)] = category;
            }
        }

        categories.Add(Category.Uncategorised);
        var declared = definitions.Select(definition => (definition, category: Add(definition.Name.Trim(), JobKind.Corrective))).ToList();
        foreach (var (definition, category) in declared)
        {
            foreach (var label in definition.Labels.Append(definition.Name))
            {
                declaredLabels[Words.Key(label)] = category;
            }
        }

        rules = new(() => new KeywordRules(
            categories, declared.SelectMany(entry => entry.definition.Keywords.Select(keyword => (keyword, entry.category)))));
    }

    /// <summary>The built-in categories alone.</summary>
    public static CategoryBook BuiltIn { get; } = new([]);

    /// <summary>The built-in categories, then the declared ones.</summary>
    public IReadOnlyList<Category> Categories => categories;

    internal KeywordRules Rules => rules.Value;

    /// <summary>Every label that names a category, by its key.</summary>
    internal IEnumerable<KeyValuePair<string, Category>> Labels => declaredLabels.Concat(builtInLabels);

    /// <summary>The built-in categories and a pipeline file's; fails where the definitions contradict each other.</summary>
    public static Outcome<CategoryBook> With(IReadOnlyList<CategoryDefinition> definitions)
    {
        var faults = DefinitionCheck.Faults(definitions).ToList();
        return faults.Count > 0
            ? Outcome.Failure<CategoryBook>(faults)
            : Outcome.Success(definitions.Count == 0 ? BuiltIn : new CategoryBook(definitions));
    }

    /// <summary>Whether a label names a known category (<c>Mech.</c>) or says a kind and no more (<c>Breakdown</c>).</summary>
    public bool Knows(string label) => MeaningOf(label) is { } meaning && meaning != Meaning.Nothing;

    /// <summary>The kind that a cell of a kind column says; null where it says none.</summary>
    public JobKind? KindOf(string kindLabel) =>
        Declared(kindLabel)?.Kind ?? KindWords.SaidBy(KindWords.Telling(kindLabel), inKindColumn: true);

    /// <summary>The category that the pipeline file gives a label to.</summary>
    internal Category? Declared(string label) => declaredLabels.GetValueOrDefault(Words.Key(label));

    /// <summary>What a label says; null where it is none that the book knows.</summary>
    internal Meaning? MeaningOf(string label)
    {
        var key = Words.Key(label);
        if (Named(key) is { } named)
        {
            return named == Category.Uncategorised ? Meaning.Nothing : new Meaning(named, null);
        }

        if (key.Length == 0 || KindWords.Find(key) is { Kind: null, Use: KindUse.Only })
        {
            return Meaning.Nothing;
        }

        var words = KindWords.Telling(label);
        if (KindWords.Find(Words.Key(words)) is { Kind: { } only, Use: KindUse.Only })
        {
            return new Meaning(null, only);
        }

        var kind = KindWords.SaidBy(words, inKindColumn: false);
        var rest = words.FindAll(word => KindWords.Find(word) is not { Kind: not null, Use: KindUse.Only });
        return rest.Count == 0 && kind is not null ? new Meaning(null, kind)
            : (Named(Words.Key(words)) ?? Named(Words.Key(rest))) is { } category
                ? new Meaning(category, category.Kind == JobKind.Corrective ? kind : null)
            : null;
    }

    private Category? Named(string key) => declaredLabels.GetValueOrDefault(key) ?? builtInLabels.GetValueOrDefault(key);
}
