using Millwright.Core;

namespace Millwright.Analysis;

/// <summary>One test of a model's assumption, and the warning to give if it fails.</summary>
/// <param name="Station">The station's place in the order given.</param>
/// <param name="PValue">The chance of such evidence where the assumption holds.</param>
/// <param name="Warning">Null where the departure is too small to matter, however sure; and for a trend, which is a finding.</param>
internal sealed record AssumptionTest(int Station, double PValue, Diagnostic? Warning)
{
    public const int MostShown = 3;

    /// <summary>
    /// The tests that stand when the expected share of false discoveries is held to a level (Benjamini and Hochberg, 1995), in their
    /// order.
    /// </summary>
    public static IReadOnlyList<AssumptionTest> Upheld(IReadOnlyList<AssumptionTest> tests, double level)
    {
        var limit = tests.Select(t => t.PValue).Order().Where((p, rank) => p <= level * (rank + 1) / tests.Count).LastOrDefault(-1);
        return [.. tests.Where(t => t.PValue <= limit)];
    }

    /// <summary>The first few warnings, the last of which counts the rest: a large plant must not drown in them.</summary>
    public static IEnumerable<Diagnostic> Few(IEnumerable<AssumptionTest> upheld)
    {
        var warnings = upheld.Select(s => s.Warning).OfType<Diagnostic>().ToList();
        var rest = warnings.Count - MostShown;
        return warnings.Take(MostShown).Select((warning, index) => index == MostShown - 1 && rest > 0
            ? warning with { Message = $"{warning.Message} There {(rest == 1 ? "is" : "are")} {rest:N0} more like it." }
            : warning);
    }
}
