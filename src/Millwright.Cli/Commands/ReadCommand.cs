using System.CommandLine;
using Millwright.Pipeline;
using Millwright.Pipeline.Setup;
using Millwright.Reports;

namespace Millwright.Cli.Commands;

internal sealed class ReadCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var paths = new Argument<string[]>("PATH")
        {
            Description = "Log files or folders. A pipeline file among them gives the settings, and alone gives its log folder too.",
            Arity = ArgumentArity.OneOrMore,
        };
        var command = new Command("read", "Prints the cleaned events as CSV, in order of start.") { paths };
        command.SetAction(call =>
        {
            var source = LogSource.Of(call.GetRequiredValue(paths));
            terminal.Show(source.Diagnostics);
            if (!source.Succeeded)
            {
                return ExitCode.WrongCall;
            }

            var (read, atFault) = Stages.Read(source.Value.Paths, source.Value.Settings, terminal.Progress);
            if (read.Succeeded)
            {
                EntriesCsv.Write(read.Value.Reading.Entries, read.Value.Categories, terminal.Out);
                terminal.Flush();
            }

            terminal.Show(read.Diagnostics);
            return read.Succeeded ? ReadingExit.Of(read.Value.Reading) : ReadingExit.OfFailure(atFault);
        });
        return command;
    }
}
