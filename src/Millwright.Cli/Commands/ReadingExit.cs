using Millwright.Logs;
using Millwright.Pipeline;

namespace Millwright.Cli.Commands;

/// <summary>The exit code of a command that only reads the logs: the one that a run on them would give.</summary>
internal static class ReadingExit
{
    /// <summary>Where the stages failed.</summary>
    public static int OfFailure(InputKind? atFault) => atFault == InputKind.Settings ? ExitCode.WrongCall : ExitCode.UnusableInput;

    /// <summary>Where the settings were good. The reading is null if the logs could not be read.</summary>
    public static int Of(LogReading? reading)
    {
        if (reading is null)
        {
            return ExitCode.UnusableInput;
        }

        var leftOutFile = reading.Account.Files.Any(file => file.LeftOutBecause is not null);
        return leftOutFile ? ExitCode.PublishedInPart : ExitCode.Done;
    }
}
