using Millwright.Core;
using Millwright.Logs;
using Millwright.Pipeline;

namespace Millwright.Cli.Commands;

/// <summary>The exit code of a command that only reads the logs: the one that a run on them would give.</summary>
internal static class ReadingExit
{
    public static int Of(LogReading? reading, IEnumerable<Diagnostic> diagnostics) =>
        reading is null ? Stages.IsWrongCall(diagnostics) ? ExitCode.WrongCall : ExitCode.UnusableInput
        : reading.Account.Files.Any(file => file.LeftOutBecause is not null) ? ExitCode.PublishedInPart
        : ExitCode.Done;
}
