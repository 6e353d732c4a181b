using System.Text;
using Millwright.Cli;

var utf8 = new UTF8Encoding(encoderShouldEmitUTF8Identifier: false);
using var output = new StreamWriter(Console.OpenStandardOutput(), utf8, bufferSize: 1 << 16);
return CommandLine.Run(args, new Terminal(output, Console.Error));
