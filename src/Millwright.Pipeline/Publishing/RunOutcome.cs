using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>How a run ended.</summary>
public enum RunStatus
{
    Published,

    /// <summary>A file was left out, or <c>latest/</c> could not be replaced; or, in a strict run, there was a warning.</summary>
    PublishedInPart,

    /// <summary>The last run had the same inputs, and another was not wanted.</summary>
    Unchanged,

    UnusableInput,

    WrongSettings,

    /// <summary>The reports folder is full or cannot be written.</summary>
    Unwritable,

    Locked,
}

/// <summary>What a run did.</summary>
public sealed record RunOutcome(RunStatus Status, IReadOnlyList<Diagnostic> Diagnostics)
{
    /// <summary>What was published; null where nothing new was.</summary>
    public Results? Results { get; init; }

    /// <summary>Where the run was refused, the questions that keep rows from being read.</summary>
    public OpenQuestions Blocking { get; init; } = OpenQuestions.None;

    /// <summary>False for a run on a bare folder, which has no file yet to put an answer in.</summary>
    public bool HasPipelineFile { get; init; }

    /// <summary>The folder that holds the newest reports; null where the run failed.</summary>
    public string? Folder { get; init; }

    /// <summary>Whether the newest reports are still waiting to get into <c>latest/</c>.</summary>
    public bool LatestIsBehind => Diagnostics.Any(diagnostic => diagnostic.Code == RunDiagnostics.LatestNotReplacedCode);
}

/// <summary>How to run.</summary>
/// <param name="Strict">Whether any warning makes the run count as published in part.</param>
/// <param name="IfChanged">Whether to do nothing where the last run had the same inputs.</param>
public sealed record RunOptions(bool Strict = false, bool IfChanged = false);
