namespace Millwright.Logs;

/// <summary>One way to fill one role, and the evidence for it.</summary>
/// <param name="Role">The role.</param>
/// <param name="Columns">Its columns; none where the role stays empty.</param>
/// <param name="Evidence">What the columns show by themselves.</param>
internal sealed record Candidate(ColumnRole Role, int[] Columns, Evidence Evidence)
{
    /// <summary>For a start or an end, which column is the date and which the time.</summary>
    public MomentColumns Moment { get; init; } = MomentColumns.None;

    /// <summary>For a start or an end, whose time it is.</summary>
    public Standing Standing { get; init; }

    public int Score => Evidence.Score;

    public bool IsNone => Columns.Length == 0;

    public bool IsNamed => Evidence.Has(Clues.Named);

    public static Candidate None(ColumnRole role) => new(role, [], new Evidence());

    public static Candidate Named(ColumnRole role, int[] columns) => new(role, columns, new Evidence().Add(Clues.Named));

    public static Candidate Of(ColumnRole role, MomentColumns moment, Evidence evidence) =>
        new(role, [.. moment.All], evidence) { Moment = moment };
}
