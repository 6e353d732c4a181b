using System.CommandLine;
using Millwright.Pipeline.Setup;

namespace Millwright.Cli.Commands;

internal sealed class InitCommand : ICommand
{
    public Command Build(Terminal terminal)
    {
        var folder = new Argument<string>("FOLDER") { Description = "The folder of logs." };
        var file = new Option<string>("--out")
        {
            Description = "The pipeline file to write. It is never overwritten.",
            HelpName = "FILE",
            DefaultValueFactory = _ => "pipeline.yaml",
        };
        var command = new Command("init", "Writes a commented pipeline file, and policies.xlsx, from what the logs hold.") { folder, file };
        command.SetAction(call =>
        {
            var (start, atFault) = Starter.Write(call.GetRequiredValue(folder), call.GetRequiredValue(file), terminal.Progress);
            terminal.Show(start.Diagnostics);
            if (!start.Succeeded)
            {
                return ReadingExit.OfFailure(atFault);
            }

            foreach (var written in start.Value.Files)
            {
                terminal.Out.WriteLine($"Wrote {written}");
            }

            terminal.Out.WriteLine(NextStep(start.Value));
            return ReadingExit.Of(start.Value.Reading);
        });
        return command;
    }

    private static string NextStep(Starter starter)
    {
        var file = starter.Files[0];
        var argument = file.Contains(' ') ? $"\"{file}\"" : file;
        var verb = starter.Reading is null ? "check" : "run";
        var next = $"millwright {verb} {argument}";
        var open = starter.Questions.Shown.Count;
        return open switch
        {
            0 => $"Next: {next}",
            1 => $"The logs leave a question open. Answer it in that file, then: {next}",
            _ => $"The logs leave {open} questions open. Answer them in that file, then: {next}",
        };
    }
}
