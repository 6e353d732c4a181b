using System.CommandLine;
using Millwright.Core;
using Millwright.Models;

namespace Millwright.Cli.Commands;

internal sealed class SolveCommand : ICommand
{
    private const int MostStatesDrawn = 60;
    private const int MostMoments = 1000;

    private readonly Argument<string> _name = SolveArguments.Model();
    private readonly SolveArguments _shared = new();
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON." };
    private readonly Option<bool> _details =
        new("--details") { Description = "Also each state's probability, mean sojourn time and p(i,j)." };
    private readonly Option<bool> _diagram = new("--diagram") { Description = "Print only the state diagram, as Mermaid text." };
    private readonly Option<List<double>> _at = new("--at")
    {
        Description = "Also reliability and availability at these hours from the start: 8,24,168 or FROM..TO:POINTS.",
        HelpName = "HOURS",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = result => OptionText.Values(result.Tokens[0].Value, MostMoments) is { } hours && hours.Min() >= 0
            ? hours
            : OptionText.Refuse<List<double>>(result, result.Tokens[0].Value, "up to 1000 hours of 0 or more, such as 8,24,168"),
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("solve", "Finds a model's availability, MTSF, busy time, jobs and profit.")
        {
            _name, _json, _at, _details, _diagram,
        };
        _shared.AddTo(command);
        command.SetAction(call =>
        {
            var loaded = ModelFile.Load(call.GetRequiredValue(_name), _shared.Settings(call));
            terminal.Show(loaded.Diagnostics);
            if (!loaded.Succeeded)
            {
                return ExitCode.WrongCall;
            }

            return call.GetValue(_diagram) ? Draw(loaded.Value, terminal) : Solve(loaded, call, terminal);
        });
        return command;
    }

    private static int Draw(Model model, Terminal terminal)
    {
        if (StateDiagram.Of(model, MostStatesDrawn) is not { } drawn)
        {
            terminal.Show([new Diagnostic(
                "MW333", Severity.Error, $"The model has more than {MostStatesDrawn} states, too many to draw.", "--details lists them.")]);
            return ExitCode.WrongCall;
        }

        terminal.Out.Write(drawn.ToMermaid());
        return ExitCode.Done;
    }

    private int Solve(Outcome<Model> loaded, ParseResult call, Terminal terminal)
    {
        var model = loaded.OrThrow();
        var options = _shared.Options(call) with { AtHours = call.GetValue(_at) ?? [], WithDetails = call.GetValue(_details) };
        var solved = Solver.Solve(model, options);

        // The solver checks the model again, and would repeat the file's warnings without their lines.
        static Diagnostic Unplaced(Diagnostic diagnostic) => diagnostic with { Place = default };
        terminal.Show(solved.Diagnostics.ExceptBy(loaded.Diagnostics.Select(Unplaced), Unplaced));
        if (!solved.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        if (call.GetValue(_details) && solved.Value.Details.Count == 0)
        {
            terminal.Show([new Diagnostic("MW334", Severity.Warning, "A simulation has no list of states, so --details adds nothing.")]);
        }

        if (call.GetValue(_json))
        {
            ModelJson.Print(terminal.Out, ModelJson.Of(model, solved.Value));
        }
        else
        {
            SolutionText.Print(terminal.Out, model, solved.Value);
        }

        return ExitCode.Done;
    }
}
