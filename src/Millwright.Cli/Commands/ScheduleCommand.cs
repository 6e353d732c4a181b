using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using Millwright.Core;
using Millwright.Pipeline;
using Millwright.Pipeline.Nightly;

namespace Millwright.Cli.Commands;

internal sealed class ScheduleCommand : ICommand
{
    private static readonly TimeOnly DefaultTime = new(2, 0);

    private readonly RunArguments _runArguments = new();
    private readonly Option<TimeOnly> _at =
        new("--at") { HelpName = "HH:MM", Description = "The local time of day. Default: 02:00.", CustomParser = Time };
    private readonly Option<bool> _install = new("--install") { Description = "Install the schedule, and not only print it." };
    private readonly Option<bool> _remove = new("--remove") { Description = "Remove the schedule." };
    private readonly Option<bool> _ifChanged = new("--if-changed") { Description = "Skip the nights on which nothing has changed." };
    private readonly Option<string> _with = new("--with") { Description = "The scheduler. Default: the one that this machine runs." };
    private readonly Option<string> _into = new("--into")
    {
        HelpName = "DIR",
        Description = "Install into, or remove from, this folder, and leave the system's scheduler alone.",
    };

    public Command Build(Terminal terminal)
    {
        _with.AcceptOnlyFromAmong("systemd", "cron", "windows");
        var command = new Command("schedule", "Has systemd, cron or Task Scheduler rebuild the reports each night.")
        {
            _runArguments.Source, _at, _install, _remove, _runArguments.Out, _ifChanged, _with, _into,
        };
        command.Validators.Add(given =>
        {
            var actions = new[] { _install, _remove }.Count(option => given.GetResult(option) is { Implicit: false });
            if (actions > 1 || (actions == 0 && given.GetResult(_into) is not null))
            {
                given.AddError("Give one of --install and --remove.");
            }
        });
        command.SetAction(call =>
        {
            var kind = call.GetValue(_with) is { } named ? Enum.Parse<SchedulerKind>(named, ignoreCase: true) : Scheduler.Native;
            var folder = call.GetValue(_into) is { } given ? Path.GetFullPath(given, Environment.CurrentDirectory) : null;
            var scheduler = Scheduler.Of(kind, folder);
            var name = NightlyJob.NameFor(call.GetRequiredValue(_runArguments.Source));
            return call.GetValue(_remove) ? Print(scheduler.Remove(name), terminal) : Schedule(call, scheduler, name, terminal);
        });
        return command;
    }

    private int Schedule(ParseResult call, Scheduler scheduler, string name, Terminal terminal)
    {
        var settings = _runArguments.Load(call);
        terminal.Show(settings.Diagnostics);
        if (!settings.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        if (settings.Value.File is null && !Path.Exists(settings.Value.LogFolder))
        {
            terminal.Error.WriteLine($"There is no pipeline file or folder at {settings.Value.LogFolder}.");
            return ExitCode.WrongCall;
        }

        var time = call.GetResult(_at) is null ? DefaultTime : call.GetValue(_at);
        var job = new NightlyJob(name, time, [.. ThisProgram.Command, .. RunCall(call, settings.Value)], ThisProgram.DotnetRoot);
        var exit = Print(call.GetValue(_install) ? scheduler.Install(job) : scheduler.Describe(job), terminal);
        if (exit == ExitCode.Done)
        {
            terminal.Error.WriteLine(call.GetValue(_install) ? scheduler.Caution : "Nothing was installed: add --install.");
        }

        return exit;
    }

    private List<string> RunCall(ParseResult call, PipelineSettings settings)
    {
        // The default reports folder depends on the working folder, which a scheduler does not keep, so it is written out.
        // A folder that the pipeline file names is left to that file.
        var isDefaultFolder = Path.GetDirectoryName(settings.ReportsFolder) == Path.GetFullPath("reports");
        string[] folder = call.GetValue(_runArguments.Out) is not null || isDefaultFolder ? ["--out", settings.ReportsFolder] : [];
        string[] when = call.GetValue(_ifChanged) ? ["--if-changed"] : [];
        return ["run", settings.File ?? settings.LogFolder, .. folder, .. when, "--quiet"];
    }

    private static int Print(Outcome<string> outcome, Terminal terminal)
    {
        terminal.Show(outcome.Diagnostics);
        if (outcome.Succeeded)
        {
            terminal.Out.WriteLine(outcome.Value);
            terminal.Flush();
        }

        return outcome.Succeeded ? ExitCode.Done : ExitCode.UnusableInput;
    }

    private static TimeOnly Time(ArgumentResult given)
    {
        if (!TimeOnly.TryParseExact(given.Tokens[0].Value, "H:mm", null, DateTimeStyles.AllowWhiteSpaces, out var time))
        {
            given.AddError($"--at is \"{given.Tokens[0].Value}\". Give a time from 00:00 to 23:59, such as 02:00.");
        }

        return time;
    }
}
