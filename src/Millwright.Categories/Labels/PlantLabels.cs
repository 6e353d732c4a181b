using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What each label and kind word of one plant's logs means. Labels that the book lacks become categories.</summary>
internal sealed class PlantLabels
{
    private const int ShortestMisspelling = 7;

    private readonly CategoryBook book;
    private readonly List<Meaning> meanings = [];
    private readonly int[] useOfRow;
    private readonly Dictionary<string, Category> own = [];
    private readonly List<Category> categories;
    private readonly List<Diagnostic> diagnostics = [];

    public PlantLabels(IReadOnlyList<LogEntry> entries, CategoryBook book)
    {
        this.book = book;
        categories = [.. book.Categories];
        (var uses, useOfRow) = LabelUse.In(entries);
        var kinds = uses.GroupBy(use => use.KindLabel).ToDictionary(same => same.Key, same => KindColumn(same.Key));
        var labels = uses.GroupBy(use => use.Label).ToDictionary(same => same.Key, same => book.MeaningOf(same.Key));
        var strangers = uses.Where(use => labels[use.Label] is null).GroupBy(use => Words.Key(use.Label));
        foreach (var stranger in strangers.OrderBy(same => same.Key, StringComparer.Ordinal))
        {
            var meaning = new Meaning(Adopt(stranger.Key, [.. stranger], use => kinds[use.KindLabel]?.Kind), null);
            stranger.ToList().ForEach(use => labels[use.Label] = meaning);
        }

        foreach (var use in uses)
        {
            var (label, kind) = (labels[use.Label], kinds[use.KindLabel]);
            meanings.Add(new Meaning(label?.Category ?? kind?.Category, kind?.Kind ?? label?.Kind));
        }

        diagnostics.AddRange(LabelNotes.OnKindWords(uses, word => kinds[word], book));
    }

    /// <summary>The book's categories, then the plant's own.</summary>
    public IReadOnlyList<Category> Categories => categories;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>What a row's label and kind column say together. The kind column has the last word on the kind.</summary>
    public Meaning OfRow(int row) => meanings[useOfRow[row]];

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

        category = Add(key, correction.Category, null);
        diagnostics.Add(LabelNotes.NewCorrection(correction, category));
        return new Meaning(category, null);
    }

    // Null where the word is unknown. A column of kinds may name categories too: MSPM, Mech.
    private Meaning? KindColumn(string word)
    {
        var label = book.MeaningOf(word);
        return (book.KindOf(word) ?? label?.Kind ?? label?.Category?.Kind) is { } kind ? new Meaning(label?.Category, kind) : label;
    }

    private Category Adopt(string key, List<LabelUse> uses, Func<LabelUse, JobKind?> kindColumn)
    {
        var spelling = uses.GroupBy(use => use.Label, use => use.Rows)
            .OrderByDescending(same => same.Sum()).ThenBy(same => same.Key, StringComparer.Ordinal).First().Key;
        var builtIn = book.Labels.Where(label => label.Key.Length >= ShortestMisspelling && book.Declared(label.Key) is null);
        if (Spelling.Nearest(key, builtIn) is { } near)
        {
            diagnostics.Add(LabelNotes.MisspeltLabel(spelling, uses, near));
            return near;
        }

        // A trade or a part has both repairs and PM; only a label that the kind column never contradicts takes its kind.
        var said = uses.Select(kindColumn).OfType<JobKind>().Distinct().ToList();
        var category = Add(key, spelling, said.Count == 0 ? null : said.Count == 1 ? said[0] : JobKind.Corrective);
        var looksLike = uses.TrueForAll(use => kindColumn(use) is not null) ? null : book.KindOf(spelling);
        diagnostics.Add(LabelNotes.OwnLabel(spelling, uses, category, looksLike));
        return category;
    }

    private Category Add(string key, string spelling, JobKind? kind)
    {
        var name = string.Join(' ', spelling.ToLowerInvariant().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries)).TrimEnd('.');
        var category = new Category(name, kind ?? KindWords.SaidBy(KindWords.Telling(spelling), inKindColumn: false) ?? JobKind.Corrective);
        categories.Add(own[key] = category);
        return category;
    }
}
