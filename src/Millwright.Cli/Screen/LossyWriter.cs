using System.Text;

namespace Millwright.Cli;

/// <summary>
/// Standard error as a file or a pipe. What cannot be written is dropped: a full log disk must not cost the night's report.
/// </summary>
internal sealed class LossyWriter(Stream stream, Encoding encoding) : TextWriter
{
    public override Encoding Encoding => encoding;

    public override void Write(char value) => Write(value.ToString());

    public override void WriteLine(string? value) => Write(value + NewLine);

    public override void Write(string? value)
    {
        try
        {
            stream.Write(encoding.GetBytes(value ?? ""));
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentOutOfRangeException)
        {
            // There is nowhere left to say so.
        }
    }
}
