namespace Millwright.Cli;

/// <summary>What the two streams are connected to. The default is files or pipes.</summary>
/// <param name="OutIsScreen">Whether a person is looking at standard output.</param>
/// <param name="ProgressWidth">The columns for a progress line that erases itself; 0 where each step is a line of its own.</param>
/// <param name="Colour">Whether standard error takes colour.</param>
internal readonly record struct Display(bool OutIsScreen, int ProgressWidth, bool Colour)
{
    private const int UsualColumns = 80;

    public static Display Of(bool outIsScreen, bool errorIsScreen, Func<string, string?> variable, Func<int> columns)
    {
        if (!errorIsScreen || variable("TERM") == "dumb")
        {
            return new Display(outIsScreen, 0, false);
        }

        // The old Windows console prints escapes as they are; Windows Terminal and editors' terminals announce themselves.
        var knowsEscapes = !OperatingSystem.IsWindows() || (variable("WT_SESSION") ?? variable("TERM_PROGRAM")) is not null;
        var width = outIsScreen && columns() is > 1 and var known ? known : UsualColumns;
        return new Display(outIsScreen, width - 1, knowsEscapes && string.IsNullOrEmpty(variable("NO_COLOR")));
    }
}
