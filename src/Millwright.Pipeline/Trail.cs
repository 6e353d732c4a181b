using System.Diagnostics.CodeAnalysis;
using Millwright.Core;

namespace Millwright.Pipeline;

/// <summary>Gathers the diagnostics of stages that follow one another.</summary>
internal sealed class Trail
{
    private readonly List<Diagnostic> diagnostics = [];

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics;

    /// <summary>Keeps a stage's diagnostics, and says whether it has a result to go on with.</summary>
    public bool Take<T>(Outcome<T> outcome, [NotNullWhen(true)] out T? value)
        where T : class
    {
        diagnostics.AddRange(outcome.Diagnostics);
        value = outcome.Value;
        return value is not null;
    }
}
