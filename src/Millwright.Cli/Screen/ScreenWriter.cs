using System.Text;
using Millwright.Pipeline.Publishing;

namespace Millwright.Cli;

/// <summary>Writes for people: it first clears the progress line, and lets no control character from a log reach the terminal.</summary>
internal sealed class ScreenWriter(TextWriter screen, Action clear) : TextWriter
{
    public override Encoding Encoding => screen.Encoding;

    public override void Write(string? value)
    {
        clear();
        screen.Write(PlainText.Of(value ?? "").Replace("\n", screen.NewLine));
    }

    // A line's end may come a character at a time.
    public override void Write(char value) => Write(value == '\r' ? "" : value.ToString());

    public override void Write(char[] buffer, int index, int count) => Write(new string(buffer, index, count));

    public override void WriteLine(string? value) => Write(value + '\n');

    public override void Flush() => screen.Flush();
}
