using System.CommandLine;
using System.Text;
using Millwright.Analysis;
using Millwright.Models;
using Millwright.Reports;

namespace Millwright.Cli.Commands;

internal sealed class SweepCommand : ICommand
{
    private readonly Argument<string> name = SolveArguments.Model();
    private readonly SolveArguments shared = new();
    private readonly Option<string> measure = new("--measure")
    {
        Description = "Any measure that solve prints; availability unless given.",
        HelpName = "NAME",
    };
    private readonly Option<bool> csv = new("--csv") { Description = "Print CSV." };
    private readonly Option<bool> json = new("--json") { Description = "Print JSON." };
    private readonly Option<string> output = new("--out")
    {
        Description = "Also write a .csv, an .xlsx with a chart, or a .pdf with a chart.",
        HelpName = "FILE",
    };
    private readonly Option<List<SweepAxis>> over = new("--over")
    {
        Description = "A parameter or price and its values: NAME=1,2,5 or NAME=FROM..TO:POINTS. Give a second for a matrix.",
        HelpName = "NAME=VALUES",
        Arity = ArgumentArity.OneOrMore,
        CustomParser = result => [.. result.Tokens.Select(token =>
            Typed.Assignment(token.Value) is var (parameter, text) && Typed.Values(text, ModelSweep.MostPoints) is { } values
                ? new SweepAxis(parameter, values)
                : Typed.Refuse<SweepAxis>(result, token.Value, "NAME=1,2,5 or NAME=FROM..TO:POINTS, with up to 10000 points"))
            .OfType<SweepAxis>()],
    };

    private readonly Option<Unknown> breakEven = new("--break-even")
    {
        Description = "In place of a measure: the value of this parameter or price at which profit is 0.",
        HelpName = "NAME[=FROM..TO]",
        CustomParser = result => Typed.Assignment(result.Tokens[0].Value) is not var (parameter, text)
            ? new Unknown(result.Tokens[0].Value.Trim(), null)
            : Typed.Range(text) is { } range ? new Unknown(parameter, range)
            : Typed.Refuse<Unknown>(result, result.Tokens[0].Value, "NAME or NAME=FROM..TO"),
    };

    public Command Build(Terminal terminal)
    {
        var command = new Command("sweep", "Tabulates a model's measure over one or two parameters, or finds where it breaks even.")
        {
            name, over, measure, breakEven, csv, json, output,
        };
        shared.AddTo(command);
        command.Validators.Add(call =>
        {
            int Given(Option option) => call.GetResult(option) is { Implicit: false } given ? Math.Max(1, given.Tokens.Count) : 0;
            var path = call.GetResult(output)?.Tokens is [var token] ? token.Value : null;
            var fault = Given(over) + Given(breakEven) == 0 ? "Give --over NAME=VALUES, or --break-even NAME."
                : Given(over) > 2 ? "A sweep is over one or two parameters, no more."
                : Given(measure) > 0 && Given(breakEven) > 0 ? "Give --measure or --break-even, not both."
                : Given(csv) > 0 && Given(json) > 0 ? "Give --csv or --json, not both."
                : path is null || OutputFile.Is(path, ".csv") ? null
                : !OutputFile.Is(path, ".xlsx") && !OutputFile.Is(path, ".pdf") ? $"--out takes a .csv, .xlsx or .pdf file, not \"{path}\"."
                : Given(over) == 0 ? "A chart needs --over NAME=VALUES."
                : null;
            if (fault is not null)
            {
                call.AddError(fault);
            }
        });
        command.SetAction(call => Run(call, terminal));
        return command;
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

    private int Run(ParseResult call, Terminal terminal)
    {
        var file = ModelFile.Open(call.GetRequiredValue(name));
        terminal.Show(file.Diagnostics);
        if (!file.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        var axes = call.GetValue(over) ?? [];
        var sweep = new ModelSweep(file.Value, shared.Settings(call), shared.Options(call));
        var swept = call.GetValue(breakEven) is { } unknown
            ? sweep.BreakEvenOf(unknown.Name, unknown.Within, axes.ElementAtOrDefault(0), axes.ElementAtOrDefault(1))
            : sweep.Measure(call.GetValue(measure) ?? "availability", axes[0], axes.ElementAtOrDefault(1));
        terminal.Show(swept.Diagnostics);
        if (!swept.Succeeded)
        {
            return ExitCode.WrongCall;
        }

        Action<TextWriter, SweepTable, bool> print = call.GetValue(csv) ? SweepCsv.Write
            : call.GetValue(json) ? (text, table, hasAxes) => ModelJson.Print(text, ModelJson.Of(table, hasAxes))
            : SweepText.Print;
        print(terminal.Out, swept.Value, axes.Count > 0);
        if (call.GetValue(output) is { } path)
        {
            Write(path, swept.Value, axes.Count > 0, terminal);
        }

        return ExitCode.Done;
    }

    private sealed record Unknown(string Name, (double, double)? Within);
}
