using Millwright.Core;
using Millwright.Pipeline.Publishing;

namespace Millwright.Cli;

/// <summary>Where a command speaks: results on <see cref="Out"/>, progress and diagnostics on <see cref="Error"/>.</summary>
internal sealed class Terminal
{
    // Each error needs mending, so a screenful is shown. Other diagnostics are listed in full in the reports.
    private const int MostErrorsOfOneCode = 20;
    private const int MostOthersOfOneCode = 3;

    private const string BoldRed = "\e[1;31m";
    private const string Yellow = "\e[33m";
    private const string Cyan = "\e[36m";
    private const string NoColour = "\e[0m";

    private readonly TextWriter _rawError;
    private readonly ProgressLine _progress;
    private readonly bool _colour;

    public Terminal(TextWriter output, TextWriter error, Display display = default)
    {
        (_rawError, _colour) = (error, display.Colour);
        _progress = new ProgressLine(error, display.ProgressWidth, TimeProvider.System);
        Out = display.OutIsScreen ? new ScreenWriter(output, _progress.Clear) : output;
        Error = new ScreenWriter(error, _progress.Clear);
    }

    /// <summary>Into a file or a pipe, this passes data on untouched.</summary>
    public TextWriter Out { get; }

    public TextWriter Error { get; }

    /// <summary>Says what long work is at.</summary>
    public void Progress(string step) => _progress.Show(step);

    /// <summary>Prints diagnostics, the gravest last, where the eye lands; many of one code become their first and a count.</summary>
    public void Show(IEnumerable<Diagnostic> diagnostics)
    {
        var groups = diagnostics.GroupBy(diagnostic => (diagnostic.Code, diagnostic.Severity)).OrderBy(group => group.Key.Severity);
        foreach (var group in groups.Select(group => group.ToList()))
        {
            var shown = CountToShow(group[0].Severity, group.Count);
            group[..(shown - 1)].ForEach(Print);
            var last = group[shown - 1];
            Print(shown == group.Count ? last : last with { Message = $"{last.Message} ({group.Count - shown:N0} more like it.)" });
        }
    }

    /// <summary>Prints lines for a person, after an empty one. They hold text from the logs, so none of it may act on a terminal.</summary>
    public static void Say(TextWriter to, IReadOnlyList<string> lines)
    {
        foreach (var line in lines.Count == 0 ? [] : lines.Prepend(""))
        {
            to.WriteLine(PlainText.Of(line));
        }
    }

    /// <summary>Tells of a fault in the program itself, in a few lines.</summary>
    public void ShowBug(Exception bug)
    {
        var cause = bug is AggregateException several ? several.Flatten().InnerExceptions[0] : bug;
        Print(new Diagnostic(
            "MW999", Severity.Error, $"Millwright {Product.Version} has a bug: {cause.GetType().Name}: {cause.Message}",
            "Your files are as they were. Please report it, with what the same call prints when MILLWRIGHT_TRACE=1 is set."));
        if (Environment.GetEnvironmentVariable("MILLWRIGHT_TRACE") is { Length: > 0 })
        {
            Error.WriteLine(bug);
        }
    }

    /// <summary>Erases the progress line and sends what is waiting.</summary>
    public void Flush()
    {
        _progress.Clear();
        Out.Flush();
    }

    private static int CountToShow(Severity severity, int count)
    {
        if (severity == Severity.Error)
        {
            return Math.Min(count, MostErrorsOfOneCode);
        }

        return count <= MostOthersOfOneCode ? count : 1;
    }

    private void Print(Diagnostic diagnostic)
    {
        if (!_colour)
        {
            Error.WriteLine(diagnostic.ToString());
            return;
        }

        _progress.Clear();
        var shade = diagnostic.Severity switch
        {
            Severity.Error => BoldRed,
            Severity.Warning => Yellow,
            _ => Cyan,
        };

        // Only the code bypasses the filter on control characters: the rest may quote a log.
        _rawError.Write($"{shade}{diagnostic.Code}{NoColour}");
        Error.WriteLine((diagnostic with { Code = "" }).ToString());
    }
}
