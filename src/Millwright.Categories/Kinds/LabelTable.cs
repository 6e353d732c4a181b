using System.Runtime.CompilerServices;
using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The rows of one sheet that have the same labels in every column.</summary>
internal sealed class LabelSet(LogEntry first)
{
    public LogEntry First => first;

    public int Rows { get; set; }

    public List<PlantLabel> Labels { get; } = [];
}

/// <summary>A plant's columns of labels, and its rows sorted by what those hold.</summary>
internal sealed class LabelTable
{
    private readonly List<LabelSet> _sets = [];
    private readonly Dictionary<string, LabelColumn> _tagColumns = [];

    public LabelTable(IReadOnlyList<LogEntry> entries)
    {
        Entries = entries;
        SetOfRow = new int[entries.Count];
        var places = new Dictionary<LogEntry, int>(new SameLabels());
        for (var row = 0; row < SetOfRow.Length; row++)
        {
            if (!places.TryGetValue(entries[row], out SetOfRow[row]))
            {
                places[entries[row]] = SetOfRow[row] = _sets.Count;
                _sets.Add(new LabelSet(entries[row]));
            }

            _sets[SetOfRow[row]].Rows++;
        }

        _sets.ForEach(Fill);
        var tags = _tagColumns.Values.Distinct().OrderBy(column => column.Name, StringComparer.Ordinal);
        Columns = [KindColumn, CategoryColumn, .. tags];
    }

    public IReadOnlyList<LogEntry> Entries { get; }

    public LabelColumn CategoryColumn { get; } = LabelColumn.OfCategories();

    public LabelColumn KindColumn { get; } = LabelColumn.OfKinds();

    public IReadOnlyList<LabelColumn> Columns { get; }

    public IReadOnlyList<LabelSet> Sets => _sets;

    /// <summary>For each row, where its set stands in <see cref="Sets"/>.</summary>
    public int[] SetOfRow { get; }

    /// <summary>Gives a label to the empty cells of a column, in the sheets that have that column.</summary>
    public PlantLabel? LabelBlanks(LabelColumn column)
    {
        bool IsFilled(LabelSet set) => set.Labels.Exists(label => label.Column == column);
        var sheets = _sets.Where(IsFilled).Select(set => (set.First.File, set.First.Sheet)).ToHashSet();
        PlantLabel? blank = null;
        foreach (var set in _sets.Where(set => !IsFilled(set) && sheets.Contains((set.First.File, set.First.Sheet))))
        {
            blank = column.Add("(blank)", set.Rows, set.First.Place);
            set.Labels.Add(blank);
        }

        return blank;
    }

    private void Fill(LabelSet set)
    {
        void Add(LabelColumn column, string? value)
        {
            if (!string.IsNullOrWhiteSpace(value))
            {
                set.Labels.Add(column.Add(value, set.Rows, set.First.Place));
            }
        }

        Add(KindColumn, set.First.KindLabel);
        Add(CategoryColumn, set.First.Label);
        foreach (var tag in set.First.Tags)
        {
            Add(ColumnOf(tag), tag.Value);
        }
    }

    // "Dept." in one sheet and "DEPT" in the next are one column.
    private LabelColumn ColumnOf(Tag tag)
    {
        if (!_tagColumns.TryGetValue(tag.Column, out var column))
        {
            var key = TextWords.Key(tag.Column);
            column = _tagColumns.Values.FirstOrDefault(known => TextWords.Key(known.Name) == key) ?? LabelColumn.Of(tag);
            _tagColumns[tag.Column] = column;
        }

        return column;
    }

    // Rows that say the same share one list of tags, so the lists are compared by reference.
    private sealed class SameLabels : IEqualityComparer<LogEntry>
    {
        public bool Equals(LogEntry? one, LogEntry? other) =>
            (one?.Label, one?.KindLabel, one?.File, one?.Sheet) == (other?.Label, other?.KindLabel, other?.File, other?.Sheet)
            && ReferenceEquals(one?.Tags, other?.Tags);

        public int GetHashCode(LogEntry entry) =>
            HashCode.Combine(entry.Label, entry.KindLabel, entry.File, entry.Sheet, RuntimeHelpers.GetHashCode(entry.Tags));
    }
}
