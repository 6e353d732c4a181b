using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories of one plant: the book's, and one of its own for each label or correction that the book lacks.</summary>
internal sealed class PlantCategories
{
    private readonly CategoryBook _book;
    private readonly Dictionary<string, Category> _own = [];
    private readonly List<Category> _categories;
    private readonly List<Diagnostic> _diagnostics = [];

    public PlantCategories(LabelTable table, CategoryBook book)
    {
        _book = book;
        _categories = [.. book.Categories];
        foreach (var label in table.CategoryColumn.Labels.Where(label => label.Declared is null))
        {
            Adopt(label);
        }

        _diagnostics.AddRange(LabelNotes.OnKindWords(table.KindColumn));
    }

    /// <summary>The book's categories, then the plant's own.</summary>
    public IReadOnlyList<Category> All => _categories;

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics;

    /// <summary>The category that a label names, or has become.</summary>
    public Category? Of(PlantLabel label) => label.Category ?? (label.Column.IsCategoryColumn ? _own.GetValueOrDefault(label.Key) : null);

    /// <summary>What a correction says. One that is near a known category is that one; any other makes a new category.</summary>
    public Meaning Of(Correction correction)
    {
        var key = TextWords.Key(correction.Category);
        if (_book.MeaningOf(correction.Category) is { } known)
        {
            return known == Meaning.Nothing ? new Meaning(Category.Uncategorised, null) : known;
        }

        if (_own.TryGetValue(key, out var category))
        {
            return new Meaning(category, null);
        }

        // "Line A" and "Line B" are a letter apart, and are two things.
        var isNumbered = TextWords.Of(correction.Category).Exists(word => word.Length == 1);
        var spellings = _own.Concat(_book.Labels).Append(new(Category.Uncategorised.Name, Category.Uncategorised));
        if (!isNumbered && Misspellings.Nearest(key, spellings) is { } near)
        {
            _diagnostics.Add(LabelNotes.MisspeltCorrection(correction, near));
            return new Meaning(near, null);
        }

        var sense = _book.Reader.Read(correction.Category).Sense;
        category = Add(key, correction.Category, sense.IsAmbiguous() ? null : sense.Kind());
        _diagnostics.Add(LabelNotes.NewCorrection(correction, category));
        return new Meaning(category, null);
    }

    /// <summary>The name of the category that a label becomes.</summary>
    public static string NameOf(string label) =>
        string.Join(' ', label.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimEnd('.');

    private void Adopt(PlantLabel label)
    {
        if (label.Category is { } named)
        {
            if (label.Word.IsMisspelt)
            {
                _diagnostics.Add(LabelNotes.MisspeltLabel(label, named));
            }

            return;
        }

        var isMarkLetter = label.Sense.IsMark() && label.Word.IsCode;
        var namesCategory = label.Word.Sense != LabelSense.Nothing && !label.Word.IsBareKind && !isMarkLetter;
        if (namesCategory)
        {
            var category = Add(label.Key, label.Written, label.Sense.Kind() ?? label.KindByItsRows);
            _diagnostics.Add(LabelNotes.OwnLabel(label, category));
        }
    }

    private Category Add(string key, string spelling, JobKind? kind)
    {
        var category = new Category(NameOf(spelling), kind ?? JobKind.Corrective);
        _categories.Add(_own[key] = category);
        return category;
    }
}
