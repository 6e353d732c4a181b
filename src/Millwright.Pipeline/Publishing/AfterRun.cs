using System.ComponentModel;
using System.Diagnostics;
using System.Text.RegularExpressions;
using Millwright.Core;

namespace Millwright.Pipeline.Publishing;

/// <summary>Calls the pipeline file's <c>after-run</c> command. No shell is involved: each item of the list is one argument.</summary>
/// <param name="Command">The program, then its arguments.</param>
/// <param name="WorkingFolder">The pipeline file's folder.</param>
/// <param name="Limit">How long it may take, so that a hung mail server cannot hold the lock for ever.</param>
internal sealed record AfterRun(IReadOnlyList<string> Command, string WorkingFolder, TimeSpan Limit)
{
    public static readonly TimeSpan DefaultLimit = TimeSpan.FromMinutes(10);

    private const int MostLines = 200;

    /// <summary>Runs it on the reports in a folder, and passes on what it prints.</summary>
    public IReadOnlyList<Diagnostic> Call(string runFolder, Action<string> printed, CancellationToken stop)
    {
        using var process = new Process { StartInfo = StartInfo(runFolder) };
        var lines = 0;
        string? lastLine = null;
        DataReceivedEventHandler heard = (_, line) =>
        {
            if (!string.IsNullOrWhiteSpace(line.Data) && Interlocked.Increment(ref lines) <= MostLines)
            {
                printed(lastLine = line.Data);
            }
        };
        process.OutputDataReceived += heard;
        process.ErrorDataReceived += heard;
        try
        {
            process.Start();
        }
        catch (Win32Exception error)
        {
            return [RunDiagnostics.AfterRunFailed(
                Command[0], $"cannot be started: {new Win32Exception(error.NativeErrorCode).Message.TrimEnd('.')}")];
        }

        process.StandardInput.Close();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        using var stopping = stop.Register(() => process.Kill(entireProcessTree: true));
        if (!process.WaitForExit(Limit))
        {
            process.Kill(entireProcessTree: true);
            return [RunDiagnostics.AfterRunFailed(Command[0], $"was stopped after {Limit.TotalMinutes:0.##} minutes")];
        }

        // Its last lines may still be on their way; but a child that it left behind may keep the pipes open for ever.
        _ = process.WaitForExitAsync(CancellationToken.None).Wait(TimeSpan.FromSeconds(2), CancellationToken.None);
        var said = lastLine is null ? "" : $", saying \"{lastLine}\"";
        return process.ExitCode == 0 ? [] : [RunDiagnostics.AfterRunFailed(Command[0], $"ended with exit code {process.ExitCode}{said}")];
    }

    private ProcessStartInfo StartInfo(string runFolder)
    {
        var places = new Dictionary<string, string>
        {
            ["pdf"] = Path.Combine(runFolder, ReportsFolder.Pdf),
            ["workbook"] = Path.Combine(runFolder, ReportsFolder.Workbook),
            ["events"] = Path.Combine(runFolder, ReportsFolder.Events),
            ["results"] = Path.Combine(runFolder, ReportsFolder.Results),
            ["folder"] = runFolder,
        };
        var program = Path.GetFileName(Command[0]) == Command[0] ? Command[0] : Path.GetFullPath(Command[0], WorkingFolder);
        var arguments = Command.Skip(1).Select(
            argument => Regex.Replace(argument, @"\{([a-z]+)\}", name => places.GetValueOrDefault(name.Groups[1].Value, name.Value)));
        var start = new ProcessStartInfo(program, arguments)
        {
            WorkingDirectory = WorkingFolder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var (name, path) in places)
        {
            start.Environment[$"MILLWRIGHT_{name.ToUpperInvariant()}"] = path;
        }

        return start;
    }
}
