using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What sorts of word a column of labels holds, over all its rows.</summary>
internal sealed class ColumnContents(LabelColumn column)
{
    // Two words that name nothing but kinds or trades do not meet in a list of areas by chance.
    private const int TellingWords = 2;

    // Words that so few rows have were typed in the wrong column.
    private const double StrayShare = 0.02;

    // "Planned" is a status and "PM" a shift, in a column that holds so many others.
    private const double OtherListShare = 0.25;

    private readonly List<Label> labels = [.. column.Labels.Where(label => SenseOf(label) != Sense.Nothing)];
    private readonly HashSet<Sense> senses = [.. column.Labels.Select(SenseOf)];

    /// <summary>Whether its values are words of kinds, trades, departments or faults, and not of areas or parts.</summary>
    public bool IsOfKinds
    {
        get
        {
            var fitting = labels.FindAll(label => SenseOf(label) is not (Sense.Unknown or Sense.Part or Sense.OtherList));
            var areMost = fitting.Count * 2 >= labels.Count || Rows(fitting) * 2 >= Rows(labels);
            var hasPlainWord = fitting.Exists(label => !SenseOf(label).IsAmbiguous());
            var telling = labels.FindAll(IsTelling);
            var areTelling = telling.Count >= TellingWords && Rows(telling) >= StrayShare * Rows(labels);
            return areTelling || (fitting.Count > 1 && areMost && hasPlainWord);
        }
    }

    /// <summary>Whether it holds one word, which is a kind's or a trade's: "Breakdown" or blank.</summary>
    public bool IsOneTellingWord => labels is [var only] && IsTelling(only);

    /// <summary>Whether it lists statuses, priorities or shifts.</summary>
    public bool IsOtherList
    {
        get
        {
            var others = labels.FindAll(label => SenseOf(label) == Sense.OtherList);
            return others.Count > 0 && (others.Count * 2 >= labels.Count || Rows(others) >= OtherListShare * Rows(labels));
        }
    }

    public bool HoldsTrades => senses.Any(Senses.IsTrade);

    /// <summary>Whether it names a trade that is a built-in category.</summary>
    public bool NamesTrades { get; } = column.Labels.Any(IsBuiltInTrade);

    /// <summary>Whether it has a word for breakdowns in general, and not only names of particular faults.</summary>
    public bool NamesBreakdowns { get; } = column.Labels.Any(label => IsWordForBreakdowns(label.Word));

    /// <summary>Whether nothing but its header suggests that it is about kinds: it holds words, and none that is known.</summary>
    public bool IsOfOtherWords =>
        senses.IsSubsetOf([Sense.Unknown, Sense.Part, Sense.Nothing]) && labels.Count(label => label.Word.IsCode) * 2 <= labels.Count;

    /// <summary>Whether it holds words that no list of places does.</summary>
    public bool HoldsKinds => senses.Any(Senses.IsBareKind) || HoldsStops;

    public bool HoldsDepartments => senses.Contains(Sense.Department);

    public bool HoldsMaintenance => senses.Contains(Sense.Maintenance);

    public bool HoldsRepairs => senses.Any(Senses.IsRepair);

    public bool HoldsFaults => senses.Contains(Sense.Fault);

    /// <summary>Whether it tells repairs from planned work.</summary>
    public bool HoldsWork => HoldsRepairs || senses.Any(sense => sense.IsPlannedWork() || sense.IsMark());

    /// <summary>Whether it lists reasons why a sound machine stands.</summary>
    public bool HoldsStops => senses.Contains(Sense.Operational) || senses.Contains(Sense.NotScheduled);

    /// <summary>Whether it says "Scheduled" and "Not scheduled", and nothing else.</summary>
    public bool HoldsMarksAlone => senses.Contains(Sense.Planned) && senses.IsSubsetOf([Sense.Planned, Sense.NotScheduled, Sense.Nothing]);

    public int Count => labels.Count;

    // A label that is declared as a trade's stands for that trade. One that answers a question leaves its column as it was.
    private static Sense SenseOf(Label label) => label.Word switch
    {
        { Sense: Sense.Unknown } when IsBuiltInTrade(label) => Sense.Trade,
        { MayBeState: true } when label.Column.IsTag => Sense.Department,
        var word => word.Sense,
    };

    private static bool IsBuiltInTrade(Label label) =>
        label.Word.Trade is not null || BuiltInCategories.Named(label.Category?.Name ?? "")?.Kind == JobKind.Corrective;

    private static bool IsWordForBreakdowns(LabelReading word) =>
        word.Sense == Sense.Corrective || (word.Sense == Sense.Breakdown && word.IsBareKind) || (word.Sense == Sense.Repair && !word.HasOtherWords);

    private static bool IsTelling(Label label) =>
        IsBuiltInTrade(label) || SenseOf(label).IsBareKind() || SenseOf(label) is Sense.Operational or Sense.NotScheduled;

    private static int Rows(List<Label> some) => some.Sum(label => label.Rows);
}
