using Millwright.Core;

namespace Millwright.Categories;

/// <summary>Counts the rows of a categorised log by what their kind rests on.</summary>
internal sealed class KindSurvey
{
    // A breakdown log has its odd wait or changeover. With this many among the stops of known kind, it logs every loss.
    private const double MixedShare = 0.15;

    // Waits are often few and long, so fewer will do where they take this much of the time.
    private const double MixedShareOfHours = 1.0 / 3;
    private const double MixedShareOfLongStops = 0.05;

    // A single stop shows no practice.
    private const int FewestOperationalStops = 2;

    private readonly Dictionary<PlantLabel, LabelRows> _unknown = [];
    private readonly Dictionary<PlantLabel, LabelRows> _nonBreakdown = [];
    private readonly RowTally _operationalStops = new();
    private int _unplannedWaits;
    private int _unplannedRows;

    public RowTally All { get; } = new();

    public RowTally Breakdowns { get; } = new();

    /// <summary>Corrective and planned jobs.</summary>
    public RowTally Down { get; } = new();

    /// <summary>The breakdowns that a label or a keyword bears out.</summary>
    public int EvidentBreakdowns { get; private set; }

    /// <summary>The rows that count as breakdowns because nothing says anything of them.</summary>
    public RowTally ByDefault { get; } = new();

    /// <summary>The same, but that they are marked unplanned.</summary>
    public RowTally ByMarkAlone { get; } = new();

    public Place FirstByDefault { get; private set; }

    /// <summary>The rows of each unknown label that no other label settles.</summary>
    public IEnumerable<LabelRows> UnknownLabels => _unknown.Values;

    /// <summary>The rows of each known label that makes them no breakdowns.</summary>
    public IEnumerable<LabelRows> NonBreakdownLabels => _nonBreakdown.Values;

    /// <summary>Whether the log plainly holds operational stops as well as breakdowns.</summary>
    public bool IsMixed
    {
        get
        {
            var least = _operationalStops.ShareOf(All) >= MixedShareOfHours ? MixedShareOfLongStops : MixedShare;
            return IsMix(_operationalStops.Rows, _operationalStops.Rows + EvidentBreakdowns, least);
        }
    }

    /// <summary>Whether the plant marks operational stops as unplanned, so that this mark does not mean a breakdown.</summary>
    public bool MarksWaitsAsUnplanned => IsMix(_unplannedWaits, _unplannedRows, MixedShare);

    public void Add(LabelSet set, Ruling ruling, TextKind text, JobKind kind, LogEntry entry, bool isByDefault)
    {
        CountKind(set, ruling, text, kind, entry);
        if (isByDefault)
        {
            if (ByDefault.Rows + ByMarkAlone.Rows == 0)
            {
                FirstByDefault = entry.Place;
            }

            var tally = ruling.Basis == KindBasis.Mark ? ByMarkAlone : ByDefault;
            tally.Add(entry);
        }

        if (ruling.Unknown is { } label)
        {
            RowsOf(label, _unknown).Add(entry, kind, ruling, text, isLabelledRepair: false);
        }
        else if (kind != JobKind.Corrective && kind == ruling.Kind && ruling.By is { Declared: null } by)
        {
            RowsOf(by, _nonBreakdown).Add(entry, kind, ruling, text, set.Labels.Exists(other => other.Sense.IsRepair()));
        }
    }

    private static bool IsMix(int operational, int all, double least) =>
        operational >= FewestOperationalStops && operational >= least * all;

    private static LabelRows RowsOf(PlantLabel label, Dictionary<PlantLabel, LabelRows> ofLabel) =>
        ofLabel.TryGetValue(label, out var rows) ? rows : ofLabel[label] = new LabelRows(label);

    private void CountKind(LabelSet set, Ruling ruling, TextKind text, JobKind kind, LogEntry entry)
    {
        All.Add(entry);
        var isUnplanned = set.Labels.Exists(label => label.Sense == LabelSense.Unplanned);
        _unplannedRows += isUnplanned ? 1 : 0;
        if (kind == JobKind.Operational)
        {
            _operationalStops.Add(entry);
            _unplannedWaits += isUnplanned ? 1 : 0;
            return;
        }

        Down.Add(entry);
        if (kind == JobKind.Corrective)
        {
            Breakdowns.Add(entry);
            EvidentBreakdowns += ruling.By is not null || text.Kind == JobKind.Corrective ? 1 : 0;
        }
    }
}
