using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Millwright.Cli.Commands;
using Millwright.Pipeline.Publishing;

namespace Millwright.Cli;

/// <summary>Parses the arguments and calls one command.</summary>
internal static class CommandLine
{
    private const string About = """
        Turns a folder of maintenance logs into reliability reports, and says which maintenance policy is best.

        Start with:  millwright run FOLDER
        Exit codes:  0 done, 1 unusable input, 2 wrong call, pipeline file or model, 3 published in part, 4 locked, 70 a bug
        """;

    /// <summary>In the order of the help: as a new user meets them.</summary>
    private static readonly ICommand[] Verbs =
    [
        new RunCommand(), new InitCommand(), new CheckCommand(), new ReadCommand(), new WatchCommand(), new ScheduleCommand(),
        new FitCommand(), new SolveCommand(), new SweepCommand(), new CompareCommand(), new ModelsCommand(),
    ];

    public static int Run(string[] arguments, Terminal terminal) => Guarded(terminal, () =>
    {
        if (arguments.Length == 0)
        {
            Root(terminal).Parse("--help").Invoke(new InvocationConfiguration { Output = terminal.Error });
            return ExitCode.WrongCall;
        }

        var call = Root(terminal).Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        var streams = new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false };
        return call.Action is ParseErrorAction ? WrongCall(call, terminal) : call.Invoke(streams);
    });

    /// <summary>Runs a command so that nothing it throws reaches the user as a stack trace.</summary>
    internal static int Guarded(Terminal terminal, Func<int> command)
    {
        try
        {
            var exit = command();
            terminal.Flush();
            return exit;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            terminal.Show([RunDiagnostics.FileFault(error)]);
            return ExitCode.UnusableInput;
        }
        catch (Exception bug)
        {
            terminal.ShowBug(bug);
            return ExitCode.Bug;
        }
    }

    private static Command Root(Terminal terminal)
    {
        var root = new Command("millwright", About) { new HelpOption(), new VersionOption { Action = new VersionAction() } };
        Array.ForEach(Verbs, verb => root.Add(verb.Build(terminal)));
        return root;
    }

    private static int WrongCall(ParseResult call, Terminal terminal)
    {
        var command = call.CommandResult.Command;
        var isRoot = command == call.RootCommandResult.Command;
        if (isRoot && call.UnmatchedTokens is [var word, ..])
        {
            var verbs = string.Join(", ", command.Subcommands.Select(verb => verb.Name));
            terminal.Error.WriteLine($"\"{word}\" is not a command. The commands are {verbs}.");
        }
        else
        {
            foreach (var error in call.Errors)
            {
                terminal.Error.WriteLine(error.Message);
            }
        }

        terminal.Error.WriteLine(isRoot ? "See millwright --help." : $"See millwright {command.Name} --help.");
        return ExitCode.WrongCall;
    }

    private sealed class VersionAction : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            parseResult.InvocationConfiguration.Output.WriteLine($"millwright {Product.Version}");
            return ExitCode.Done;
        }
    }
}
