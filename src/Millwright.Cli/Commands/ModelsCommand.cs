using System.CommandLine;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Cli.Commands;

internal sealed class ModelsCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var name = new Argument<string?>("NAME") { Description = "The model whose file to print.", Arity = ArgumentArity.ZeroOrOne };
        var command = new Command("models", "Lists the library of published models, or prints one as a file to edit.") { name };
        command.SetAction(call => call.GetValue(name) is { } wanted ? Print(wanted, terminal) : List(terminal));
        return command;
    }

    private static int List(Terminal terminal)
    {
        AlignedColumns.Print(terminal.Out, ModelLibrary.Names.Select(name =>
        {
            var file = ModelFile.Parse(ModelLibrary.Text(name) ?? "").OrThrow();

            // A library file cites its paper as: Authors, "Title", journal.
            var authors = file.Source?.Split(", \"")[0] ?? "";
            return new[] { name, file.Build().OrThrow().Name, authors };
        }));
        return ExitCode.Done;
    }

    private static int Print(string name, Terminal terminal)
    {
        if (ModelLibrary.Text(name) is not { } text)
        {
            terminal.Show([new Diagnostic(
                "MW300", Severity.Error, $"The library has no model \"{name}\".", $"It has {string.Join(", ", ModelLibrary.Names)}.")]);
            return ExitCode.WrongCall;
        }

        terminal.Out.Write(text);
        return ExitCode.Done;
    }
}
