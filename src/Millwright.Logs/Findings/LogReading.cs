using Millwright.Core;

namespace Millwright.Logs;

/// <summary>What the logs hold, and how they were read.</summary>
/// <param name="Entries">The used rows, in order of start.</param>
/// <param name="Account">What became of every file and row.</param>
public sealed record LogReading(IReadOnlyList<LogEntry> Entries, LogAccount Account)
{
    /// <summary>What the logs leave open, in no order.</summary>
    public IReadOnlyList<Question> Questions { get; init; } = [];
}
