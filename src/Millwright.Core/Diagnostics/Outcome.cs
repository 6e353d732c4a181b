using System.Diagnostics.CodeAnalysis;

namespace Millwright.Core;

/// <summary>A result, or the reasons why there is none. A result may come with diagnostics too.</summary>
public sealed class Outcome<T>
    where T : class
{
    internal Outcome(T? value, IEnumerable<Diagnostic> diagnostics)
    {
        Value = value;
        Diagnostics = [.. diagnostics];
    }

    /// <summary>The result, or null.</summary>
    public T? Value { get; }

    /// <summary>What was found on the way.</summary>
    public IReadOnlyList<Diagnostic> Diagnostics { get; }

    /// <summary>Whether there is a result.</summary>
    [MemberNotNullWhen(true, nameof(Value))]
    public bool Succeeded => Value is not null;

    /// <summary>The result, for a caller who knows the input to be good.</summary>
    /// <exception cref="InvalidOperationException">There is none; the message gives the diagnostics.</exception>
    public T OrThrow() => Value ?? throw new InvalidOperationException(string.Join('\n', Diagnostics));
}

/// <summary>Makes outcomes.</summary>
public static class Outcome
{
    /// <summary>A result, with whatever was found on the way.</summary>
    public static Outcome<T> Success<T>(T value, params IEnumerable<Diagnostic> diagnostics)
        where T : class => new(value, diagnostics);

    /// <summary>No result, and why.</summary>
    public static Outcome<T> Failure<T>(params IEnumerable<Diagnostic> diagnostics)
        where T : class => new(null, diagnostics);
}
