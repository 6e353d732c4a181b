using Millwright.Core;

namespace Millwright.Pipeline;

/// <summary>The two kinds of input that can stop a stage. They have different exit codes.</summary>
public enum InputKind
{
    /// <summary>What the user told us: the call, the pipeline file, a model, or a workbook of theirs.</summary>
    Settings,

    /// <summary>The logs, or the timeline that they make.</summary>
    Logs,
}

/// <summary>What some stages gave.</summary>
/// <param name="Outcome">The result, with the diagnostics of all the stages that ran.</param>
/// <param name="AtFault">The input of the stage that failed; null where none did.</param>
public sealed record StageResult<T>(Outcome<T> Outcome, InputKind? AtFault)
    where T : class;
