using Millwright.Pipeline.Publishing;

namespace Millwright.Cli;

/// <summary>Progress: on a terminal one line that erases itself, elsewhere a few plain lines. Any thread may call it.</summary>
/// <param name="error">Standard error.</param>
/// <param name="width">The line's most columns; 0 for plain lines.</param>
/// <param name="clock">Spaces out the plain lines of one step.</param>
internal sealed class ProgressLine(TextWriter error, int width, TimeProvider clock)
{
    private readonly Lock _gate = new();
    private readonly ProgressThrottle _plainLines = new(clock);
    private int _shownLength;

    public void Show(string step)
    {
        var text = PlainText.Of(step).ReplaceLineEndings(" ");
        lock (_gate)
        {
            if (width > 0)
            {
                // A line that wraps cannot be erased.
                var columns = 0;
                var shown = string.Concat(text.TakeWhile(c => (columns += Columns(c)) <= width));
                var length = shown.Sum(Columns);
                error.Write($"\r{shown}{new string(' ', Math.Max(0, _shownLength - length))}");
                _shownLength = Math.Max(_shownLength, length);
            }
            else if (_plainLines.Passes(text))
            {
                error.WriteLine(text);
            }
        }
    }

    public void Clear()
    {
        lock (_gate)
        {
            if (_shownLength > 0)
            {
                error.Write($"\r{new string(' ', _shownLength)}\r");
                _shownLength = 0;
            }
        }
    }

    /// <summary>East Asian scripts, which begin at U+1100, take two columns.</summary>
    private static int Columns(char character) => character < '\u1100' ? 1 : 2;
}
