using System.Runtime.InteropServices;
using System.Text;
using Millwright.Cli;

// Past `ulimit -f`, a write should fail as on a full disk, and not end the process with SIGXFSZ.
const PosixSignal FileTooLarge = (PosixSignal)25;
using var ignored = OperatingSystem.IsWindows() ? null : PosixSignalRegistration.Create(FileTooLarge, signal => signal.Cancel = true);
if (OperatingSystem.IsWindows())
{
    // The console then takes any character, and its code page is left as it was.
    Console.OutputEncoding = Encoding.Unicode;
}

// These streams drop what is written after a pipe's reader has gone, so `millwright read logs | head` ends quietly.
var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
var output = Console.IsOutputRedirected ? new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16) : Console.Out;
var error = Console.IsErrorRedirected ? new LossyWriter(Console.OpenStandardError(), utf8) : Console.Error;
var display = Display.Of(
    !Console.IsOutputRedirected, !Console.IsErrorRedirected, Environment.GetEnvironmentVariable, () => Console.WindowWidth);
return CommandLine.Run(args, new Terminal(output, error, display));
