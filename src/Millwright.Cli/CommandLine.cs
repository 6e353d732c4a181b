using System.CommandLine;

namespace Millwright.Cli;

/// <summary>Parses the arguments and calls one command.</summary>
internal static class CommandLine
{
    public static int Run(string[] arguments, Terminal terminal)
    {
        var root = new RootCommand("Turns a folder of maintenance logs into reliability reports.");
        foreach (var type in typeof(CommandLine).Assembly.GetTypes().Where(t => t.IsClass && t.IsAssignableTo(typeof(ICommand))))
        {
            root.Add(((ICommand)Activator.CreateInstance(type)!).Build(terminal));
        }

        var call = root.Parse(arguments, new ParserConfiguration { ResponseFileTokenReplacer = null });
        if (call.Errors.Count > 0)
        {
            foreach (var error in call.Errors)
            {
                terminal.Error.WriteLine(error.Message);
            }

            terminal.Error.WriteLine("See millwright --help.");
            return ExitCode.WrongCall;
        }

        return call.Invoke(new InvocationConfiguration { Output = terminal.Out, Error = terminal.Error, EnableDefaultExceptionHandler = false });
    }
}
