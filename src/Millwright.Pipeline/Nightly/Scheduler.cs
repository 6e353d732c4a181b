using Millwright.Core;
using Millwright.Pipeline.Publishing;

namespace Millwright.Pipeline.Nightly;

public enum SchedulerKind
{
    Systemd,
    Cron,
    Windows,
}

/// <summary>One of the systems' schedulers. Millwright has none of its own.</summary>
public abstract class Scheduler
{
    private protected Scheduler(string? folder, Func<string[], ProgramResult> call) => (Folder, Call) = (folder, call);

    /// <summary>The scheduler that this machine runs.</summary>
    public static SchedulerKind Native
    {
        get
        {
            if (OperatingSystem.IsWindows())
            {
                return SchedulerKind.Windows;
            }

            return Directory.Exists("/run/systemd/system") ? SchedulerKind.Systemd : SchedulerKind.Cron;
        }
    }

    /// <summary>What the user must know for the job to run with nobody there.</summary>
    public abstract string Caution { get; }

    /// <summary>Where the files go instead, with the system's scheduler left alone; null for the real thing.</summary>
    private protected string? Folder { get; }

    private protected Func<string[], ProgramResult> Call { get; }

    /// <param name="kind">Which scheduler.</param>
    /// <param name="folder">A folder to install into and remove from, leaving the system's scheduler alone.</param>
    public static Scheduler Of(SchedulerKind kind, string? folder) => Of(kind, folder, SystemProgram.Call);

    /// <summary>What would be installed.</summary>
    public Outcome<string> Describe(NightlyJob job) => Checked(job, () => Text(job));

    /// <summary>Installs the job, in place of any of its name, and says where.</summary>
    public Outcome<string> Install(NightlyJob job) =>
        Checked(job, () => $"Scheduled {job.Name} for {job.At:HH:mm} every day, in {Add(job)}.");

    /// <summary>Removes the job and nothing else, and says whether it was there.</summary>
    public Outcome<string> Remove(string name) => Attempt(() => Delete(name) ? $"Removed {name}." : $"{name} was not scheduled.");

    internal static Scheduler Of(SchedulerKind kind, string? folder, Func<string[], ProgramResult> call) => kind switch
    {
        SchedulerKind.Systemd => new SystemdScheduler(folder, call),
        SchedulerKind.Cron => new CronScheduler(folder, call),
        _ => new WindowsScheduler(folder, call),
    };

    private protected abstract string Text(NightlyJob job);

    /// <returns>Where it now stands.</returns>
    private protected abstract string Add(NightlyJob job);

    private protected abstract bool Delete(string name);

    /// <summary>Why this scheduler cannot hold the job; null where it can.</summary>
    private protected virtual string? Obstacle(NightlyJob job) =>
        job.Command.Append(job.DotnetRoot ?? "").FirstOrDefault(word => word.Any(char.IsControl)) is { } word
            ? $"the path \"{word.ReplaceLineEndings(@"\n")}\" holds a line break or another control character"
            : null;

    private protected void CallOrThrow(params string[] command)
    {
        if (Call(command) is { Exit: not 0 } result)
        {
            throw Refusal(command, result);
        }
    }

    private protected static IOException Refusal(string[] command, ProgramResult result) =>
        new($"`{string.Join(' ', command)}` ended with exit code {result.Exit}: {result.Error.Trim()}");

    /// <summary>Hands the scheduler's program a temporary file.</summary>
    private protected static void WithFile(byte[] bytes, Action<string> use)
    {
        var path = Path.GetTempFileName();
        try
        {
            File.WriteAllBytes(path, bytes);
            use(path);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private Outcome<string> Checked(NightlyJob job, Func<string> act)
    {
        if (Obstacle(job) is not { } obstacle)
        {
            return Attempt(act);
        }

        var refusal = new Diagnostic("MW920", Severity.Error, $"This cannot be scheduled: {obstacle}.", "Rename or move the folder.");
        return Outcome.Failure<string>(refusal);
    }

    private static Outcome<string> Attempt(Func<string> act)
    {
        try
        {
            return Outcome.Success(act());
        }
        catch (Exception error) when (Disk.IsFault(error))
        {
            return Outcome.Failure<string>(new Diagnostic(
                "MW921", Severity.Error, $"The schedule cannot be changed: {RunDiagnostics.Cause(error)}.",
                "Choose another scheduler with --with, or leave out --install to print what an administrator can install."));
        }
    }
}
