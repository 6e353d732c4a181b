using Millwright.Core;

namespace Millwright.Categories;

/// <summary>A column of labels: the category column, the kind column, or a tag's.</summary>
internal sealed class LabelColumn
{
    private readonly SortedDictionary<string, PlantLabel> _labels = new(StringComparer.Ordinal);
    private readonly Dictionary<string, PlantLabel> _asWritten = [];

    private LabelColumn(string name, TagRole role)
    {
        Name = name;
        Role = role;
    }

    /// <summary>A tag's header. The other two are named for their roles: <c>category</c> and <c>kind</c>.</summary>
    public string Name { get; }

    /// <summary>What its header suggests.</summary>
    public TagRole Role { get; }

    public bool IsCategoryColumn { get; private init; }

    public bool IsKindColumn { get; private init; }

    public bool IsTag => !IsCategoryColumn && !IsKindColumn;

    /// <summary>Whether its header promises kinds of job.</summary>
    public bool IsHeadedAsKinds => IsKindColumn || (IsTag && Role is TagRole.Mark or TagRole.Activity);

    /// <summary>Its labels, by their keys, so that the order of the rows decides nothing.</summary>
    public IReadOnlyCollection<PlantLabel> Labels => _labels.Values;

    /// <summary>Whether it names trades, or maintenance as a department. <see cref="ColumnInterpreter"/> sets it.</summary>
    public bool HoldsTrades { get; set; }

    /// <summary>
    /// Whether it has a word for breakdowns, so that its other labels may well be none. <see cref="ColumnInterpreter"/> sets it.
    /// </summary>
    public bool NamesBreakdowns { get; set; }

    /// <summary>Whether it books some stops to production, or to waiting. <see cref="ColumnInterpreter"/> sets it.</summary>
    public bool HoldsOperationalStops { get; set; }

    /// <summary>
    /// Of two columns that say as much, the one with the lower rank wins: the kind column, tags with a role,
    /// the category column, tags with no role, reasons.
    /// </summary>
    public int Rank => (IsKindColumn, IsCategoryColumn, Role) switch
    {
        (true, _, _) => 0,
        (_, true, _) => 2,
        (_, _, TagRole.None) => 3,
        (_, _, TagRole.Reason) => 4,
        _ => 1,
    };

    public static LabelColumn OfCategories() => new("category", TagRole.Trade) { IsCategoryColumn = true };

    public static LabelColumn OfKinds() => new("kind", TagRole.Activity) { IsKindColumn = true };

    public static LabelColumn Of(Tag tag) => new(tag.Column, tag.Role);

    /// <summary>Counts rows that hold a value, and gives its label.</summary>
    public PlantLabel Add(string value, int rows, Place first)
    {
        if (!_asWritten.TryGetValue(value, out var label))
        {
            // A tick has no letters, and is told from a dash by its shape.
            var key = TextWords.Key(value) is { Length: > 0 } letters ? letters : value.Trim();
            _labels.TryAdd(key, new PlantLabel(this, key, first));
            label = _asWritten[value] = _labels[key];
        }

        label.Count(value.Trim(), rows);
        return label;
    }
}
