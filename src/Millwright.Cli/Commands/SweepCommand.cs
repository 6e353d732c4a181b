using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text;
using Millwright.Analysis;
using Millwright.Models;
using Millwright.Reports;

namespace Millwright.Cli.Commands;

internal sealed class SweepCommand : ICommand
{
    private readonly Argument<string> _name = SolveArguments.Model();
    private readonly SolveArguments _shared = new();
    private readonly Option<string> _measure = new("--measure")
    {
        Description = "Any measure that solve prints; availability unless given.",
        HelpName = "NAME",
    };
    private readonly Option<bool> _csv = new("--csv") { Description = "Print CSV." };
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON." };
    private readonly Option<string> _output = new("--out")
    {
        Description = "Also write a .csv, an .xlsx with a chart, or a .pdf with a chart.",
        HelpName = "FILE",
    };
    private readonly Option<List<SweepAxis>> _over = new("--over")
    {
        Description = "A parameter or price and its values: NAME=1,2,5 or NAME=FROM..TO:POINTS. Give a second for a matrix.",
        HelpName = "NAME=VALUES",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => [.. result.Tokens.Select(token => ParseAxis(result, token.Value)).OfType<SweepAxis>()],
    };

    private readonly Option<BreakEvenRequest> _breakEven = new("--break-even")
    {
        Description = "In place of a measure: the value of this parameter or price at which profit is 0.",
        HelpName = "NAME[=FROM..TO]",
        CustomParser = ParseBreakEven,
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("sweep", "Tabulates a model's measure over one or two parameters, or finds where it breaks even.")
        {
            _name, _over, _measure, _breakEven, _csv, _json, _output,
        };
        _shared.AddTo(command);
        command.Validators.Add(call =>
        {
            if (FaultIn(call) is { } fault)
            {
                call.AddError(fault);
            }
        });
        command.SetAction(call => Run(call, terminal));
        return command;
    }

    private static SweepAxis? ParseAxis(ArgumentResult result, string written) =>
        OptionText.Assignment(written) is var (parameter, text) && OptionText.Values(text, ModelSweep.MostPoints) is { } values
            ? new SweepAxis(parameter, values)
            : OptionText.Refuse<SweepAxis>(result, written, "NAME=1,2,5 or NAME=FROM..TO:POINTS, with up to 10000 points");

    private static BreakEvenRequest? ParseBreakEven(ArgumentResult result)
    {
        var written = result.Tokens[0].Value;
        if (OptionText.Assignment(written) is not var (parameter, text))
        {
            return new BreakEvenRequest(written.Trim(), null);
        }

        return OptionText.Range(text) is { } range
            ? new BreakEvenRequest(parameter, range)
            : OptionText.Refuse<BreakEvenRequest>(result, written, "NAME or NAME=FROM..TO");
    }

    private static void Write(string path, SweepTable table, bool hasAxes, Terminal terminal) => OutputFile.Write(path, terminal, stream =>
    {
        if (OutputFile.Is(path, ".pdf"))
        {
            terminal.Show(SweepPdf.Write(table, stream));
        }
        else if (OutputFile.Is(path, ".xlsx"))
        {
            SweepWorkbook.Write(table, stream);
        }
        else
        {
            // Excel takes a CSV file for UTF-8 only where it has the mark.
            using var text = new StreamWriter(stream, new UTF8Encoding(encoderShouldEmitUTF8Identifier: true), leaveOpen: true);
            SweepCsv.Write(text, table, hasAxes);
        }
    });

    /// <summary>Why the options do not go together; null where they do.</summary>
    private string? FaultIn(CommandResult call)
    {
        int Count(Option option) => call.GetResult(option) is { Implicit: false } given ? Math.Max(1, given.Tokens.Count) : 0;
        bool Has(Option option) => Count(option) > 0;

        if (!Has(_over) && !Has(_breakEven))
        {
            return "Give --over NAME=VALUES, or --break-even NAME.";
        }

        if (Count(_over) > 2)
        {
            return "A sweep is over one or two parameters, no more.";
        }

        if (Has(_measure) && Has(_breakEven))
        {
            return "Give --measure or --break-even, not both.";
        }

        if (Has(_csv) && Has(_json))
        {
            return "Give --csv or --json, not both.";
        }

        if (call.GetResult(_output)?.Tokens is not [{ Value: var path }] || OutputFile.Is(path, ".csv"))
        {
            return null;
        }

        if (!OutputFile.Is(path, ".xlsx") && !OutputFile.Is(path, ".pdf"))
        {
            return $"--out takes a .csv, .xlsx or .pdf file, not \"{path}\".";
        }

        return Has(_over) ? null : "A chart needs --over NAME=VALUES.";
    }

    private int Run(ParseResult call, Terminal terminal)
    {
        var file = ModelFile.Open(call.GetRequiredValue(_name));
        terminal.Show(file.Diagnostics);
        if (!file.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        var axes = call.GetValue(_over) ?? [];
        var sweep = new ModelSweep(file.Value, _shared.Settings(call), _shared.Options(call));
        var swept = call.GetValue(_breakEven) is { } request
            ? sweep.BreakEvenOf(request.Name, request.Within, axes.ElementAtOrDefault(0), axes.ElementAtOrDefault(1))
            : sweep.Measure(call.GetValue(_measure) ?? "availability", axes[0], axes.ElementAtOrDefault(1));
        terminal.Show(swept.Diagnostics);
        if (!swept.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        var hasAxes = axes.Count > 0;
        if (call.GetValue(_csv))
        {
            SweepCsv.Write(terminal.Out, swept.Value, hasAxes);
        }
        else if (call.GetValue(_json))
        {
            ModelJson.Print(terminal.Out, ModelJson.Of(swept.Value, hasAxes));
        }
        else
        {
            SweepText.Print(terminal.Out, swept.Value, hasAxes);
        }

        if (call.GetValue(_output) is { } path)
        {
            Write(path, swept.Value, hasAxes, terminal);
        }

        return ExitCode.Done;
    }

    private sealed record BreakEvenRequest(string Name, (double, double)? Within);
}
