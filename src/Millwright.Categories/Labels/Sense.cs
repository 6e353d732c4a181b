using Millwright.Core;

namespace Millwright.Categories;

/// <summary>What a label, or a word of one, says of a job. Data/README.md explains those that are headings of the word lists.</summary>
internal enum Sense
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

/// <summary>The families of <see cref="Sense"/>.</summary>
internal static class Senses
{
    /// <summary>The kind that a sense says in a column of kinds.</summary>
    public static JobKind? Kind(this Sense sense) => sense switch
    {
        Sense.Unplanned or Sense.Breakdown or Sense.Corrective or Sense.Repair or Sense.Urgent => JobKind.Corrective,
        Sense.Planned or Sense.Preventive or Sense.Inspection or Sense.Routine or Sense.Cleaning => JobKind.Planned,
        Sense.NotScheduled or Sense.Department or Sense.Operational => JobKind.Operational,
        _ => null,
    };

    public static bool IsMark(this Sense sense) => sense is Sense.Planned or Sense.Unplanned;

    public static bool IsRepair(this Sense sense) => sense is Sense.Breakdown or Sense.Corrective or Sense.Repair;

    public static bool IsPlannedWork(this Sense sense) => sense is Sense.Preventive or Sense.Inspection;

    public static bool IsTrade(this Sense sense) => sense is Sense.Trade or Sense.Maintenance;

    /// <summary>Whether it says a kind and no more, so that the text may pick the category.</summary>
    public static bool IsBareKind(this Sense sense) => sense.IsMark() || sense is Sense.Breakdown or Sense.Corrective or Sense.Preventive;

    /// <summary>Whether its word is also the name of a place, a part or a machine, so that its column must vouch for it.</summary>
    public static bool IsAmbiguous(this Sense sense) => sense is Sense.Urgent or Sense.Routine or Sense.Cleaning or Sense.Department;
}
