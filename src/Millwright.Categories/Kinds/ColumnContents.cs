using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What sorts of word a column of labels holds, over all its rows.</summary>
internal sealed class ColumnContents(LabelColumn column)
{
    // A distinctive word names only a kind or a trade. A list of areas may hold one by chance, but not two.
    private const int FewestDistinctiveWords = 2;

    // Words that so few rows have were typed in the wrong column.
    private const double StrayShare = 0.02;

    // "Planned" is a status and "PM" a shift, in a column that holds so many others.
    private const double OtherListShare = 0.25;

    private readonly List<PlantLabel> _labels = [.. column.Labels.Where(label => SenseOf(label) != LabelSense.Nothing)];
    private readonly HashSet<LabelSense> _senses = [.. column.Labels.Select(SenseOf)];

    /// <summary>Whether its values are words of kinds, trades, departments or faults, and not of areas or parts.</summary>
    public bool IsOfKinds
    {
        get
        {
            var fitting = _labels.FindAll(label => SenseOf(label) is not (LabelSense.Unknown or LabelSense.Part or LabelSense.OtherList));
            var areMost = fitting.Count * 2 >= _labels.Count || Rows(fitting) * 2 >= Rows(_labels);
            var hasPlainWord = fitting.Exists(label => !SenseOf(label).IsAmbiguous());
            var distinctive = _labels.FindAll(IsDistinctive);
            var areDistinctive = distinctive.Count >= FewestDistinctiveWords && Rows(distinctive) >= StrayShare * Rows(_labels);
            return areDistinctive || (fitting.Count > 1 && areMost && hasPlainWord);
        }
    }

    /// <summary>Whether it holds one word, which is a kind's or a trade's: "Breakdown" or blank.</summary>
    public bool IsOneDistinctiveWord => _labels is [var only] && IsDistinctive(only);

    /// <summary>Whether it lists statuses, priorities or shifts.</summary>
    public bool IsOtherList
    {
        get
        {
            var others = _labels.FindAll(label => SenseOf(label) == LabelSense.OtherList);
            return others.Count > 0 && (others.Count * 2 >= _labels.Count || Rows(others) >= OtherListShare * Rows(_labels));
        }
    }

    public bool HoldsTrades => _senses.Any(LabelSenses.IsTrade);

    /// <summary>Whether it names a trade that is a built-in category.</summary>
    public bool NamesTrades { get; } = column.Labels.Any(IsBuiltInTrade);

    /// <summary>Whether it has a word for breakdowns in general, and not only names of particular faults.</summary>
    public bool NamesBreakdowns { get; } = column.Labels.Any(label => IsWordForBreakdowns(label.Word));

    /// <summary>Whether nothing but its header suggests that it is about kinds: it holds words, and none that is known.</summary>
    public bool IsOfOtherWords =>
        _senses.IsSubsetOf([LabelSense.Unknown, LabelSense.Part, LabelSense.Nothing])
        && _labels.Count(label => label.Word.IsCode) * 2 <= _labels.Count;

    /// <summary>Whether it holds words that no list of places does.</summary>
    public bool HoldsKinds => _senses.Any(LabelSenses.IsBareKind) || HoldsStops;

    public bool HoldsDepartments => _senses.Contains(LabelSense.Department);

    public bool HoldsMaintenance => _senses.Contains(LabelSense.Maintenance);

    public bool HoldsRepairs => _senses.Any(LabelSenses.IsRepair);

    public bool HoldsFaults => _senses.Contains(LabelSense.Fault);

    /// <summary>Whether it tells repairs from planned work.</summary>
    public bool HoldsWork => HoldsRepairs || _senses.Any(sense => sense.IsPlannedWork() || sense.IsMark());

    /// <summary>Whether it lists reasons why a sound machine stands.</summary>
    public bool HoldsStops => _senses.Contains(LabelSense.Operational) || _senses.Contains(LabelSense.NotScheduled);

    /// <summary>Whether it says "Scheduled" and "Not scheduled", and nothing else.</summary>
    public bool HoldsMarksAlone =>
        _senses.Contains(LabelSense.Planned) && _senses.IsSubsetOf([LabelSense.Planned, LabelSense.NotScheduled, LabelSense.Nothing]);

    public int Count => _labels.Count;

    // A label that is declared as a trade's stands for that trade. Other declarations are ignored here, so
    // that answering a question about one label does not change how the rest of its column is read.
    private static LabelSense SenseOf(PlantLabel label) => label.Word switch
    {
        { Sense: LabelSense.Unknown } when IsBuiltInTrade(label) => LabelSense.Trade,
        { MayBeState: true } when label.Column.IsTag => LabelSense.Department,
        var word => word.Sense,
    };

    private static bool IsBuiltInTrade(PlantLabel label) =>
        label.Word.Trade is not null || BuiltInCategories.Named(label.Category?.Name ?? "")?.Kind == JobKind.Corrective;

    private static bool IsWordForBreakdowns(LabelReading word) =>
        word.Sense == LabelSense.Corrective
        || (word.Sense == LabelSense.Breakdown && word.IsBareKind)
        || (word.Sense == LabelSense.Repair && !word.HasOtherWords);

    private static bool IsDistinctive(PlantLabel label) =>
        IsBuiltInTrade(label) || SenseOf(label).IsBareKind() || SenseOf(label) is LabelSense.Operational or LabelSense.NotScheduled;

    private static int Rows(List<PlantLabel> some) => some.Sum(label => label.Rows);
}
