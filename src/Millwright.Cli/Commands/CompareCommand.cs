using System.CommandLine;
using Millwright.Analysis;
using Millwright.Reports;

namespace Millwright.Cli.Commands;

internal sealed class CompareCommand : ICommand
{
    private readonly SolveArguments _shared = new();
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON." };
    private readonly Argument<string[]> _names = new("MODEL")
    {
        Description = "Model files, or names of library models.",
        Arity = ArgumentArity.OneOrMore,
    };
    private readonly Option<string> _output = new("--out")
    {
        Description = "A folder for comparison.pdf and comparison.xlsx, with charts and state diagrams; or one .pdf or .xlsx file.",
        HelpName = "DIR",
        CustomParser = result => result.Tokens[0].Value is var path && !string.IsNullOrWhiteSpace(path)
            ? path
            : OptionText.Refuse<string>(result, path, "a path"),
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("compare", "Sets models side by side.") { _names, _output, _json };
        _shared.AddTo(command);
        command.SetAction(call => Run(call, terminal));
        return command;
    }

    private static void Write(string path, ModelComparison comparison, Terminal terminal)
    {
        var isFile = OutputFile.Is(path, ".pdf") || OutputFile.Is(path, ".xlsx");
        string[] files = isFile ? [path] : [Path.Combine(path, "comparison.pdf"), Path.Combine(path, "comparison.xlsx")];
        foreach (var file in files)
        {
            if (OutputFile.Is(file, ".pdf"))
            {
                OutputFile.Write(file, terminal, stream => terminal.Show(ComparisonPdf.Write(comparison, stream)));
            }
            else
            {
                OutputFile.Write(file, terminal, stream => ComparisonWorkbook.Write(comparison, stream));
            }
        }
    }

    private int Run(ParseResult call, Terminal terminal)
    {
        var compared = ModelComparison.Of(call.GetRequiredValue(_names), _shared.Settings(call), _shared.Options(call));
        terminal.Show(compared.Diagnostics);
        if (!compared.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        if (call.GetValue(_json))
        {
            ModelJson.Print(terminal.Out, ModelJson.Of(compared.Value));
        }
        else
        {
            SolutionText.Print(terminal.Out, compared.Value, call.GetRequiredValue(_names));
        }

        if (call.GetValue(_output) is { } path)
        {
            Write(path, compared.Value, terminal);
        }

        return ExitCode.Done;
    }
}
