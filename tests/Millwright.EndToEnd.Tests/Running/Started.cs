using System.Diagnostics;
using System.Text;

namespace Millwright.EndToEnd.Tests;

/// <summary>A real process, for what cannot be shown inside the test's own: kills, signals, limits and empty environments.</summary>
internal sealed class Started : IDisposable
{
    /// <summary>Far more than any wait needs; it only keeps a fault from hanging the tests.</summary>
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(2);

    private readonly Process process;
    private readonly StringBuilder said = new();

    public Started(IReadOnlyList<string> command, bool emptyEnvironment = false)
    {
        var start = new ProcessStartInfo(command[0], command.Skip(1)) { RedirectStandardOutput = true, RedirectStandardError = true };

        // These processes are short-lived, so compiling their code a second time would be wasted. The runtime's double mapping
        // of code is slow too, and counts as a file under `ulimit -f`.
        start.Environment["DOTNET_TC_CallCounting"] = "0";
        start.Environment["DOTNET_EnableWriteXorExecute"] = "0";
        if (emptyEnvironment)
        {
            start.Environment.Clear();
        }

        process = new Process { StartInfo = start };
        process.OutputDataReceived += Hear;
        process.ErrorDataReceived += Hear;
        process.Start();
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public bool HasExited => process.HasExited;

    /// <summary>Standard output and standard error so far.</summary>
    public string Said
    {
        get
        {
            lock (said)
            {
                return said.ToString();
            }
        }
    }

    public static Started Millwright(params string[] arguments) => new([.. Cli.ThisProgram.Command, .. arguments]);

    public int Exit()
    {
        Assert.True(process.WaitForExit(Patience), $"The process did not end. It said: {Said}");
        process.WaitForExit();
        return process.ExitCode;
    }

    public void Await(Func<bool> condition)
    {
        for (var watch = Stopwatch.StartNew(); !condition(); Thread.Sleep(1))
        {
            Assert.True(watch.Elapsed < Patience && (!HasExited || condition()), $"The wait was in vain. The process said: {Said}");
        }
    }

    public void Signal(string name)
    {
        using var kill = new Started(["/bin/sh", "-c", $"kill -s {name} {process.Id}"]);
        Assert.Equal(0, kill.Exit());
    }

    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public void Dispose()
    {
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private void Hear(object sender, DataReceivedEventArgs line)
    {
        lock (said)
        {
            said.Append(line.Data is null ? "" : line.Data + '\n');
        }
    }
}
