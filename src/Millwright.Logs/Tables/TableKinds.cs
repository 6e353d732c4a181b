using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Judges what each dated table is, beside all the others.</summary>
internal sealed class TableKinds
{
    /// <summary>A table with this much less evidence than the best log is far poorer than it.</summary>
    private const int FarPoorer = 3;

    private readonly List<Witness> _all;
    private readonly LogSettings _settings;

    private TableKinds(IEnumerable<Settled> templates, LogSettings settings)
    {
        _all = [.. templates.Select(settled => new Witness(settled, new TableEvidence(settled.Chosen)))];
        _settings = settings;
    }

    public static List<TableVerdict> Judge(IEnumerable<Settled> templates, LogSettings settings)
    {
        var kinds = new TableKinds(templates, settings);
        var verdicts = kinds._all.SelectMany(kinds.VerdictsOn).Select(kinds.AsTheUserSays).ToList();
        return verdicts.Exists(verdict => verdict.IsUsed) ? verdicts : WithLastResort(verdicts);
    }

    private IEnumerable<TableVerdict> VerdictsOn(Witness witness)
    {
        var fuller = _all.FindAll(other => other != witness && IsFuller(other, witness));
        var best = fuller.Where(other => other.IsLogAlone).MaxBy(other => other.AsLog.Score);
        var loggedAssets = best?.Chosen.Trial.Used.Select(row => row.Asset) ?? [];
        List<(TableKind Kind, Evidence Evidence)> rivals =
        [
            .. witness.OwnRivals,
            (TableKind.Register, TableEvidence.AsRegister(witness.Chosen.Template.Sample, ListsOnce(witness, loggedAssets))),
            (TableKind.Trail, AsTrail(witness, fuller)),
            .. fuller.Select(other => (TableKind.Copy, SharedJobs.AsCopy(witness.Chosen, other.Chosen))),
        ];
        var poorer = best is null ? new Evidence() : AsPoorer(witness, best);
        var isCopy = rivals.Exists(rival => rival.Evidence.Has(Clues.Table.SharesJobs));
        var further = best is null || isCopy ? new Evidence() : AsFurtherLog(witness, best);
        foreach (var table in witness.Chosen.Template.Tables)
        {
            var asFurtherLog = TableNames.SaysSummary(table) ? new Evidence() : further;
            var asLog = new Evidence().Add(witness.AsLog).Add(OfName(table, witness)).Add(asFurtherLog);
            var asSummary = (Kind: TableKind.Summary, Evidence: AsNamedSummary(table, witness));
            var (kind, evidence) = rivals.Append(asSummary).MaxBy(rival => rival.Evidence.Score);
            var asRival = new Evidence().Add(evidence).Add(poorer);
            yield return new TableVerdict(table, witness.Settled, asLog, evidence.Score > 0 ? kind : TableKind.Other, asRival);
        }
    }

    /// <summary>Of two tables, the one that may be the original: it has far more rows, or else says more, or else comes first.</summary>
    private bool IsFuller(Witness one, Witness other)
    {
        var (rows, otherRows) = (one.Chosen.Trial.Jobs, other.Chosen.Trial.Jobs);
        if (one.IsLogAlone != other.IsLogAlone)
        {
            return one.IsLogAlone;
        }

        var saysAboutAsMuch = Math.Abs(one.AsLog.Score - other.AsLog.Score) < FarPoorer;
        var order = saysAboutAsMuch && rows != otherRows ? rows.CompareTo(otherRows) : one.AsLog.Score.CompareTo(other.AsLog.Score);
        return order == 0 ? _all.IndexOf(one) < _all.IndexOf(other) : order > 0;
    }

    private static Evidence AsTrail(Witness witness, List<Witness> fuller) => new Evidence()
        .Add(Clues.Table.SharesNumbers, fuller.Exists(other => SharedJobs.SharesNumbers(witness.Chosen, other.Chosen)))
        .Add(Clues.Table.SharesDays, fuller.Exists(other => SharedJobs.SharesDays(witness.Chosen, other.Chosen)));

    private static Evidence AsPoorer(Witness witness, Witness best)
    {
        var saysNothing = !witness.AsLog.Has(Clues.Table.SpeaksOfStops) && !witness.AsLog.Has(Clues.Table.HasKinds);
        return new Evidence()
            .Add(Clues.Table.PoorBesideLog, best.AsLog.Score - witness.AsLog.Score >= FarPoorer)
            .Add(Clues.Table.NoOwnDates, !witness.HasOwnDates && best.HasOwnDates && !witness.AsLog.Has(Clues.Table.HasTimes))
            .Add(Clues.Table.NoHeader, witness.Chosen.Template.First.Headers.TrueForAll(header => header.Text.Length == 0))
            .Add(Clues.Table.SumsUpLog, SumsUp(witness, best))
            .Add(Clues.Table.NoWordOfStops, saysNothing && best.AsLog.Has(Clues.Table.SpeaksOfStops));
    }

    private static bool SumsUp(Witness witness, Witness best)
    {
        var isByMonth = witness.Chosen.Plan.HasMonthsOnly;
        DateTime PeriodOf(LogEntry row) => isByMonth ? row.Start.Date.AddDays(1 - row.Start.Day) : row.Start.Date;
        var periods = best.Chosen.Trial.Dated.Select(PeriodOf).ToHashSet();
        var rows = witness.Chosen.Trial.Used;
        var hasOnlyFigures = witness.Chosen.Plan is { Text: [], Category: [], Kind: [], Id: [] }
            && !witness.AsLog.Has(Clues.Table.HasTimes);
        return hasOnlyFigures && best.Chosen.Plan.Asset.Length > 0 && rows.Count(row => periods.Contains(PeriodOf(row))) * 2 > rows.Count;
    }

