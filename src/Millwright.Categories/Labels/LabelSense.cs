using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a label, or a word of one, says of a job. Data/README.md explains those that are headings of the word lists.</summary>
internal enum LabelSense
{
    Unknown,
    Nothing,
    Filler,
    OtherList,
    Planned,
    Unplanned,
    NotScheduled,
    Breakdown,
    Corrective,
    Repair,
    Urgent,
    Preventive,
    Inspection,
    Routine,
    Cleaning,
    Maintenance,
    Trade,
    Department,
    Operational,

    /// <summary>It names a fault: "Conveyor jam".</summary>
    Fault,

    /// <summary>It names a thing or a place, which may stand for any reason: "Bearing".</summary>
    Part,
}

/// <summary>The families of <see cref="LabelSense"/>.</summary>
internal static class LabelSenses
{
    /// <summary>The kind that a sense says in a column of kinds.</summary>
    public static JobKind? Kind(this LabelSense sense) => sense switch
    {
        LabelSense.Unplanned => JobKind.Corrective,
        LabelSense.Breakdown or LabelSense.Corrective or LabelSense.Repair or LabelSense.Urgent => JobKind.Corrective,
        LabelSense.Planned => JobKind.Planned,
        LabelSense.Preventive or LabelSense.Inspection or LabelSense.Routine or LabelSense.Cleaning => JobKind.Planned,
        LabelSense.NotScheduled or LabelSense.Department or LabelSense.Operational => JobKind.Operational,
        _ => null,
    };

    public static bool IsMark(this LabelSense sense) => sense is LabelSense.Planned or LabelSense.Unplanned;

    public static bool IsRepair(this LabelSense sense) => sense is LabelSense.Breakdown or LabelSense.Corrective or LabelSense.Repair;

    public static bool IsPlannedWork(this LabelSense sense) => sense is LabelSense.Preventive or LabelSense.Inspection;

    public static bool IsTrade(this LabelSense sense) => sense is LabelSense.Trade or LabelSense.Maintenance;

    /// <summary>Whether it says a kind and no more, so that the text may pick the category.</summary>
    public static bool IsBareKind(this LabelSense sense) =>
        sense.IsMark() || sense is LabelSense.Breakdown or LabelSense.Corrective or LabelSense.Preventive;

    /// <summary>Whether its word is also the name of a place, a part or a machine, so that its column must confirm it.</summary>
    public static bool IsAmbiguous(this LabelSense sense) =>
        sense is LabelSense.Urgent or LabelSense.Routine or LabelSense.Cleaning or LabelSense.Department;
}
