using Millwright.Core;

namespace Millwright.Categories;

/// <summary>One value of one column of labels, however it is spelt, and what has been made of it.</summary>
internal sealed class PlantLabel(LabelColumn column, string key, Place first)
{
    private readonly Dictionary<string, int> _spellings = [];

    public LabelColumn Column => column;

    public string Key => key;

    /// <summary>The first row that has it.</summary>
    public Place First => first;

    public int Rows { get; private set; }

    /// <summary>Its commonest spelling.</summary>
    public string Written =>
        _spellings.OrderByDescending(spelling => spelling.Value).ThenBy(spelling => spelling.Key, StringComparer.Ordinal).First().Key;

    /// <summary>Its name in the pipeline file where only this column is meant: <c>Stop code: 12</c>.</summary>
    public string WithColumn => $"{column.Name}: {Written}";

    /// <summary>What it says by itself.</summary>
    public LabelReading Word { get; private set; } = new(LabelSense.Unknown);

    public Declaration? Declared { get; private set; }

    /// <summary>The built-in or declared category that it names.</summary>
    public Category? Category { get; private set; }

    /// <summary>What it says in its column. <see cref="LabelSense.Nothing"/> where the column does not bear on the kind.</summary>
    public LabelSense Sense { get; set; }

    /// <summary>The kind that the rows of an unknown label agree on.</summary>
    public JobKind? KindByItsRows { get; set; }

    public void Count(string spelling, int rows)
    {
        _spellings[spelling] = _spellings.GetValueOrDefault(spelling) + rows;
        Rows += rows;
    }

    public void Read(CategoryBook book)
    {
        Word = book.Reader.Read(Written);
        var named = book.CategoryOf(Word);

        // A category's name is one of its labels only where categories are expected: an area may be called "Dryer" too.
        Declared = book.Listed(TextWords.Key(WithColumn)) ?? (column.IsTag ? book.Listed(key) : book.Declared(key));
        if (Declared is null && !column.IsTag && named is not null && named.Kind != (Word.Category?.Kind ?? JobKind.Corrective))
        {
            Declared = new Declaration(named, SaysKind: true);
        }

        var category = Declared?.Category ?? (column.IsTag ? InTag(book) : named);
        Category = category == Category.Uncategorised ? null : category;

        // In the category column, the labels of "uncategorised" are as if blank.
        if (column.IsCategoryColumn && category == Category.Uncategorised)
        {
            Declared = null;
            Word = new LabelReading(LabelSense.Nothing);
        }
    }

    private Category? InTag(CategoryBook book) => (Word.Category ?? Word.Trade) is { } builtIn ? book.AsDeclared(builtIn) : null;
}
