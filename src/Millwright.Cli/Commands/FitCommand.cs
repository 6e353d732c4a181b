using System.CommandLine;
using Millwright.Analysis;
using Millwright.Logs;
using Millwright.Reports;

namespace Millwright.Cli.Commands;

internal sealed class FitCommand : ICommand
{
    private readonly Argument<string> _file =
        new("FILE") { Description = "A CSV of hours,event: 1 for a failure, 0 for a part still running." };
    private readonly Option<bool> _json = new("--json") { Description = "Print JSON." };

    public Command Build(Terminal terminal)
    {
        var command = new Command("fit", "Fits the exponential, Weibull, lognormal, gamma and log-logistic laws to lives.")
        {
            _file, _json,
        };
        command.SetAction(call =>
        {
            var table = SpellTable.Read(call.GetRequiredValue(_file));
            terminal.Show(table.Diagnostics);
            if (!table.Succeeded)
            {
                return ExitCode.UnusableInput;
            }

            var found = SampleFits.Of(table.Value);
            terminal.Out.WriteLine(call.GetValue(_json) ? FitJson.Of(found) : string.Join(terminal.Out.NewLine, FitText.Lines(found)));
            return ExitCode.Done;
        });
        return command;
    }
}
