namespace Millwright.Core;

/// <summary>One job, as a row of a log gave it.</summary>
/// <remarks>
/// A time's clock part is the plant's wall clock, and its offset makes differences true hours. The offset is
/// zero where the log gives none and no time zone is set.
/// </remarks>
public sealed record LogEntry
{
    /// <summary>The <see cref="Asset"/> of rows that name none, in a log whose other rows do. Such rows are not one machine.</summary>
    public const string NoAsset = "(no asset named)";

    /// <summary>The asset, in the one spelling that is shown for it.</summary>
    public required string Asset { get; init; }

    /// <summary>When the job began; midnight where <see cref="HasTimeOfDay"/> is false.</summary>
    public required DateTimeOffset Start { get; init; }

    /// <summary>The logged end, or the start plus the logged duration; null where the log gives neither.</summary>
    public DateTimeOffset? End { get; init; }

    /// <summary>False where the log gives the date alone, so that the job cannot be said to overlap another.</summary>
    public bool HasTimeOfDay { get; init; } = true;

    /// <summary>
    /// True where <see cref="End"/> was worked out from a logged duration, and false where the log gave the end.
    /// </summary>
    public bool EndIsFromDuration { get; init; }

    /// <summary>True where the log gives only the month. <see cref="Start"/> is then its first day, and the job gives no life.</summary>
    public bool HasMonthOnly { get; init; }

    /// <summary>
    /// True where the log gives dates alone, and the job ended on its first day. It took between 0 and 24 hours, and
    /// <see cref="End"/> is an estimate.
    /// </summary>
    public bool EndIsEstimated { get; init; }

    /// <summary>The technician's words; empty where there are none.</summary>
    public string Text { get; init; } = "";

    /// <summary>The log's own category label, as written.</summary>
    public string? Label { get; init; }

    /// <summary>What the log's kind column says, as written.</summary>
    public string? KindLabel { get; init; }

    /// <summary>What the log's other columns of labels say. Rows that say the same share one list.</summary>
    public IReadOnlyList<Tag> Tags { get; init; } = [];

    /// <summary>The log's own job number.</summary>
    public string? JobNumber { get; init; }

    /// <summary>What the job cost, in the plant's currency.</summary>
    public double? Cost { get; init; }

    /// <summary>The file, relative to the log folder and with forward slashes.</summary>
    public string File { get; init; } = "";

    /// <summary>The sheet; null in a file that has none.</summary>
    public string? Sheet { get; init; }

    /// <summary>The row, as Excel numbers it.</summary>
    public int Row { get; init; }

    /// <summary>Clock hours from start to end.</summary>
    public double? Hours => (End - Start)?.TotalHours;

    /// <summary>The file, sheet and row.</summary>
    public Place Place => new(File, Sheet, Row);
}
