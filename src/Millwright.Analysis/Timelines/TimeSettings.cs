using System.Collections.ObjectModel;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What the pipeline file says of time.</summary>
public sealed record TimeSettings
{
    public Period Period { get; init; }

    /// <summary>The periods of assets that joined or left. The dictionary's comparer decides which spellings match.</summary>
    public IReadOnlyDictionary<string, Period> AssetPeriods { get; init; } = ReadOnlyDictionary<string, Period>.Empty;

    /// <summary>What the user says of the plant's empty months.</summary>
    public DeclaredMonths Months { get; init; } = DeclaredMonths.None;

    /// <summary>The same for single assets. The dictionary's comparer decides which spellings match.</summary>
    public IReadOnlyDictionary<string, DeclaredMonths> AssetMonths { get; init; } = ReadOnlyDictionary<string, DeclaredMonths>.Empty;

    /// <summary>
    /// A job that takes longer was left open, and counts as one with no end. Infinite for "any"; null where the user has not said.
    /// </summary>
    public double? LongestStopHours { get; init; }

    public WorkCalendar Calendar { get; init; } = WorkCalendar.Always;

    /// <summary>A TZDB id; null where times are taken as written.</summary>
    public string? TimeZone { get; init; }
}

/// <summary>Months that have no job, each as its first day.</summary>
/// <param name="Logged">A log was kept and nothing stopped, so they count as running.</param>
/// <param name="Unlogged">No log was kept, so they are left out.</param>
public sealed record DeclaredMonths(IReadOnlyList<DateOnly> Logged, IReadOnlyList<DateOnly> Unlogged)
{
    public static DeclaredMonths None { get; } = new([], []);
}
