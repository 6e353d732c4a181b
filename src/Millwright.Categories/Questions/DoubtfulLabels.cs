using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Picks the labels whose kind is doubtful enough to ask the user about.</summary>
internal sealed class DoubtfulLabels
{
    // Texts confirm a label's kind where this share of its rows bear it out. Many real texts are too short to say anything.
    private const double ConfirmingShare = 0.5;

    // A code among trades, or a word beside "Breakdown", is usually no breakdown. It needs a larger share.
    private const double FirmlyConfirmingShare = 0.8;

    // No maintenance department books this much of its time to codes that are no trade.
    private const double MuchUnderCodes = 1.0 / 3;

    // Where unconfirmed labels cover more of the log than this, it cannot be assumed to be a log of breakdowns.
    private const double MostOfTheLog = 0.5;

    // A log is one of breakdowns where this many of its rows, or of a column's labels, are known to be parts and faults.
    private const double EvidentShare = 0.25;

    // Jams are booked to production, so some faults are expected there, but not this many.
    private const double ContradictingShare = 0.6;

    // A log with at most this share of breakdowns has probably been misread.
    private const double NoBreakdownsShare = 0.02;

    // In such a log, a label is questioned where this share of its rows are called repairs.
    private const double RepairsShare = 1.0 / 3;

    // One or two rows that contradict their label may be mistakes of entry.
    private const int FewestRepairs = 3;

    private readonly KindSurvey _survey;
    private readonly bool _isMuchUnderCodes;
    private readonly bool _isMostlyUnknown;
    private readonly Dictionary<LabelColumn, bool> _listsFaults;

    public DoubtfulLabels(KindSurvey survey)
    {
        _survey = survey;
        double Share(Func<LabelRows, bool> counts) =>
            RowTally.Sum(survey.UnknownLabels.Where(counts).Select(rows => rows.All)).ShareOf(survey.All);
        _isMuchUnderCodes = Share(IsCodeAmongTrades) >= MuchUnderCodes;
        _isMostlyUnknown = Share(rows => rows.Marked == 0 && !IsConfirmed(rows, ConfirmingShare)) > MostOfTheLog;
        _listsFaults = survey.UnknownLabels.Select(rows => rows.Label.Column).Distinct().ToDictionary(column => column, ListsFaults);
    }

    /// <summary>The unknown labels whose rows may well be of another kind than was assumed.</summary>
    public IEnumerable<LabelRows> Doubtful => _survey.UnknownLabels.Where(IsDoubtful);

    /// <summary>The known labels that make no breakdowns of rows that speak of repairs.</summary>
    public IEnumerable<LabelRows> Contradicted => _survey.NonBreakdownLabels.Where(IsContradicted);

    private static bool IsCodeAmongTrades(LabelRows rows) => rows.Label.Word.IsCode && rows.Label.Column.HoldsTrades;

    private static bool IsConfirmed(LabelRows rows, double share) => rows.Assumed == JobKind.Corrective
        ? rows.LikeRepairs >= share * rows.All.Rows
        : rows.Unconfirmed.Rows <= (1 - share) * rows.All.Rows;

    private static bool ListsFaults(LabelColumn column) => column.Labels.Count(NamesFault) >= EvidentShare * column.Labels.Count;

    private static bool NamesFault(PlantLabel label) =>
        label.Sense is LabelSense.Part or LabelSense.Fault || (label.Sense == LabelSense.Breakdown && !label.Word.IsBareKind);

    private bool IsDoubtful(LabelRows rows)
    {
        if (rows.MarkedPlanned == rows.Unconfirmed.Rows)
        {
            return rows.MarkedPlanned > 0 && rows.Label.Column.HoldsOperationalStops;
        }

        if (IsCodeAmongTrades(rows))
        {
            return _isMuchUnderCodes || _survey.IsMixed || !IsConfirmed(rows, FirmlyConfirmingShare);
        }

        if (rows.Label.Column.NamesBreakdowns && !_listsFaults[rows.Label.Column])
        {
            // Planned jobs name parts too, so only faults count here.
            var lacksFaults = rows.Assumed == JobKind.Corrective && rows.PlainRepairs < ConfirmingShare * rows.All.Rows;
            return lacksFaults || !IsConfirmed(rows, FirmlyConfirmingShare);
        }

        if (IsConfirmed(rows, ConfirmingShare))
        {
            return false;
        }

        var wasJudgedByTexts = rows.Label.KindByItsRows is not (null or JobKind.Corrective);
        var mayBeRoutine = rows.Label.Word.Sense is LabelSense.Routine or LabelSense.Cleaning && !rows.Label.Word.HasOtherWords;
        var mayBeKind = rows.Label.Column is { IsTag: false } or { Role: TagRole.Reason } or { HoldsTrades: true };
        var leavesLogUnexplained = _isMostlyUnknown && mayBeKind && !IsInBreakdownLog(rows.Label);
        return _survey.IsMixed || wasJudgedByTexts || mayBeRoutine || leavesLogUnexplained;
    }

    private bool IsInBreakdownLog(PlantLabel label) =>
        _listsFaults[label.Column] || (!label.Column.HoldsTrades && _survey.EvidentBreakdowns >= EvidentShare * _survey.All.Rows);

    private bool IsContradicted(LabelRows rows)
    {
        // A built-in category's own labels cannot be given another kind without the category.
        if (rows.Label.Category is not null || rows.CalledRepairs < FewestRepairs)
        {
            return false;
        }

        var hasNoBreakdowns = _survey.Breakdowns.Rows <= NoBreakdownsShare * _survey.All.Rows;
        if (hasNoBreakdowns && rows.CalledRepairs >= RepairsShare * rows.All.Rows)
        {
            return true;
        }

        var sense = rows.Label.Word.Sense;
        var isWeak = sense == LabelSense.Maintenance || (sense.IsAmbiguous() && !rows.Label.Column.IsKindColumn);
        return isWeak && rows.PlainRepairs >= ContradictingShare * rows.All.Rows;
    }
}
