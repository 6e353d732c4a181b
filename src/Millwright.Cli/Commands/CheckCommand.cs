using System.CommandLine;
using Millwright.Analysis;
using Millwright.Pipeline;
using Millwright.Pipeline.Setup;
using Millwright.Reports;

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
        var json = new Option<bool>("--json") { Description = "Print the open questions, the rows and the diagnostics as JSON." };
        var command = new Command("check", "Explains how the logs are read and what they leave open, and builds nothing.") { paths, json };
        command.SetAction(call => Check(call.GetRequiredValue(paths), call.GetValue(json), terminal));
        return command;
    }

    private static int Check(string[] paths, bool asJson, Terminal terminal)
    {
        var source = LogSource.Of(paths);
        terminal.Show(source.Diagnostics);
        if (!source.Succeeded)
        {
            if (asJson)
            {
                terminal.Out.WriteLine(ResultsJson.OfCheck(OpenQuestions.None, null, source.Diagnostics));
            }

            return ExitCode.WrongCall;
        }

        var inquiry = Stages.Check(source.Value.Paths, source.Value.Settings, terminal.Progress);
        var reading = inquiry.Survey.Reading;
        if (asJson)
        {
            terminal.Out.WriteLine(
                ResultsJson.OfCheck(inquiry.Questions, reading.Value?.Account, [.. source.Diagnostics, .. reading.Diagnostics]));
        }
        else
        {
            Explanation.Write(inquiry.Survey, terminal.Out);
            Terminal.Say(terminal.Out, inquiry.QuestionLines(hasPipelineFile: source.Value.Settings.File is not null));
        }

        terminal.Flush();
        terminal.Show(reading.Diagnostics);
        return ReadingExit.Of(reading.Value);
    }
}
