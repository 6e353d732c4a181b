using Millwright.Core;

namespace Millwright.Logs;

/// <summary>The columns of one end of a job: its date, which may hold the time too, and its clock time; -1 where there is none.</summary>
internal readonly record struct MomentColumns(int Date, int Clock)
{
    public static MomentColumns None { get; } = new(-1, -1);

    public bool Exists => Date >= 0 || Clock >= 0;

    /// <summary>The column to name in a message about the time.</summary>
    public int Main => Clock >= 0 ? Clock : Date;

    public IEnumerable<int> All => new[] { Date, Clock }.Where(column => column >= 0);
}

/// <summary>A column of labels that stay with each job.</summary>
internal readonly record struct TagColumn(int Index, TagRole Role);

/// <summary>Which columns of a table play which role.</summary>
internal sealed record ColumnPlan
{
    public MomentColumns Start { get; init; } = MomentColumns.None;

    /// <summary>Whether the start is when the job was reported, which may be after it was done.</summary>
    public bool StartIsPaperwork { get; init; }

    /// <summary>The dates that stand in for a blank start, the best first.</summary>
    public MomentColumns[] StandIns { get; init; } = [];

    public MomentColumns End { get; init; } = MomentColumns.None;

    public int Duration { get; init; } = -1;

    /// <summary>Whether the end is read only in rows that have no duration.</summary>
    public bool DurationWins { get; init; }

    /// <summary>Whether the start gives a month, and no day.</summary>
    public bool HasMonthsOnly { get; init; }

    public int[] Asset { get; init; } = [];

    /// <summary>The column that gives a name to each asset's code; -1 where there is none.</summary>
    public int Title { get; init; } = -1;

    public int[] Text { get; init; } = [];

    public int[] Category { get; init; } = [];

    public int[] Kind { get; init; } = [];

    public int[] Id { get; init; } = [];

    public int[] Cost { get; init; } = [];

    public TagColumn[] Tags { get; init; } = [];

    /// <summary>Columns that only number the rows.</summary>
    public int[] Counters { get; init; } = [];

    public IEnumerable<int> TimeColumns => Start.All.Concat(End.All);

    /// <summary>Whether its rows have dates, without which a table is no log.</summary>
    public bool IsDated => Start.Date >= 0 || End.Date >= 0;

    public bool TellsDurations => End.Exists || Duration >= 0;

    public IEnumerable<int> Of(ColumnRole role) => role switch
    {
        ColumnRole.Asset => Asset,
        ColumnRole.Start => Start.All,
        ColumnRole.End => End.All,
        ColumnRole.Duration => Duration < 0 ? [] : [Duration],
        ColumnRole.Text => Text,
        ColumnRole.Category => Category,
        ColumnRole.Kind => Kind,
        ColumnRole.Id => Id,
        _ => Cost,
    };

    public bool Uses(int column) => Enum.GetValues<ColumnRole>().Any(role => Of(role).Contains(column));
}
