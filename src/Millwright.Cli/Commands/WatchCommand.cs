using System.CommandLine;
using System.Globalization;
using System.Runtime.InteropServices;
using Millwright.Pipeline;
using Millwright.Pipeline.Nightly;
using Millwright.Pipeline.Publishing;

namespace Millwright.Cli.Commands;

internal sealed class WatchCommand : ICommand
{
    // Looking more often would keep a core busy. Less often than daily is a job for `schedule`.
    private const double FewestSeconds = 0.05;
    private const double MostSeconds = 86_400;

    /// <summary>How long a run under way gets to reach a step's end. Leaving sooner is as safe as any kill.</summary>
    private static readonly TimeSpan Grace = TimeSpan.FromSeconds(5);

    public Command Build(Terminal terminal)
    {
        var runArguments = new RunArguments();
        var poll = Seconds("--poll", 2, "How often to look at the files.");
        var settle = Seconds("--settle", 10, "How long they must stay as they are before they are read.");
        var command = new Command("watch", "Rebuilds the reports whenever a log arrives or changes.")
        {
            runArguments.Source, runArguments.Out, poll, settle,
        };
        command.SetAction(call =>
        {
            var loaded = runArguments.Load(call);
            terminal.Show(loaded.Diagnostics);
            if (!loaded.Succeeded)
            {
                return ExitCode.WrongCall;
            }

            using var stopping = new CancellationTokenSource();
            var stop = stopping.Token;
            using var interrupt = StopOn(PosixSignal.SIGINT, stopping);
            using var terminate = StopOn(PosixSignal.SIGTERM, stopping);
            RunOutcome Run(PipelineSettings settings) =>
                new PipelineRun(settings, new RunOptions(IfChanged: true), TimeProvider.System, terminal.Progress).Execute(stop);

            var settleTime = TimeSpan.FromSeconds(call.GetValue(settle));
            var pollTime = TimeSpan.FromSeconds(call.GetValue(poll));
            var watcher = new Watcher(loaded.Value, () => runArguments.Load(call), settleTime, TimeProvider.System, Run);
            terminal.Error.WriteLine($"Watching {loaded.Value.LogFolder}. Press Ctrl+C to stop.");
            var watching = new Thread(() => Watch(watcher, pollTime, terminal, stop)) { IsBackground = true };
            watching.Start();
            stop.WaitHandle.WaitOne();
            watching.Join(Grace);
            terminal.Error.WriteLine("Stopped.");
            return ExitCode.Done;
        });
        return command;
    }

    private static void Watch(Watcher watcher, TimeSpan poll, Terminal terminal, CancellationToken stop)
    {
        do
        {
            CommandLine.Guarded(terminal, () =>
            {
                try
                {
                    return watcher.Poll() is { } outcome ? Report(outcome, terminal) : ExitCode.Done;
                }
                catch (OperationCanceledException) when (stop.IsCancellationRequested)
                {
                    return ExitCode.Done;
                }
            });
        }
        while (!stop.IsCancellationRequested && !stop.WaitHandle.WaitOne(poll));
    }

    private static int Report(RunOutcome outcome, Terminal terminal)
    {
        var exit = RunSummary.Print(outcome, terminal);
        var failed = outcome.Folder is null ? "Nothing was published. " : "";
        terminal.Error.WriteLine($"{TimeProvider.System.GetLocalNow():yyyy-MM-dd HH:mm:ss} {failed}Watching.");
        return exit;
    }

    private static PosixSignalRegistration StopOn(PosixSignal signal, CancellationTokenSource stopping) =>
        PosixSignalRegistration.Create(signal, context =>
        {
            // A second signal ends the process at once.
            context.Cancel = !stopping.IsCancellationRequested;
            stopping.Cancel();
        });

    private static Option<double> Seconds(string name, double usual, string description) => new(name)
    {
        HelpName = "SECONDS",
        Description = description,
        DefaultValueFactory = _ => usual,
        CustomParser = given =>
        {
            var isNumber = double.TryParse(given.Tokens[0].Value, NumberStyles.Float, null, out var seconds);
            if (!isNumber || seconds is not (>= FewestSeconds and <= MostSeconds))
            {
                given.AddError($"{name} is \"{given.Tokens[0].Value}\". Give a number of seconds from {FewestSeconds} to {MostSeconds}.");
            }

            return seconds;
        },
    };
}
