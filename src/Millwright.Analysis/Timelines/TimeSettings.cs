using System.Collections.ObjectModel;
using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>What the pipeline file says of time.</summary>
public sealed record TimeSettings
{
    public Period Period { get; init; }

    /// <summary>The periods of assets that joined or left. The dictionary's comparer decides which spellings match.</summary>
    public IReadOnlyDictionary<string, Period> AssetPeriods { get; init; } = ReadOnlyDictionary<string, Period>.Empty;

    public WorkCalendar Calendar { get; init; } = WorkCalendar.Always;

    /// <summary>A TZDB id; null where times are taken as written.</summary>
    public string? TimeZone { get; init; }
}
