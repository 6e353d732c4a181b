using Millwright.Core;

namespace Millwright.Categories;

/// <summary>The rows whose kind hangs on one label.</summary>
internal sealed class LabelRows(PlantLabel label)
{
    private readonly int[] _ofKind = new int[Enum.GetValues<JobKind>().Length];

    public PlantLabel Label => label;

    public RowTally All { get; } = new();

    /// <summary>Those whose text does not plainly bear out a planned or operational stop. An answer could move them.</summary>
    public RowTally Unconfirmed { get; } = new();

    /// <summary>Those that a mark calls planned: they are no breakdowns, whatever the label means.</summary>
    public int MarkedPlanned { get; private set; }

    /// <summary>Those that the plant has marked, as planned or as unplanned.</summary>
    public int Marked { get; private set; }

    /// <summary>Those that speak of a fault, or of a part.</summary>
    public int LikeRepairs { get; private set; }

    /// <summary>Those whose text speaks plainly of a fault or a repair.</summary>
    public int PlainRepairs { get; private set; }

    /// <summary>Those that their text, or another label, calls a repair.</summary>
    public int CalledRepairs { get; private set; }

    /// <summary>The kind that most of them were given.</summary>
    public JobKind Assumed => (JobKind)Array.IndexOf(_ofKind, _ofKind.Max());

    /// <summary>Whether other columns give some rows of the label a kind, which an answer should leave them.</summary>
    public bool SharesItsRows => All.Rows < label.Rows || MarkedPlanned > 0;

    public Stake Stake => new(Failures: Unconfirmed.Rows - MarkedPlanned, DownHours: Unconfirmed.Hours ?? 0);

    public void Add(LogEntry entry, JobKind kind, Ruling ruling, TextKind text, bool isLabelledRepair)
    {
        All.Add(entry);
        _ofKind[(int)kind]++;
        Marked += ruling.Basis == KindBasis.Mark ? 1 : 0;
        LikeRepairs += text.Kind == JobKind.Corrective ? 1 : 0;
        PlainRepairs += text.PlainKind == JobKind.Corrective ? 1 : 0;
        CalledRepairs += text.PlainKind == JobKind.Corrective || isLabelledRepair ? 1 : 0;
        if (kind == JobKind.Corrective || text.PlainKind != kind)
        {
            Unconfirmed.Add(entry);
            MarkedPlanned += ruling.By != label && ruling is { Basis: KindBasis.Mark, Kind: JobKind.Planned } ? 1 : 0;
        }
    }
}
