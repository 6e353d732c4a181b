namespace Millwright.Core;

/// <summary>What became of every file and row of a log folder.</summary>
/// <param name="Rows">The counts of rows.</param>
/// <param name="Files">Every file that was taken for a log, read or not.</param>
/// <param name="Unused">Every row that is duplicate, filtered or rejected.</param>
public sealed record LogAccount(RowCounts Rows, IReadOnlyList<LogFile> Files, IReadOnlyList<UnusedRow> Unused)
{
    /// <summary>For each asset that the logs know by a code, the name that they or a register give it.</summary>
    public IReadOnlyDictionary<string, string> Titles { get; init; } = new Dictionary<string, string>();

    /// <summary>For each asset that a register lists with its type, that type.</summary>
    public IReadOnlyDictionary<string, string> Types { get; init; } = new Dictionary<string, string>();

    /// <summary>For each asset that a register lists with its line or area, that place.</summary>
    public IReadOnlyDictionary<string, string> Places { get; init; } = new Dictionary<string, string>();
}

/// <summary>Rows by their fate. Headers, the titles above them, blank lines and totals are not rows.</summary>
public readonly record struct RowCounts(int Used, int Duplicate, int Filtered, int Rejected)
{
    /// <summary>All the rows.</summary>
    public int Total => Used + Duplicate + Filtered + Rejected;
}

/// <summary>One file of the log folder.</summary>
/// <param name="Path">Relative to the folder, with forward slashes.</param>
/// <param name="Rows">Its rows.</param>
public sealed record LogFile(string Path, RowCounts Rows)
{
    /// <summary>Why the file, or a sheet of it, could not be used; null where all of it was read.</summary>
    public string? LeftOutBecause { get; init; }

    /// <summary>The months that it covers, each as its first day.</summary>
    public IReadOnlyList<DateOnly> Months { get; init; } = [];

    /// <summary>Where the files are by asset, the asset that this one speaks for; null where it speaks for all.</summary>
    public string? Asset { get; init; }
}

/// <summary>Why a row was not used.</summary>
public enum RowFate
{
    /// <summary>The same job stands elsewhere.</summary>
    Duplicate,

    /// <summary>It is no job, or the pipeline file's <c>keep</c>, <c>drop</c> or <c>period</c> leaves it out.</summary>
    Filtered,

    /// <summary>It could not be read.</summary>
    Rejected,
}

/// <summary>A row that was not used, why, and its cells as they were written.</summary>
public sealed record UnusedRow(Place Place, RowFate Fate, string Reason, string Cells);
