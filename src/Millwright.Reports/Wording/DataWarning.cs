using Millwright.Analysis;
using Millwright.Core;

namespace Millwright.Reports;

/// <summary>All the diagnostics of one code and severity, told by the first of them.</summary>
internal sealed record DataWarning(Diagnostic First, int Count)
{
    /// <summary>The place and the cause of the first, and how many more there are.</summary>
    public string Text
    {
        get
        {
            var place = First.Place.ToString();
            var cause = place.Length == 0 ? Prose.Capital(First.Message) : $"{place}: {First.Message}";
            return Count == 1 ? cause : $"{cause} ({Numbers.Count(Count - 1)} more like it.)";
        }
    }

    /// <summary>What to do, with a key of the pipeline file in quotation marks where the terminal has backticks.</summary>
    public string Remedy => string.Concat(First.Remedy.Split('`').Select((part, i) => i % 2 == 0 ? part : $"“{part}”"));

    /// <summary>The gravest first; within a severity, what concerns a whole file or run comes before single rows.</summary>
    public static IReadOnlyList<DataWarning> Group(IEnumerable<Diagnostic> diagnostics) =>
    [
        .. diagnostics
            .GroupBy(d => (d.Code, d.Severity))
            .Select(group => new DataWarning(group.First(), group.Count()))
            .OrderByDescending(w => w.First.Severity)
            .ThenBy(w => w.First.Place.Row is not null)
            .ThenByDescending(w => w.Count)
            .ThenBy(w => w.First.Code, StringComparer.Ordinal),
    ];
}
