using Millwright.Core;

namespace Millwright.Logs;

/// <summary>Judges what each dated table is, beside all the others.</summary>
internal sealed class TableKinds
{
    /// <summary>A table with this much less evidence than the best log is far poorer than it.</summary>
    private const int FarPoorer = 3;

    private readonly List<Contender> _all;
    private readonly LogSettings _settings;

    private TableKinds(IEnumerable<Settled> templates, LogSettings settings)
    {
        _all = [.. templates.Select(settled => new Contender(settled, new TableEvidence(settled.Chosen)))];
        _settings = settings;
    }

    public static List<TableVerdict> Judge(IEnumerable<Settled> templates, LogSettings settings)
    {
        var kinds = new TableKinds(templates, settings);
        var verdicts = kinds._all.SelectMany(kinds.VerdictsOn).Select(kinds.AsTheUserSays).ToList();
        return verdicts.Exists(verdict => verdict.IsUsed) ? verdicts : WithLastResort(verdicts);
    }

    private IEnumerable<TableVerdict> VerdictsOn(Contender contender)
    {
        var fuller = _all.FindAll(other => other != contender && IsFuller(other, contender));
        var best = fuller.Where(other => other.IsLogAlone).MaxBy(other => other.AsLog.Score);
        var loggedAssets = best?.Chosen.Trial.Used.Select(row => row.Asset) ?? [];
        List<(TableKind Kind, Evidence Evidence)> rivals =
        [
            .. contender.OwnRivals,
            (TableKind.Register, TableEvidence.AsRegister(contender.Chosen.Template.Sample, ListsOnce(contender, loggedAssets))),
            (TableKind.Trail, AsTrail(contender, fuller)),
            .. fuller.Select(other => (TableKind.Copy, SharedJobs.AsCopy(contender.Chosen, other.Chosen))),
        ];
        var poorer = best is null ? new Evidence() : AsPoorer(contender, best);
        var isCopy = rivals.Exists(rival => rival.Evidence.Has(Clues.Tables.SharesJobs));
        var further = best is null || isCopy ? new Evidence() : AsFurtherLog(contender, best);
        foreach (var table in contender.Chosen.Template.Tables)
        {
            var asFurtherLog = TableNames.SaysSummary(table) ? new Evidence() : further;
            var asLog = new Evidence().Add(contender.AsLog).Add(OfName(table, contender)).Add(asFurtherLog);
            var asSummary = (Kind: TableKind.Summary, Evidence: AsNamedSummary(table, contender));
            var (kind, evidence) = rivals.Append(asSummary).MaxBy(rival => rival.Evidence.Score);
            var asRival = new Evidence().Add(evidence).Add(poorer);
            yield return new TableVerdict(table, contender.Settled, asLog, evidence.Score > 0 ? kind : TableKind.Other, asRival);
        }
    }

    /// <summary>Of two tables, the one that may be the original: it has far more rows, or else says more, or else comes first.</summary>
    private bool IsFuller(Contender one, Contender other)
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

    private static Evidence AsTrail(Contender contender, List<Contender> fuller) => new Evidence()
        .Add(Clues.Tables.SharesNumbers, fuller.Exists(other => SharedJobs.SharesNumbers(contender.Chosen, other.Chosen)))
        .Add(Clues.Tables.SharesDays, fuller.Exists(other => SharedJobs.SharesDays(contender.Chosen, other.Chosen)));

    private static Evidence AsPoorer(Contender contender, Contender best)
    {
        var saysNothing = !contender.AsLog.Has(Clues.Tables.SpeaksOfStops) && !contender.AsLog.Has(Clues.Tables.HasKinds);
        return new Evidence()
            .Add(Clues.Tables.PoorBesideLog, best.AsLog.Score - contender.AsLog.Score >= FarPoorer)
            .Add(Clues.Tables.NoOwnDates, !contender.HasOwnDates && best.HasOwnDates && !contender.AsLog.Has(Clues.Tables.HasTimes))
            .Add(Clues.Tables.NoHeader, contender.Chosen.Template.First.Headers.TrueForAll(header => header.Text.Length == 0))
            .Add(Clues.Tables.SumsUpLog, SumsUp(contender, best))
            .Add(Clues.Tables.NoWordOfStops, saysNothing && best.AsLog.Has(Clues.Tables.SpeaksOfStops));
    }

