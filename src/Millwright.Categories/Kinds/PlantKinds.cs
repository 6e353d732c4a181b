using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a plant's labels and the keywords of its texts say of each row: its kind, and its category where a label names one.</summary>
internal sealed class PlantKinds
{
    // An unknown label takes its rows' kind where this many of them say one, and this many of those agree.
    private const double LeastSpeakingShare = 1.0 / 3;
    private const double LeastAgreement = 0.8;

    private readonly TextTable texts;
    private readonly Ruling[] rulings;
    private readonly TextKind[] textKinds;
    private readonly Meaning?[] meanings;
    private readonly Dictionary<Meaning, Meaning> shared = new() { [Meaning.Nothing] = Meaning.Nothing };
    private readonly HashSet<(Category, JobKind)> turnedByText = [];

    public PlantKinds(IReadOnlyList<LogEntry> entries, TextTable texts, CategoryBook book)
    {
        this.texts = texts;
        Table = new LabelTable(entries);
        new ColumnJudge(Table, book).Judge();
        rulings = [.. Table.Sets.Select(Ruling.On)];
        textKinds = ReadTexts(book.Rules);
        JudgeUnknownLabels();
        Categories = new PlantCategories(Table, book);
        meanings = new Meaning?[rulings.Length * TextKind.Count];
    }

    public LabelTable Table { get; }

    public PlantCategories Categories { get; }

    public Ruling RulingOf(int row) => rulings[Table.SetOfRow[row]];

    public TextKind TextOf(int row) => textKinds[texts.OfRow[row]];

    /// <summary>What is known of a row before any text is categorised. Equal meanings are one object.</summary>
    public Meaning MeaningOf(int row)
    {
        var set = Table.SetOfRow[row];
        var text = TextOf(row);
        return meanings[(set * TextKind.Count) + text.Index] ??= Shared(Meant(Table.Sets[set], rulings[set], text));
    }

    /// <summary>The kind of an unlabelled row that was given a category for being like labelled ones: as those rows would have it.</summary>
    public JobKind KindIn(Category category, int row) =>
        TextOf(row).PlainKind is { } kind && turnedByText.Contains((category, kind)) ? kind : category.Kind;

    private static JobKind? KindOf(Ruling ruling, TextKind text, bool hasCategory)
    {
        var ofUnknown = text.IsPlain ? null : ruling.Unknown?.KindByItsRows;
        switch (ruling.Ground)
        {
            case Ground.Mark:
                return (text.PlainKind ?? ofUnknown) == JobKind.Operational ? JobKind.Operational : ruling.Kind;
            case Ground.Trade:
                return (text.PlainKind ?? ofUnknown) == JobKind.Planned ? JobKind.Planned : JobKind.Corrective;
            case Ground.Open when hasCategory:
                return text.PlainKind ?? ofUnknown;
            case Ground.Open:
                return ofUnknown == JobKind.Corrective ? null : ofUnknown;
            default:
                return ruling.Kind;
        }
    }

    private Meaning Meant(LabelSet set, Ruling ruling, TextKind text)
    {
        Category? In(LabelColumn column) => set.Labels.Find(label => label.Column == column) is { } label ? Categories.Of(label) : null;
        var category = In(Table.CategoryColumn) ?? In(Table.KindColumn);
        var kind = KindOf(ruling, text, category is not null);
        if (category?.Kind != kind)
        {
            var tags = set.Labels.Where(label => label.Column.IsTag && (label.Declared is not null || label.Sense != Sense.Nothing));
            var suiting = tags.Where(label => label.Category is not null && label.Category.Kind == kind);
            category = suiting.OrderBy(label => (label != ruling.By, label.Column.Rank)).FirstOrDefault()?.Category ?? category;
        }

        if (category is not null && kind is { } turned && turned != category.Kind && ruling.Ground != Ground.Settled)
        {
            turnedByText.Add((category, turned));
        }

        // The classifier is told a kind only where the row says more than its category does.
        var isSaidApart = ruling.Ground is Ground.Mark or Ground.Settled && ruling.By?.Column.IsCategoryColumn == false;
        return new Meaning(category, kind == category?.Kind && !isSaidApart ? null : kind);
    }

    private Meaning Shared(Meaning meaning) => shared.TryAdd(meaning, meaning) ? meaning : shared[meaning];

    private TextKind[] ReadTexts(KeywordRules rules)
    {
        // The text of a plain breakdown can change nothing, and raises no doubt.
        var isNeeded = new bool[texts.Distinct.Count];
        for (var row = 0; row < texts.OfRow.Length; row++)
        {
            isNeeded[texts.OfRow[row]] |= RulingOf(row) is not { Ground: Ground.Settled, Kind: JobKind.Corrective };
        }

        var kinds = new TextKind[isNeeded.Length];
        Parallel.For(0, kinds.Length, rules.Reader, (at, _, read) =>
        {
            kinds[at] = isNeeded[at] ? read(texts.Distinct[at]).Kind() : TextKind.Silent;
            return read;
        }, _ => { });
        return kinds;
    }

    // Each row of an unknown label votes: by its other labels where they settle its kind, and else by its text.
    private void JudgeUnknownLabels()
    {
        var unknown = Table.Sets.Select(set => set.Labels.FindAll(label => label is { Sense: Sense.Unknown, Declared: null })).ToList();
        var votes = new Dictionary<Label, int[]>();
        for (var row = 0; row < texts.OfRow.Length; row++)
        {
            var ruling = RulingOf(row);
            if ((ruling.Ground == Ground.Settled ? ruling.Kind : TextOf(row).Kind) is not { } kind)
            {
                continue;
            }

            foreach (var label in unknown[Table.SetOfRow[row]])
            {
                votes.TryAdd(label, new int[Enum.GetValues<JobKind>().Length]);
                votes[label][(int)kind]++;
            }
        }

        foreach (var (label, ofKind) in votes)
        {
            var (speaking, most) = (ofKind.Sum(), ofKind.Max());
            if (speaking >= LeastSpeakingShare * label.Rows && most >= LeastAgreement * speaking)
            {
                label.KindByItsRows = (JobKind)Array.IndexOf(ofKind, most);
            }
        }

        bool IsSilent(Label label) => (votes.GetValueOrDefault(label)?.Sum() ?? 0) < LeastSpeakingShare * label.Rows;
        foreach (var label in Table.Columns.Where(ListsWhoIsToBlame).SelectMany(column => column.Labels))
        {
            if (label is { Sense: Sense.Unknown, Declared: null, Word.IsCode: false } && IsSilent(label))
            {
                label.KindByItsRows = JobKind.Operational;
            }
        }
    }

    /// <summary>
    /// Whether a column has a trade's label for its breakdowns, and more reasons for other stops than names of parts and faults.
    /// Its unknown labels are then more such reasons.
    /// </summary>
    private static bool ListsWhoIsToBlame(LabelColumn column)
    {
        const int FewestReasons = 3;
        var reasons = column.Labels.Count(label => label.Sense.Kind() == JobKind.Operational);
        var faults = column.Labels.Count(label => label.Sense is Sense.Part or Sense.Fault);
        return column.Labels.Any(label => label.Word.Trade is not null) && reasons >= FewestReasons && reasons > faults;
    }
}
