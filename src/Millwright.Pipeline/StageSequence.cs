using System.Diagnostics.CodeAnalysis;
using Millwright.Core;

namespace Millwright.Pipeline;

/// <summary>Gathers the diagnostics of stages that follow one another, and remembers whose input stopped them.</summary>
internal sealed class StageSequence
{
    private readonly List<Diagnostic> _diagnostics = [];
    private InputKind? _atFault;

    public IReadOnlyList<Diagnostic> Diagnostics => _diagnostics;

    /// <summary>Keeps a stage's diagnostics, and says whether it has a result. If it has none, the fault is in its input.</summary>
    public bool Take<T>(Outcome<T> outcome, InputKind input, [NotNullWhen(true)] out T? value)
        where T : class => Take(new StageResult<T>(outcome, outcome.Succeeded ? null : input), out value);

    /// <summary>The same for several stages, which know already where the fault is.</summary>
    public bool Take<T>(StageResult<T> stages, [NotNullWhen(true)] out T? value)
        where T : class
    {
        _diagnostics.AddRange(stages.Outcome.Diagnostics);
        _atFault = stages.AtFault;
        value = stages.Outcome.Value;
        return value is not null;
    }

    public StageResult<T> Success<T>(T value)
        where T : class => new(Outcome.Success(value, _diagnostics), AtFault: null);

    public StageResult<T> Failure<T>()
        where T : class => new(Outcome.Failure<T>(_diagnostics), _atFault);
}
