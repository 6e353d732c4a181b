using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The categories of one plant: the book's, and one of its own for each label or correction that the book lacks.</summary>
internal sealed class PlantCategories
{
    private readonly CategoryBook book;
    private readonly Dictionary<string, Category> own = [];
    private readonly List<Category> categories;
    private readonly List<Diagnostic> diagnostics = [];

    public PlantCategories(LabelTable table, CategoryBook book)
    {
        this.book = book;
        categories = [.. book.Categories];
        foreach (var label in table.CategoryColumn.Labels.Where(label => label.Declared is null))
        {
            Adopt(label);
        }

        diagnostics.AddRange(LabelNotes.OnKindWords(table.KindColumn));
    }

    /// <summary>The book's categories, then the plant's own.</summary>
    public IReadOnlyList<Category> All => categories;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>The category that a label names, or has become.</summary>
    public Category? Of(Label label) => label.Category ?? (label.Column.IsCategoryColumn ? own.GetValueOrDefault(label.Key) : null);

    /// <summary>What a correction says. One that is near a known category is that one; any other makes a new category.</summary>
    public Meaning Of(Correction correction)
    {
        var key = Words.Key(correction.Category);
        if (book.MeaningOf(correction.Category) is { } known)
        {
            return known == Meaning.Nothing ? new Meaning(Category.Uncategorised, null) : known;
        }

        if (own.TryGetValue(key, out var category))
        {
            return new Meaning(category, null);
        }

        // "Line A" and "Line B" are a letter apart, and are two things.
        var isNumbered = Words.Of(correction.Category).Exists(word => word.Length == 1);
        var spellings = own.Concat(book.Labels).Append(new(Category.Uncategorised.Name, Category.Uncategorised));
        if (!isNumbered && Spelling.Nearest(key, spellings) is { } near)
        {
            diagnostics.Add(LabelNotes.MisspeltCorrection(correction, near));
            return new Meaning(near, null);
        }

        var sense = book.Reader.Read(correction.Category).Sense;
        category = Add(key, correction.Category, sense.IsAmbiguous() ? null : sense.Kind());
        diagnostics.Add(LabelNotes.NewCorrection(correction, category));
        return new Meaning(category, null);
    }

    /// <summary>The name of the category that a label becomes.</summary>
    public static string NameOf(string label) =>
        string.Join(' ', label.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimEnd('.');

    private void Adopt(Label label)
    {
        if (label.Category is { } named)
        {
            diagnostics.AddRange(label.Word.IsMisspelt ? [LabelNotes.MisspeltLabel(label, named)] : []);
        }
        else if (label.Word.Sense != Sense.Nothing && !label.Word.IsBareKind && !(label.Sense.IsMark() && label.Word.IsCode))
        {
            diagnostics.Add(LabelNotes.OwnLabel(label, Add(label.Key, label.Written, label.Sense.Kind() ?? label.KindByItsRows)));
        }
    }

    private Category Add(string key, string spelling, JobKind? kind)
    {
        var category = new Category(NameOf(spelling), kind ?? JobKind.Corrective);
        categories.Add(own[key] = category);
        return category;
    }
}
