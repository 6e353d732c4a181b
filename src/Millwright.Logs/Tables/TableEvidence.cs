using Millwright.Core;

namespace Millwright.Logs;

/// <summary>What the tables of one template show by themselves of what they are.</summary>
internal sealed class TableEvidence(Interpretation chosen)
{
    /// <summary>With fewer rows, any table may have a row for each machine or each day.</summary>
    private const int FewestRows = ColumnProfile.FewestToJudge;

    private const double NearlyAll = 0.9;

    private readonly List<ColumnProfile> _columns = chosen.Template.Sample.Columns;
    private readonly ColumnPlan _plan = chosen.Plan;

    private List<LogEntry> Rows => chosen.Trial.Dated;

    /// <summary>Whether its texts differ from job to job, and do not only repeat the machine's description.</summary>
    private bool HasTexts => _plan.Text.Select(column => _columns[column]).Any(text =>
        !text.IsEmpty && !text.HasOneValue && !(_plan.Asset is [var asset] && AssetsRepeat && Pairing.Determines(_columns[asset], text)));

    private bool AssetsRepeat => chosen.Trial.Assets * 2 <= Rows.Count;

    private bool SpeaksOfStops => _columns.Exists(column => !column.IsEmpty && SaysStops(column.Header));

    public static bool SaysStops(Header words) =>
        words.Has(Sense.Failure | Sense.Work | Sense.Cause) && !words.Has(Sense.Count | Sense.Never | Sense.Cost);

    /// <summary>The evidence for a register, which a table with no dates can give too.</summary>
    public static Evidence AsRegister(RowSample sample, bool listsLoggedAssets)
    {
        bool IsKey(ColumnProfile column) =>
            column.Header.Has(Sense.Assets | Sense.Number) && !column.Header.Has(Sense.Order | Sense.Counter)
            && column.Filled >= NearlyAll && column.Distinct >= NearlyAll * column.Values.Count;
        var hasRowForEach = sample.Columns.Exists(IsKey)
            && !sample.Columns.Exists(column => column.Header.Has(Sense.Failure | Sense.Cause));
        return new Evidence()
            .Add(Clues.Tables.RowForEachAsset, hasRowForEach && sample.Count >= FewestRows)
            .Add(Clues.Tables.DescribesAssets, hasRowForEach && sample.Columns.Exists(column => column.Header.Has(Sense.Register)))
            .Add(Clues.Tables.ListsLoggedAssets, listsLoggedAssets);
    }

    public Evidence AsLog()
    {
        var labels = _plan.Kind.Concat(_plan.Category).Select(column => _columns[column]);
        return new Evidence()
            .Add(Clues.Tables.HasDates)
            .Add(Clues.Tables.HasDurations, chosen.Trial.Hours > 0)
            .Add(Clues.Tables.HasTimes, Rows.Exists(row => row.HasTimeOfDay))
            .Add(Clues.Tables.HasTexts, HasTexts)
            .Add(Clues.Tables.HasAssets, _plan.Asset.Length > 0)
            .Add(Clues.Tables.HasKinds, labels.Any(column => column.Share(chosen.Template.Settings.IsCategory) > 0))
            .Add(Clues.Tables.SpeaksOfStops, SpeaksOfStops);
    }

    public Evidence AsMeter()
    {
        var hasReadings = _columns.Exists(column =>
            column.Header.Has(Sense.Never | Sense.Measure) && column is { IsEmpty: false, HoldsAmounts: true });
        return new Evidence().Add(Clues.Tables.HasMeter, hasReadings && !SpeaksOfStops && !HasTexts && !_plan.TellsDurations);
    }

    public Evidence AsTotals()
    {
        const int ManyFigures = 4;
        var filled = _columns.FindAll(column => !column.IsEmpty);
        var figures = filled.Count(column => column.HoldsAmounts && !_plan.TimeColumns.Contains(column.Index));
        return new Evidence()
            .Add(Clues.Tables.CellForEachDay, chosen.Template.First.IsMatrix)
            .Add(Clues.Tables.EvenSteps, HasEvenSteps())
            .Add(Clues.Tables.RowForEachPeriod, !HasTexts && HasRowForEachPeriod())
            .Add(Clues.Tables.HasCounts, HasCounts)
            .Add(Clues.Tables.MostlyFigures, figures >= ManyFigures && figures * 2 > filled.Count);
    }

    public Evidence AsSummary()
    {
        var trial = chosen.Trial;
        var isOneInstant = Rows.Count >= FewestRows && Rows.TrueForAll(row => row.Start == Rows[0].Start) && Rows[0].HasTimeOfDay;
        var isPeriodOfReport = Rows.Count == 1 && _plan is { Asset: [], Text: [], Duration: < 0 } && !Rows[0].HasTimeOfDay;
        return new Evidence()
            .Add(Clues.Tables.OneInstant, isOneInstant)
            .Add(Clues.Tables.FewDates, trial.Rejected > 2 * Rows.Count || isPeriodOfReport)
            .Add(Clues.Tables.HasCounts, HasCounts)
            .Add(Clues.Tables.OnlyMonths, HasOnlyMonths);
    }

    public Evidence AsSchedule() =>
        new Evidence().Add(Clues.Tables.OnlyPlanned, chosen.Choice[ColumnRole.Start].Standing == Standing.Planned);

    private bool HasOnlyMonths => _plan.HasMonthsOnly || _plan.TimeColumns.Any(column => _columns[column].Header.Senses == Sense.Month);

    private bool HasCounts => _columns.Exists(column => column.Header.Has(Sense.Count) && column is { IsEmpty: false, HoldsAmounts: true });

    /// <summary>Whether each row begins where the one before it ended, and all are as long.</summary>
    private bool HasEvenSteps()
    {
        if (Rows.Count < FewestRows || !_plan.End.Exists || !Rows[0].HasTimeOfDay)
        {
            return false;
        }

        var ends = Rows.Select(row => row.End).ToHashSet();
        var commonest = Rows.CountBy(row => row.Hours ?? 0).MaxBy(length => length.Value);
        return commonest.Key > 0
            && commonest.Value >= NearlyAll * Rows.Count
            && Rows.Count(row => ends.Contains(row.Start)) * 3 >= Rows.Count * 2;
    }

    /// <summary>Whether most machines have a row on most dates, and none has two.</summary>
    private bool HasRowForEachPeriod()
    {
        const double Most = 0.75;
        var days = Rows.Select(row => row.Start.Date).Distinct().Order().ToList();
        var cells = Rows.Select(row => (row.Asset, row.Start)).Distinct().Count();
        if (Rows.Count < FewestRows || days.Count < 3 || Rows.Exists(row => row.HasTimeOfDay) || cells < NearlyAll * Rows.Count)
        {
            return false;
        }

        // Months differ in length by up to three days.
        var steps = days.Zip(days.Skip(1), (day, next) => (next - day).Days).Select(step => step is >= 28 and <= 31 ? 30 : step);
        var isRegular = steps.CountBy(step => step).Max(step => step.Value) >= Most * (days.Count - 1);
        return isRegular && cells >= Most * days.Count * Rows.Select(row => row.Asset).Distinct().Count();
    }
}
