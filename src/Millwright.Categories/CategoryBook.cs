using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories that are known before any log is read, with their labels and keywords.</summary>
public sealed class CategoryBook
{
    private readonly List<Category> _categories = [];
    private readonly Dictionary<string, Declaration> _declaredLabels = [];
    private readonly Dictionary<string, Declaration> _declaredNames = [];
    private readonly Lazy<KeywordRules> _rules;

    private CategoryBook(IReadOnlyList<CategoryDefinition> definitions, JobKind? defaultKind)
    {
        var kinds = definitions.Where(definition => definition.Kind is not null).ToLookup(definition => TextWords.Key(definition.Name));
        Category Add(string name, JobKind kind)
        {
            var key = TextWords.Key(name);
            if (_categories.Find(known => TextWords.Key(known.Name) == key) is not { } category)
            {
                _categories.Add(category = new Category(name, kinds[key].LastOrDefault()?.Kind ?? kind));
            }

            return category;
        }

        foreach (var category in BuiltInCategories.All)
        {
            Add(category.Name, category.Kind);
        }

        _categories.Add(Category.Uncategorised);
        var keywords = new List<(string, Category)>();
        foreach (var definition in definitions)
        {
            var category = Add(definition.Name.Trim(), JobKind.Corrective);
            Declare(definition, category, hasKind: kinds.Contains(TextWords.Key(definition.Name)));
            keywords.AddRange(definition.Keywords.Select(keyword => (keyword, category)));
        }

        DefaultKind = defaultKind;
        _rules = new(() => new KeywordRules(_categories, keywords));
        Reader = new LabelReader(_rules);
    }

    /// <summary>The built-in categories alone.</summary>
    public static CategoryBook BuiltIn { get; } = new([], null);

    /// <summary>The built-in categories, then the declared ones.</summary>
    public IReadOnlyList<Category> Categories => _categories;

    /// <summary>The kind of a job of which neither a label nor its text says anything; null where the pipeline file gives none.</summary>
    internal JobKind? DefaultKind { get; }

    internal KeywordRules Rules => _rules.Value;

    internal LabelReader Reader { get; }

    /// <summary>Every label that names a category, by its key.</summary>
    internal IEnumerable<KeyValuePair<string, Category>> Labels =>
    [
        .. _declaredLabels.Concat(_declaredNames).Select(entry => KeyValuePair.Create(entry.Key, entry.Value.Category)),
        .. LabelWords.OfCategories.Select(entry => KeyValuePair.Create(entry.Key, AsDeclared(entry.Category))),
    ];

    /// <summary>The built-in categories and a pipeline file's; fails where the definitions contradict each other.</summary>
    /// <param name="definitions">The file's <c>categories</c>.</param>
    /// <param name="defaultKind">The file's <c>default-kind</c>.</param>
    public static Outcome<CategoryBook> With(IReadOnlyList<CategoryDefinition> definitions, JobKind? defaultKind = null)
    {
        var faults = DefinitionCheck.Faults(definitions).ToList();
        if (faults.Count > 0)
        {
            return Outcome.Failure<CategoryBook>(faults);
        }

        return Outcome.Success(definitions.Count == 0 && defaultKind is null ? BuiltIn : new CategoryBook(definitions, defaultKind));
    }

    /// <summary>Whether a label names a known category (<c>Mech.</c>) or says a kind and no more (<c>Breakdown</c>).</summary>
    public bool Knows(string label) => MeaningOf(label) is { } meaning && meaning != Meaning.Nothing;

    /// <summary>The kind that a cell of a kind column says; null where it says none.</summary>
    public JobKind? KindOf(string kindLabel) => Declared(TextWords.Key(kindLabel))?.Category.Kind ?? Reader.Read(kindLabel).Sense.Kind();

    /// <summary>What the pipeline file says of a key that it lists under <c>labels</c>.</summary>
    internal Declaration? Listed(string key) => _declaredLabels.GetValueOrDefault(key);

    /// <summary>What the pipeline file says of a key that it lists, or that is the name of one of its categories.</summary>
    internal Declaration? Declared(string key) => Listed(key) ?? _declaredNames.GetValueOrDefault(key);

    /// <summary>A built-in category, with the kind that the pipeline file gives it.</summary>
    internal Category AsDeclared(Category builtIn) => _categories.First(category => category.Name == builtIn.Name);

    /// <summary>The category of a job of which only the kind is known.</summary>
    internal Category? Plainest(JobKind kind) =>
        kind == JobKind.Corrective ? Category.Uncategorised : _categories.Find(category => category.Kind == kind);

    /// <summary>What a label says; null where it is none that the book knows.</summary>
    internal Meaning? MeaningOf(string label)
    {
        if (Declared(TextWords.Key(label))?.Category is { } declared)
        {
            return declared == Category.Uncategorised ? Meaning.Nothing : new Meaning(declared, null);
        }

        var word = Reader.Read(label);
        if (word.Sense == LabelSense.Nothing)
        {
            return Meaning.Nothing;
        }

        var category = CategoryOf(word);
        if (word.IsMisspelt || (category is null && !word.IsBareKind))
        {
            return null;
        }

        return new Meaning(category, category is null or { Kind: JobKind.Corrective } ? word.Sense.Kind() : null);
    }

    /// <summary>The category that a label names, declared or built in, with nothing beside it but a kind.</summary>
    internal Category? CategoryOf(LabelReading word) =>
        Declared(word.Subject)?.Category ?? (word.Category is { } builtIn ? AsDeclared(builtIn) : null);

    private void Declare(CategoryDefinition definition, Category category, bool hasKind)
    {
        var saysKind = hasKind || category.Kind != JobKind.Corrective || category == Category.Uncategorised;
        var declaration = new Declaration(category, saysKind);
        foreach (var label in definition.Labels)
        {
            _declaredLabels[TextWords.Key(label)] = declaration;
        }

        // To add labels to a built-in category says nothing new of its name.
        if (hasKind || BuiltInCategories.Named(category.Name) is null)
        {
            _declaredNames[TextWords.Key(definition.Name)] = declaration;
        }
    }
}