    private static Evidence AsFurtherLog(Witness witness, Witness best)
    {
        var assets = best.Chosen.Trial.Used.Select(row => row.Asset).Where(asset => asset != LogEntry.NoAsset).ToHashSet();
        var stops = witness.Chosen.Trial.Used.FindAll(row => row is { HasTimeOfDay: true, Hours: > 0 });
        return new Evidence()
            .Add(Clues.Table.SameHeaders, TableNames.HaveLikeHeaders(witness.Chosen.Template.First, best.Chosen.Template.First))
            .Add(Clues.Table.FillsGap, FillsGap(witness, best))
            .Add(Clues.Table.SameAssets, stops.Count(row => assets.Contains(row.Asset)) * 2 > witness.Chosen.Trial.Used.Count);
    }

    /// <summary>An older form of the log may say less than today's.</summary>
    private static bool FillsGap(Witness witness, Witness best)
    {
        var months = best.Chosen.Trial.Dated.Select(row => (row.Start.Year, row.Start.Month)).ToHashSet();
        var rows = witness.Chosen.Trial.Dated;
        var isOfJobs = witness.AsLog.Has(Clues.Table.HasDurations) || witness.AsLog.Has(Clues.Table.SpeaksOfStops);
        return isOfJobs && rows.Count(row => months.Contains((row.Start.Year, row.Start.Month))) * 5 < rows.Count;
    }

    private static bool ListsOnce(Witness witness, IEnumerable<string> loggedAssets) =>
        witness.Chosen.Trial.Dated.Count >= ColumnProfile.FewestToJudge
        && Register.Of(witness.Chosen.Template.First, loggedAssets) is not null;

    /// <summary>A sheet called "Breakdowns" or "PM" is a log, whatever its headers.</summary>
    private Evidence OfName(Table table, Witness witness)
    {
        var name = table.Grid.Sheet ?? Path.GetFileNameWithoutExtension(table.Path.Name);
        return new Evidence()
            .Add(Clues.Table.SpeaksOfStops, !witness.AsLog.Has(Clues.Table.SpeaksOfStops) && TableEvidence.SaysStops(Header.Of(name)))
            .Add(Clues.Table.HasKinds, !witness.AsLog.Has(Clues.Table.HasKinds) && _settings.IsCategory(name));
    }

    private Evidence AsNamedSummary(Table table, Witness witness)
    {
        bool IsAsFull(Witness other) =>
            other.AsLog.Score > witness.AsLog.Score - FarPoorer && other.Chosen.Template.Tables.Exists(log => !TableNames.SaysSummary(log));
        var isNamed = TableNames.SaysSummary(table);
        return new Evidence()
            .Add(witness.AsSummary)
            .Add(Clues.Table.NamedAsSummary, isNamed)
            .Add(Clues.Table.LogBesideSummary, isNamed && _all.Exists(IsAsFull));
    }

    private TableVerdict AsTheUserSays(TableVerdict verdict)
    {
        var isSkipped = TableNames.IsAmong(verdict.Table, _settings.Skip);
        var isNamed = isSkipped || TableNames.IsAmong(verdict.Table, _settings.Use);
        return isNamed ? verdict with { IsUsed = !isSkipped, IsNamed = true } : verdict;
    }

    /// <summary>Where there is no log, the likeliest template serves as one, if it says what stopped or for how long.</summary>
    private static List<TableVerdict> WithLastResort(List<TableVerdict> verdicts)
    {
        static bool MayServe(TableVerdict verdict) =>
            !verdict.IsNamed && !verdict.AsRival.Has(Clues.Table.OneInstant) && verdict.Rival is not (TableKind.Copy or TableKind.Trail)
            && (verdict.Chosen.Plan.TellsDurations || verdict.Chosen.Plan is not { Text: [], Category: [], Kind: [] });
        var likeliest = verdicts.Where(MayServe).MaxBy(verdict => (verdict.Chosen.Plan.Duration >= 0, verdict.Lead));
        return verdicts.ConvertAll(verdict => verdict with { IsUsed = verdict.Settled == likeliest?.Settled && MayServe(verdict) });
    }

    /// <summary>A template with what it shows by itself.</summary>
    private sealed class Witness(Settled settled, TableEvidence evidence)
    {
        public Settled Settled => settled;

        public Interpretation Chosen => settled.Chosen;

        public Evidence AsLog { get; } = evidence.AsLog();

        public Evidence AsSummary { get; } = evidence.AsSummary();

        public List<(TableKind Kind, Evidence Evidence)> OwnRivals { get; } =
            [(TableKind.Totals, evidence.AsTotals()), (TableKind.Meter, evidence.AsMeter()), (TableKind.Schedule, evidence.AsSchedule())];

        public bool HasOwnDates => Chosen.Template.NamesOf(Chosen.Plan.TimeColumns.Take(1)).Count > 0;

        public bool IsLogAlone => AsLog.Score >= Math.Max(AsSummary.Score, OwnRivals.Max(rival => rival.Evidence.Score));
    }
}
