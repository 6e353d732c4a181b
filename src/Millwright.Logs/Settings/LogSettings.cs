using Millwright.Core;

namespace Millwright.Logs;

/// <summary>What the pipeline file says about the logs. The defaults leave everything to be found.</summary>
public sealed record LogSettings
{
    /// <summary>The headers to use for some roles; the other roles are still found.</summary>
    public IReadOnlyDictionary<ColumnRole, IReadOnlyList<string>> Columns { get; init; } =
        new Dictionary<ColumnRole, IReadOnlyList<string>>();

    /// <summary>The headers that must not be given some role.</summary>
    public IReadOnlyDictionary<ColumnRole, IReadOnlyList<string>> Never { get; init; } =
        new Dictionary<ColumnRole, IReadOnlyList<string>>();

    /// <summary>The sheets or files that are logs, whatever they look like.</summary>
    public IReadOnlyList<string> Use { get; init; } = [];

    /// <summary>The sheets or files that are no logs.</summary>
    public IReadOnlyList<string> Skip { get; init; } = [];

    /// <summary>What a blank date means in a row that has no time of day; null leaves it to be found.</summary>
    public BlankDates? BlankDates { get; init; }

    /// <summary>How long a job takes that has dates alone and ends on its first day; null takes half a day, and asks.</summary>
    public double? SameDayHours { get; init; }

    /// <summary>The order of day and month, for columns that do not show it.</summary>
    public DateOrder? Dates { get; init; }

    /// <summary>The unit of bare numbers, for columns whose header and times do not show it.</summary>
    public DurationUnit? DurationUnit { get; init; }

    /// <summary>The plant's zone as a TZDB id; null takes times as written.</summary>
    public string? TimeZone { get; init; }

    /// <summary>By header, the values of which a row must have one.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Keep { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>By header, the values that leave a row out.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Drop { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>By the name to show, an asset's other spellings.</summary>
    public IReadOnlyDictionary<string, IReadOnlyList<string>> Aliases { get; init; } = new Dictionary<string, IReadOnlyList<string>>();

    /// <summary>Rows wholly outside it are filtered.</summary>
    public Period Period { get; init; }

    /// <summary>The periods of assets that joined or left; an open end is that of <see cref="Period"/>.</summary>
    public IReadOnlyDictionary<string, Period> AssetPeriods { get; init; } = new Dictionary<string, Period>();

    /// <summary>Whether a word is a known category label.</summary>
    public Func<string, bool> IsCategory { get; init; } = _ => false;

    /// <summary>The kind of job that a word of a kind column stands for, if it is known.</summary>
    public Func<string, JobKind?> KindOf { get; init; } = _ => null;

    /// <summary>Full paths of files and folders that are no logs: the reports, the policies and the corrections.</summary>
    public IReadOnlyList<string> PassOver { get; init; } = [];
}
