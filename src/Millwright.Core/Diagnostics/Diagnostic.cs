namespace Millwright.Core;

/// <summary>Something wrong with, or worth knowing about, the input.</summary>
/// <param name="Code">Stable from release to release, such as <c>MW104</c>.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">The cause, with the value, as a sentence.</param>
/// <param name="Remedy">What was done about it and what the user can do, as sentences; may be empty.</param>
/// <param name="Place">Where it was found.</param>
public sealed record Diagnostic(string Code, Severity Severity, string Message, string Remedy = "", Place Place = default)
{
    /// <summary>The value at fault, as it was written.</summary>
    public string? Value { get; init; }

    /// <summary>The diagnostic as a terminal shows it.</summary>
    public override string ToString()
    {
        var place = Place.ToString();
        var cause = place.Length == 0 ? $"{Code} {Message}" : $"{Code} {place}: {Message}";
        return Remedy.Length == 0 ? cause : $"{cause}\n      {Remedy.Replace("\n", "\n      ", StringComparison.Ordinal)}";
    }
}
