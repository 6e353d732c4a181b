using Millwright.Core;
using Millwright.Pipeline.Publishing;
using Millwright.Reports;

namespace Millwright.Cli.Commands;

/// <summary>Tells the user how a run ended.</summary>
internal static class RunSummary
{
    /// <summary>Prints the diagnostics and page one, or only what went wrong or is provisional, and gives the exit code.</summary>
    public static int Print(RunOutcome outcome, Terminal terminal, bool quiet = false)
    {
        terminal.Show(outcome.Diagnostics.Where(diagnostic => !quiet || diagnostic.Severity != Severity.Info));
        Terminal.Say(terminal.Error, QuestionText.LinesOfRefusal(outcome.Blocking, outcome.HasPipelineFile));
        if (quiet && outcome.Results is { Questions: { IsProvisional: true } open })
        {
            Terminal.Say(terminal.Error, QuestionText.Lines(open, outcome.HasPipelineFile));
        }

        if (!quiet && outcome.Folder is { } folder)
        {
            terminal.Error.Write(outcome.Diagnostics.Count > 0 ? "\n" : "");
            var lines = outcome.Results is { } results ? ReportText.Lines(results) : ["Nothing has changed since the last run."];
            foreach (var line in lines.Concat(["", $"The reports are in {folder}"]))
            {
                terminal.Out.WriteLine(PlainText.Of(line));
            }

            terminal.Out.WriteLine($"  {ReportsFolder.Pdf}  {ReportsFolder.Workbook}  {ReportsFolder.Events}  {ReportsFolder.Results}");
        }

        terminal.Flush();
        return outcome.Status switch
        {
            RunStatus.Published or RunStatus.Unchanged => ExitCode.Done,
            RunStatus.PublishedInPart => ExitCode.PublishedInPart,
            RunStatus.WrongSettings => ExitCode.WrongCall,
            RunStatus.Locked => ExitCode.Locked,
            _ => ExitCode.UnusableInput,
        };
    }
}
