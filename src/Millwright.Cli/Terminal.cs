using Millwright.Core;

namespace Millwright.Cli;

/// <summary>Where a command speaks: results on <see cref="Out"/>, progress and diagnostics on <see cref="Error"/>.</summary>
internal sealed class Terminal(TextWriter output, TextWriter error)
{
    public TextWriter Out { get; } = output;

    public TextWriter Error { get; } = error;

    /// <summary>Says what long work is at.</summary>
    public void Progress(string step) => Error.WriteLine(step);

    /// <summary>Prints diagnostics; many of one code become their first and a count.</summary>
    public void Show(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var group in diagnostics.GroupBy(d => d.Code).Select(g => g.ToList()))
        {
            if (group.Count <= 3 || group[0].Severity == Severity.Error)
            {
                group.ForEach(Error.WriteLine);
            }
            else
            {
                Error.WriteLine(group[0] with { Message = $"{group[0].Message} ({group.Count - 1:N0} more like it.)" });
            }
        }
    }
}
