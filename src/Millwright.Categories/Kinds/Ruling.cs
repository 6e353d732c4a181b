using Millwright.Core;

namespace Millwright.Categories;

/// <summary>How far a row's labels settle its kind.</summary>
internal enum KindBasis
{
    /// <summary>They say nothing of it. The text decides.</summary>
    Open,

    /// <summary>They say only that it was maintenance. The text may say that it was planned.</summary>
    Trade,

    /// <summary>They say only planned or unplanned. The text may say that it was an operational stop.</summary>
    Mark,

    /// <summary>They settle it, whatever the text says.</summary>
    Settled,
}

/// <summary>What the labels of a row say of its kind, all together.</summary>
/// <param name="Basis">How far they settle it.</param>
/// <param name="Kind">Null where they leave it open.</param>
/// <param name="By">The label that decided.</param>
internal sealed record Ruling(KindBasis Basis, JobKind? Kind, PlantLabel? By)
{
    /// <summary>The user has corrected the row, so its labels raise no doubt.</summary>
    public static Ruling Corrected { get; } = new(KindBasis.Settled, null, null);

    /// <summary>A label of unknown meaning, which would decide if it were known.</summary>
    public PlantLabel? Unknown { get; init; }

    /// <summary>Weighs a row's labels: the pipeline file, the mark, the department, the activity, the reason, the trade.</summary>
    public static Ruling On(LabelSet set)
    {
        var speaking = set.Labels.Where(label => label.Declared is not null || label.Sense != LabelSense.Nothing);
        var labels = speaking.OrderBy(label => label.Column.Rank).ThenBy(label => label.Column.Name, StringComparer.Ordinal).ToList();
        if (Declared(labels) is { Declared.Category.Kind: var declaredKind } declared)
        {
            return new Ruling(KindBasis.Settled, declaredKind, declared);
        }

        var declaredTrade = labels.Find(label => label.Declared is not null);
        labels.RemoveAll(label => label.Declared is not null);
        var trade = declaredTrade ?? labels.Find(label => label.Sense.IsTrade());
        var mark = Mark(labels);
        var activity = Activity(labels, trade, mark);
        if (activity?.Sense.Kind() == JobKind.Operational)
        {
            return new Ruling(KindBasis.Settled, JobKind.Operational, activity);
        }

        if ((activity ?? declaredTrade) is { } work)
        {
            var by = mark ?? work;
            return new Ruling(KindBasis.Settled, by == declaredTrade ? JobKind.Corrective : by.Sense.Kind(), by);
        }

        var unknown = UnknownAmong(labels, trade);
        var fault = unknown is null ? labels.Find(label => label.Sense == LabelSense.Fault) : null;
        if (mark is not null)
        {
            return (trade ?? fault) is null
                ? new Ruling(KindBasis.Mark, mark.Sense.Kind(), mark) { Unknown = unknown }
                : new Ruling(KindBasis.Settled, mark.Sense.Kind(), mark);
        }

        if (fault is not null)
        {
            return new Ruling(KindBasis.Settled, JobKind.Corrective, fault);
        }

        return trade is null
            ? new Ruling(KindBasis.Open, null, labels.Find(label => label.Sense == LabelSense.Part)) { Unknown = unknown }
            : new Ruling(KindBasis.Trade, JobKind.Corrective, trade) { Unknown = unknown };
    }

    // The kind column overrides the kind of a declared category: a declared "bucket" has PM jobs too. But an operational
    // stop that is only marked "unplanned" stays operational.
    private static PlantLabel? Declared(List<PlantLabel> labels)
    {
        var declared = labels.FindAll(label => label.Declared is { SaysKind: true });
        if (declared is not [{ Column.IsCategoryColumn: true } category])
        {
            return declared.Find(label => !label.Column.IsCategoryColumn);
        }

        var kindWord = labels.Find(label => label.Column.IsKindColumn && label.Declared is null && label.Sense.Kind() is not null);
        var isWait = category.Declared?.Category.Kind == JobKind.Operational;
        return kindWord is null || (isWait && kindWord.Sense.IsMark()) ? category : null;
    }

    // Marks that contradict each other say nothing.
    private static PlantLabel? Mark(List<PlantLabel> labels)
    {
        var marks = labels.FindAll(label => label.Sense.IsMark());
        return marks.DistinctBy(mark => mark.Sense).Count() == 1 ? marks[0] : null;
    }

    /// <summary>The label that says what was done, or why the machine stood.</summary>
    private static PlantLabel? Activity(List<PlantLabel> labels, PlantLabel? trade, PlantLabel? mark)
    {
        var saying = labels.FindAll(label => label.Sense.Kind() is not null && !label.Sense.IsMark());
        if ((trade ?? labels.Find(label => label.Sense == LabelSense.Fault)) is { } repair)
        {
            saying.RemoveAll(label => IsCauseOf(repair, label));
        }

        // A set-up that was unplanned, and needed a fitter, was a repair.
        if (trade is not null && mark?.Sense == LabelSense.Unplanned)
        {
            saying.RemoveAll(label => label.Sense == LabelSense.Operational && !IsDepartment(label));
        }

        var department = saying.Find(label => label.Column.Role != TagRole.Reason && IsDepartment(label));
        return department ?? saying.FirstOrDefault();
    }

    // "Operational" beside "Mechanical" and "Electrical" is a department, unless the kind column says otherwise.
    private static bool IsDepartment(PlantLabel label) =>
        label.Sense == LabelSense.Department
        || (label.Sense == LabelSense.Operational && label.Column is { IsTag: true, HoldsTrades: true });

    /// <summary>Whether a label that sounds operational only says why a repair was needed, or why it took long.</summary>
    private static bool IsCauseOf(PlantLabel repair, PlantLabel label)
    {
        var isReason = label.Column.Role == TagRole.Reason || (label.Column.Role == TagRole.None && !label.Column.HoldsTrades);

        // A stop that the plant could have booked to production, and booked to a trade, is the trade's whatever its reason.
        var wasChosen = repair.Column.HoldsOperationalStops;
        return isReason && label.Sense.Kind() == JobKind.Operational && (wasChosen || !label.Word.IsPlainStop);
    }

    // An unknown label matters where its column would outweigh what is known: kinds outweigh trades, and trades outweigh parts.
    private static PlantLabel? UnknownAmong(List<PlantLabel> labels, PlantLabel? trade)
    {
        var unknown = labels.FindAll(label => label.Sense == LabelSense.Unknown);
        var outweighing = unknown.Where(label => label.Column.NamesBreakdowns || (label.Column.HoldsTrades && trade is null));
        var namesThing = trade is not null || labels.Exists(label => label.Sense is LabelSense.Fault or LabelSense.Part);

        // The column with the fewest labels takes the fewest answers.
        return outweighing.MinBy(label => label.Column.Labels.Count) ?? (namesThing ? null : unknown.FirstOrDefault());
    }
}
