namespace Millwright.Core;

/// <summary>How much a diagnostic matters.</summary>
public enum Severity
{
    /// <summary>A choice that was made, which the user may want to know.</summary>
    Info,

    /// <summary>The figures stand, but may mislead.</summary>
    Warning,

    /// <summary>Something could not be used.</summary>
    Error,
}
