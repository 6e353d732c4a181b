using Millwright.Core;

namespace Millwright.Categories;

/// <summary>
/// What a plant's labels and the keywords of its texts say of each row: its kind, and its category where a label names one.
/// </summary>
internal sealed class PlantKinds
{
    // An unknown label takes its rows' kind where this many of them say one, and this many of those agree.
    private const double LeastVotingShare = 1.0 / 3;
    private const double LeastAgreement = 0.8;

    private readonly DistinctTexts _texts;
    private readonly Ruling[] _rulings;
    private readonly TextKind[] _textKinds;
    private readonly Meaning?[] _meanings;
    private readonly Dictionary<Meaning, Meaning> _shared = new() { [Meaning.Nothing] = Meaning.Nothing };
    private readonly HashSet<(Category, JobKind)> _kindsOverridden = [];

    public PlantKinds(IReadOnlyList<LogEntry> entries, DistinctTexts texts, CategoryBook book)
    {
        _texts = texts;
        Table = new LabelTable(entries);
        new ColumnInterpreter(Table, book).Interpret();
        _rulings = [.. Table.Sets.Select(Ruling.On)];
        _textKinds = ReadTexts(book.Rules);
        JudgeUnknownLabels();
        Categories = new PlantCategories(Table, book);
        _meanings = new Meaning?[_rulings.Length * TextKind.Count];
    }

    public LabelTable Table { get; }

    public PlantCategories Categories { get; }

    public Ruling RulingOf(int row) => _rulings[Table.SetOfRow[row]];

    public TextKind TextOf(int row) => _textKinds[_texts.OfRow[row]];

    /// <summary>What is known of a row before any text is categorised. Equal meanings are one object.</summary>
    public Meaning MeaningOf(int row)
    {
        var set = Table.SetOfRow[row];
        var text = TextOf(row);
        return _meanings[(set * TextKind.Count) + text.Index] ??= Shared(Combined(Table.Sets[set], _rulings[set], text));
    }

    /// <summary>
    /// The kind of a row whose category was learnt. Its text overrides the category's kind only where it did so for labelled rows.
    /// </summary>
    public JobKind KindIn(Category category, int row) =>
        TextOf(row).PlainKind is { } kind && _kindsOverridden.Contains((category, kind)) ? kind : category.Kind;

    private static JobKind? KindOf(Ruling ruling, TextKind text, bool hasCategory)
    {
        var ofUnknown = text.IsPlain ? null : ruling.Unknown?.KindByItsRows;
        switch (ruling.Basis)
        {
            case KindBasis.Mark:
                return (text.PlainKind ?? ofUnknown) == JobKind.Operational ? JobKind.Operational : ruling.Kind;
            case KindBasis.Trade:
                return (text.PlainKind ?? ofUnknown) == JobKind.Planned ? JobKind.Planned : JobKind.Corrective;
            case KindBasis.Open when hasCategory:
                return text.PlainKind ?? ofUnknown;
            case KindBasis.Open:
                return ofUnknown == JobKind.Corrective ? null : ofUnknown;
            default:
                return ruling.Kind;
        }
    }

    private Meaning Combined(LabelSet set, Ruling ruling, TextKind text)
    {
        Category? In(LabelColumn column) => set.Labels.Find(label => label.Column == column) is { } label ? Categories.Of(label) : null;
        var category = In(Table.CategoryColumn) ?? In(Table.KindColumn);
        var kind = KindOf(ruling, text, category is not null);
        if (category?.Kind != kind)
        {
            var tags = set.Labels.Where(label => label.Column.IsTag && (label.Declared is not null || label.Sense != LabelSense.Nothing));
            var suiting = tags.Where(label => label.Category is not null && label.Category.Kind == kind);
            category = suiting.OrderBy(label => (label != ruling.By, label.Column.Rank)).FirstOrDefault()?.Category ?? category;
        }

        if (category is not null && kind is { } overriding && overriding != category.Kind && ruling.Basis != KindBasis.Settled)
        {
            _kindsOverridden.Add((category, overriding));
        }

        // The classifier is told a kind only where the row says more than its category does.
        var isSaidApart = ruling.Basis is KindBasis.Mark or KindBasis.Settled && ruling.By?.Column.IsCategoryColumn == false;
        return new Meaning(category, kind == category?.Kind && !isSaidApart ? null : kind);
    }

    private Meaning Shared(Meaning meaning) => _shared.TryAdd(meaning, meaning) ? meaning : _shared[meaning];

    private TextKind[] ReadTexts(KeywordRules rules)
    {
        // The text of a plain breakdown can change nothing, and raises no doubt.
        var isNeeded = new bool[_texts.Distinct.Count];
        for (var row = 0; row < _texts.OfRow.Length; row++)
        {
            isNeeded[_texts.OfRow[row]] |= RulingOf(row) is not { Basis: KindBasis.Settled, Kind: JobKind.Corrective };
        }

        var kinds = new TextKind[isNeeded.Length];
        Parallel.For(0, kinds.Length, rules.Reader, (at, _, read) =>
        {
            kinds[at] = isNeeded[at] ? read(_texts.Distinct[at]).Kind() : TextKind.Silent;
            return read;
        }, _ => { });
        return kinds;
    }

    // Each row of an unknown label votes: by its other labels where they settle its kind, and else by its text.
    private void JudgeUnknownLabels()
    {
        static bool IsUnknown(PlantLabel label) => label is { Sense: LabelSense.Unknown, Declared: null };
        var unknown = Table.Sets.Select(set => set.Labels.FindAll(IsUnknown)).ToList();
        var votes = new Dictionary<PlantLabel, int[]>();
        for (var row = 0; row < _texts.OfRow.Length; row++)
        {
            var ruling = RulingOf(row);
            var vote = ruling.Basis == KindBasis.Settled ? ruling.Kind : TextOf(row).Kind;
            if (vote is not { } kind)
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
            var voters = ofKind.Sum();
            var most = ofKind.Max();
            if (voters >= LeastVotingShare * label.Rows && most >= LeastAgreement * voters)
            {
                label.KindByItsRows = (JobKind)Array.IndexOf(ofKind, most);
            }
        }

        bool IsSilent(PlantLabel label) => (votes.GetValueOrDefault(label)?.Sum() ?? 0) < LeastVotingShare * label.Rows;
        foreach (var label in Table.Columns.Where(ListsCausesOfStops).SelectMany(column => column.Labels))
        {
            if (IsUnknown(label) && !label.Word.IsCode && IsSilent(label))
            {
                label.KindByItsRows = JobKind.Operational;
            }
        }
    }

    /// <summary>
    /// Whether a column has a trade's label for its breakdowns, and more reasons for other stops than names of parts and faults.
    /// Its unknown labels are then more such reasons.
    /// </summary>
    private static bool ListsCausesOfStops(LabelColumn column)
    {
        const int FewestReasons = 3;
        var reasons = column.Labels.Count(label => label.Sense.Kind() == JobKind.Operational);
        var faults = column.Labels.Count(label => label.Sense is LabelSense.Part or LabelSense.Fault);
        return column.Labels.Any(label => label.Word.Trade is not null) && reasons >= FewestReasons && reasons > faults;
    }
}
