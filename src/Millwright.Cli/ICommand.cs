using System.CommandLine;

namespace Millwright.Cli;

/// <summary>One verb of the command line.</summary>
internal interface ICommand
{
    Command Build(Terminal terminal);
}
