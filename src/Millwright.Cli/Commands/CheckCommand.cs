using System.CommandLine;
using Millwright.Logs;
using Millwright.Pipeline.Setup;

namespace Millwright.Cli.Commands;

internal sealed class CheckCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var paths = new Argument<string[]>("PIPELINE|FOLDER")
        {
            Description = "A pipeline file, a folder of logs, or log files.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("check", "Explains how the logs are read, and builds nothing.") { paths };
        command.SetAction(call =>
        {
            var source = LogSource.Of(call.GetRequiredValue(paths));
            terminal.Show(source.Diagnostics);
            if (!source.Succeeded)
            {
                return ExitCode.WrongCall;
            }

            var survey = LogReader.Survey(source.Value.Paths, source.Value.Settings.Logs, terminal.Progress);
            Explanation.Write(survey, terminal.Out);
            terminal.Flush();
            terminal.Show(survey.Reading.Diagnostics);
            return ReadingExit.Of(survey.Reading.Value, survey.Reading.Diagnostics);
        });
        return command;
    }
}
