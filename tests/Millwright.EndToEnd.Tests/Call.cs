using Millwright.Cli;

namespace Millwright.EndToEnd.Tests;

/// <summary>One call of the command line, made inside the test's own process.</summary>
internal sealed record Call(int Exit, string Out, string Error)
{
    public static Call Of(params string[] arguments)
    {
        using var output = new StringWriter();
        using var error = new StringWriter();
        var exit = CommandLine.Run(arguments, new Terminal(output, error));
        return new Call(exit, output.ToString(), error.ToString());
    }
}
