using Millwright.Core;

namespace Millwright.Pipeline.Setup;

/// <summary>What <c>read</c> and <c>check</c> are to read, and with which settings.</summary>
public sealed record LogSource(IReadOnlyList<string> Paths, PipelineSettings Settings)
{
    /// <summary>Sorts arguments into logs and at most one pipeline file, whose own folder is read where no log is named.</summary>
    public static Outcome<LogSource> Of(IReadOnlyList<string> arguments)
    {
        var pipelines = arguments.Where(PipelineFile.IsPipelineFile).ToList();
        var logs = arguments.Where(argument => !PipelineFile.IsPipelineFile(argument)).ToList();
        if (pipelines.Count > 1)
        {
            return Outcome.Failure<LogSource>(new Diagnostic(
                PipelineCodes.WrongPath, Severity.Error, $"{string.Join(" and ", pipelines)} are each a pipeline file.", "Name only one."));
        }

        var isOneFolder = logs is [var only] && Directory.Exists(only);
        if (pipelines.Count == 0 && !isOneFolder)
        {
            // Loose files belong to no plant, so there are no reports to pass over and no corrections to apply.
            var nowhere = Path.Combine(AppContext.BaseDirectory, "no reports");
            var settings = new PipelineSettings { Name = "Logs", LogFolder = Environment.CurrentDirectory, ReportsFolder = nowhere };
            return Outcome.Success(new LogSource(logs, settings));
        }

        var loaded = PipelineFile.Load(pipelines.FirstOrDefault() ?? logs[0]);
        return loaded.Succeeded
            ? Outcome.Success(new LogSource(logs.Count > 0 ? logs : [loaded.Value.LogFolder], loaded.Value), loaded.Diagnostics)
            : Outcome.Failure<LogSource>(loaded.Diagnostics);
    }
}
