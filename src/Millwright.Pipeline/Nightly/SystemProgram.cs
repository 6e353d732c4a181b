using System.ComponentModel;
using System.Diagnostics;
using System.Text;

namespace Millwright.Pipeline.Nightly;

/// <summary>What a program said. Each character of <paramref name="Out"/> is one byte, so a crontab in any encoding survives.</summary>
internal sealed record ProgramResult(int Exit, string Out, string Error);

/// <summary>Calls the scheduler's own program: <c>systemctl</c>, <c>crontab</c> or <c>schtasks</c>.</summary>
internal static class SystemProgram
{
    private static readonly TimeSpan Limit = TimeSpan.FromMinutes(1);

    /// <exception cref="IOException">It is not installed, or does not answer.</exception>
    public static ProgramResult Call(string[] command)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.Latin1,
            Environment = { ["LC_ALL"] = "C" },
        };
        using var process = new Process { StartInfo = start };
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            throw new IOException($"{command[0]} cannot be started: {new Win32Exception(error.NativeErrorCode).Message}", error);
        }

        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        if (!process.WaitForExit(Limit))
        {
            process.Kill();
            throw new IOException($"{command[0]} did not answer within a minute");
        }

        return new ProgramResult(process.ExitCode, output.Result, errors.Result);
    }
}
