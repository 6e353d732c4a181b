using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Looks at the kinds as an engineer would, and picks the labels that are worth asking about.</summary>
internal sealed class SecondLook
{
    // Texts vouch for a label where so many of its rows speak of a part or a fault. The rest are as terse as real texts are.
    private const double VouchingShare = 0.5;

    // A code among trades, or a word beside "Breakdown", is as a rule something else. Its texts must do more.
    private const double FirmlyVouchingShare = 0.8;

    // No maintenance department books this much of its time to codes that are no trade.
    private const double MuchUnderCodes = 1.0 / 3;

    private const double MostOfTheLog = 0.5;

    // A log is one of breakdowns where this many of its rows, or of a column's labels, are known to be parts and faults.
    private const double EvidentShare = 0.25;

    // Jams are booked to production, so some faults are expected there, but not this many.
    private const double ContradictingShare = 0.6;

    // Next to no breakdowns: one row in fifty.
    private const double NoBreakdownsShare = 0.02;
    private const double RepairsShare = 1.0 / 3;
    private const int FewestRepairs = 3;

    private readonly KindSurvey survey;
    private readonly bool isMuchUnderCodes;
    private readonly bool isMostlyUnknown;
    private readonly Dictionary<LabelColumn, bool> listsFaults;

    public SecondLook(KindSurvey survey)
    {
        this.survey = survey;
        double Share(Func<LabelRows, bool> counts) => RowTally.Sum(survey.UnknownLabels.Where(counts).Select(rows => rows.All)).ShareOf(survey.All);
        isMuchUnderCodes = Share(IsCodeAmongTrades) >= MuchUnderCodes;
        isMostlyUnknown = Share(rows => rows.Marked == 0 && !IsVouchedFor(rows, VouchingShare)) > MostOfTheLog;
        listsFaults = survey.UnknownLabels.Select(rows => rows.Label.Column).Distinct().ToDictionary(column => column, ListsFaults);
    }

    /// <summary>The unknown labels whose rows may well be of another kind than was assumed.</summary>
    public IEnumerable<LabelRows> Doubtful => survey.UnknownLabels.Where(IsDoubtful);

    /// <summary>The known labels that make no breakdowns of rows that speak of repairs.</summary>
    public IEnumerable<LabelRows> Contradicted => survey.ExcusingLabels.Where(IsContradicted);

    private static bool IsCodeAmongTrades(LabelRows rows) => rows.Label.Word.IsCode && rows.Label.Column.HoldsTrades;

    private static bool IsVouchedFor(LabelRows rows, double share) => rows.Assumed == JobKind.Corrective
        ? rows.LikeRepairs >= share * rows.All.Rows
        : rows.Unconfirmed.Rows <= (1 - share) * rows.All.Rows;

    private static bool ListsFaults(LabelColumn column) => column.Labels.Count(NamesFault) >= EvidentShare * column.Labels.Count;

    private static bool NamesFault(Label label) =>
        label.Sense is Sense.Part or Sense.Fault || (label.Sense == Sense.Breakdown && !label.Word.IsBareKind);

    private bool IsDoubtful(LabelRows rows)
    {
        if (rows.MarkedPlanned == rows.Unconfirmed.Rows)
        {
            return rows.MarkedPlanned > 0 && rows.Label.Column.HoldsOperationalStops;
        }

        if (IsCodeAmongTrades(rows))
        {
            return isMuchUnderCodes || survey.IsMixed || !IsVouchedFor(rows, FirmlyVouchingShare);
        }

        if (rows.Label.Column.NamesBreakdowns && !listsFaults[rows.Label.Column])
        {
            // Planned jobs name parts too, so only faults count here.
            var lacksFaults = rows.Assumed == JobKind.Corrective && rows.PlainRepairs < VouchingShare * rows.All.Rows;
            return lacksFaults || !IsVouchedFor(rows, FirmlyVouchingShare);
        }

        if (IsVouchedFor(rows, VouchingShare))
        {
            return false;
        }

        var wasJudgedByTexts = rows.Label.KindByItsRows is not (null or JobKind.Corrective);
        var mayBeRoutine = rows.Label.Word.Sense is Sense.Routine or Sense.Cleaning && !rows.Label.Word.HasOtherWords;
        var mayBeKind = rows.Label.Column is { IsTag: false } or { Role: TagRole.Reason } or { HoldsTrades: true };
        return survey.IsMixed || wasJudgedByTexts || mayBeRoutine || (isMostlyUnknown && mayBeKind && !IsInBreakdownLog(rows.Label));
    }

    private bool IsInBreakdownLog(Label label) =>
        listsFaults[label.Column] || (!label.Column.HoldsTrades && survey.EvidentBreakdowns >= EvidentShare * survey.All.Rows);

    private bool IsContradicted(LabelRows rows)
    {
        // A built-in category's own labels cannot be given another kind without the category.
        if (rows.Label.Category is not null || rows.CalledRepairs < FewestRepairs)
        {
            return false;
        }

        var hasNoBreakdowns = survey.Breakdowns.Rows <= NoBreakdownsShare * survey.All.Rows;
        var isWeak = (rows.Label.Word.Sense.IsAmbiguous() && !rows.Label.Column.IsKindColumn) || rows.Label.Word.Sense == Sense.Maintenance;
        return (hasNoBreakdowns && rows.CalledRepairs >= RepairsShare * rows.All.Rows)
            || (isWeak && rows.PlainRepairs >= ContradictingShare * rows.All.Rows);
    }
}
