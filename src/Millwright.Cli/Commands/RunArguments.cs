using System.CommandLine;
using System.CommandLine.Parsing;
using Millwright.Core;
using Millwright.Pipeline;

namespace Millwright.Cli.Commands;

/// <summary>What <c>run</c>, <c>watch</c> and <c>schedule</c> all take: what to run, and where to publish.</summary>
internal sealed class RunArguments
{
    public RunArguments()
    {
        Source.Validators.Add(given => RefuseEmpty(given, "The pipeline file or folder"));
        Out.Validators.Add(given => RefuseEmpty(given, "--out"));
    }

    public Argument<string> Source { get; } = new("PIPELINE|FOLDER") { Description = "A pipeline file, or a folder of logs." };

    public Option<string> Out { get; } = new("--out")
    {
        HelpName = "DIR",
        Description = "Publish here. Default: the pipeline file's `reports`, else reports/NAME.",
    };

    public Outcome<PipelineSettings> Load(ParseResult call)
    {
        var loaded = PipelineFile.Load(call.GetRequiredValue(Source));
        if (!loaded.Succeeded || call.GetValue(Out) is not { } folder)
        {
            return loaded;
        }

        var moved = loaded.Value.WithReportsFolder(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        return moved.Succeeded ? Outcome.Success(moved.Value, loaded.Diagnostics) : moved;
    }

    private static void RefuseEmpty(SymbolResult given, string what)
    {
        if (given.Tokens.Any(token => string.IsNullOrWhiteSpace(token.Value)))
        {
            given.AddError($"{what} is empty. Give a path.");
        }
    }
}