    private static bool SumsUp(Contender contender, Contender best)
    {
        var isByMonth = contender.Chosen.Plan.HasMonthsOnly;
        DateTime PeriodOf(LogEntry row) => isByMonth ? row.Start.Date.AddDays(1 - row.Start.Day) : row.Start.Date;
        var periods = best.Chosen.Trial.Dated.Select(PeriodOf).ToHashSet();
        var rows = contender.Chosen.Trial.Used;
        var hasOnlyFigures = contender.Chosen.Plan is { Text: [], Category: [], Kind: [], Id: [] }
            && !contender.AsLog.Has(Clues.Tables.HasTimes);
        return hasOnlyFigures && best.Chosen.Plan.Asset.Length > 0 && rows.Count(row => periods.Contains(PeriodOf(row))) * 2 > rows.Count;
    }

    private static Evidence AsFurtherLog(Contender contender, Contender best)
    {
        var assets = best.Chosen.Trial.Used.Select(row => row.Asset).Where(asset => asset != LogEntry.NoAsset).ToHashSet();
        var stops = contender.Chosen.Trial.Used.FindAll(row => row is { HasTimeOfDay: true, Hours: > 0 });
        return new Evidence()
            .Add(Clues.Tables.SameHeaders, TableNames.HaveLikeHeaders(contender.Chosen.Template.First, best.Chosen.Template.First))
            .Add(Clues.Tables.FillsGap, FillsGap(contender, best))
            .Add(Clues.Tables.SameAssets, stops.Count(row => assets.Contains(row.Asset)) * 2 > contender.Chosen.Trial.Used.Count);
    }

    /// <summary>An older form of the log may say less than today's.</summary>
    private static bool FillsGap(Contender contender, Contender best)
    {
        var months = best.Chosen.Trial.Dated.Select(row => (row.Start.Year, row.Start.Month)).ToHashSet();
        var rows = contender.Chosen.Trial.Dated;
        var isOfJobs = contender.AsLog.Has(Clues.Tables.HasDurations) || contender.AsLog.Has(Clues.Tables.SpeaksOfStops);
        return isOfJobs && rows.Count(row => months.Contains((row.Start.Year, row.Start.Month))) * 5 < rows.Count;
    }

    private static bool ListsOnce(Contender contender, IEnumerable<string> loggedAssets) =>
        contender.Chosen.Trial.Dated.Count >= ColumnProfile.FewestToJudge
        && Register.Of(contender.Chosen.Template.First, loggedAssets) is not null;

    /// <summary>A sheet called "Breakdowns" or "PM" is a log, whatever its headers.</summary>
    private Evidence OfName(Table table, Contender contender)
    {
        var name = table.Grid.Sheet ?? Path.GetFileNameWithoutExtension(table.Path.Name);
        return new Evidence()
            .Add(Clues.Tables.SpeaksOfStops, !contender.AsLog.Has(Clues.Tables.SpeaksOfStops) && TableEvidence.SaysStops(Header.Of(name)))
            .Add(Clues.Tables.HasKinds, !contender.AsLog.Has(Clues.Tables.HasKinds) && _settings.IsCategory(name));
    }

    private Evidence AsNamedSummary(Table table, Contender contender)
    {
        bool IsAsFull(Contender other) =>
            other.AsLog.Score > contender.AsLog.Score - FarPoorer
            && other.Chosen.Template.Tables.Exists(log => !TableNames.SaysSummary(log));
        var isNamed = TableNames.SaysSummary(table);
        return new Evidence()
            .Add(contender.AsSummary)
            .Add(Clues.Tables.NamedAsSummary, isNamed)
            .Add(Clues.Tables.LogBesideSummary, isNamed && _all.Exists(IsAsFull));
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
            !verdict.IsNamed && !verdict.AsRival.Has(Clues.Tables.OneInstant) && verdict.Rival is not (TableKind.Copy or TableKind.Trail)
            && (verdict.Chosen.Plan.TellsDurations || verdict.Chosen.Plan is not { Text: [], Category: [], Kind: [] });
        var likeliest = verdicts.Where(MayServe).MaxBy(verdict => (verdict.Chosen.Plan.Duration >= 0, verdict.Lead));
        return verdicts.ConvertAll(verdict => verdict with { IsUsed = verdict.Settled == likeliest?.Settled && MayServe(verdict) });
    }

    /// <summary>A template with what it shows by itself.</summary>
    private sealed class Contender(Settled settled, TableEvidence evidence)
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
