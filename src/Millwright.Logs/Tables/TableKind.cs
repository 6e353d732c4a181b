namespace Millwright.Logs;

/// <summary>What a table is. Only a log gives jobs.</summary>
internal enum TableKind
{
    Log,

    /// <summary>One row for each machine.</summary>
    Register,

    /// <summary>Readings of running hours or distance.</summary>
    Meter,

    /// <summary>Statuses or comments on another table's job numbers.</summary>
    Trail,

    /// <summary>Jobs of another table again, picked out or rearranged.</summary>
    Copy,

    /// <summary>Figures for each hour, day, week or month. Totals of downtime serve as a log where there is no other.</summary>
    Totals,

    Summary,

    /// <summary>Work that is planned, and not yet done.</summary>
    Schedule,

    /// <summary>Dated rows of other things, such as output or stock.</summary>
    Other,
}

/// <summary>What one table was taken for.</summary>
/// <param name="Table">The table.</param>
/// <param name="Settled">How its template is read.</param>
/// <param name="AsLog">The evidence that it is a log.</param>
/// <param name="Rival">The likeliest other kind.</param>
/// <param name="AsRival">The evidence for that.</param>
internal sealed record TableVerdict(Table Table, Settled Settled, Evidence AsLog, TableKind Rival, Evidence AsRival)
{
    /// <summary>Whether its rows are read as jobs.</summary>
    public bool IsUsed { get; init; } = AsLog.Score >= AsRival.Score;

    /// <summary>Whether the pipeline file says to use it or to skip it.</summary>
    public bool IsNamed { get; init; }

    public Interpretation Chosen => Settled.Chosen;

    /// <summary>Above zero where it is more likely a log than not.</summary>
    public int Lead => AsLog.Score - AsRival.Score;

    /// <summary>The rival kind, in words that follow "looks like".</summary>
    public string RivalInWords => Rival switch
    {
        TableKind.Register => "a list of equipment",
        TableKind.Meter => "meter readings",
        TableKind.Trail => "notes on the jobs of another table",
        TableKind.Copy => "a copy of another table",
        TableKind.Totals => "totals for each period",
        TableKind.Summary => "a summary",
        TableKind.Schedule => "a schedule",
        _ => "a table of other things than stops",
    };
}
