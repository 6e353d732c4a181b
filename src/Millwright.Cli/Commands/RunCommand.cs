using System.CommandLine;
using Millwright.Pipeline.Publishing;

namespace Millwright.Cli.Commands;

internal sealed class RunCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var runArguments = new RunArguments();
        var strict = new Option<bool>("--strict") { Description = "Exit with 3 on any warning." };
        var ifChanged = new Option<bool>("--if-changed") { Description = "Do nothing if the last run had the same logs and settings." };
        var quiet = new Option<bool>("--quiet") { Description = "Print only warnings, errors and the questions of a provisional run." };
        var command = new Command("run", "Reads the logs and publishes the PDF and the workbook.")
        {
            runArguments.Source, runArguments.Out, strict, ifChanged, quiet,
        };
        command.SetAction(call =>
        {
            var settings = runArguments.Load(call);
            terminal.Show(settings.Diagnostics);
            if (!settings.Succeeded)
            {
                return ExitCode.WrongCall;
            }

            var options = new RunOptions(call.GetValue(strict), call.GetValue(ifChanged));
            var run = new PipelineRun(settings.Value, options, TimeProvider.System, call.GetValue(quiet) ? _ => { } : terminal.Progress);
            return RunSummary.Print(run.Execute(), terminal, call.GetValue(quiet));
        });
        return command;
    }
}
