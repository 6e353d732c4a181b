namespace Millwright.Testing;

/// <summary>A fact that reads third parties' data, and is skipped, visibly, where that is absent.</summary>
internal sealed class SharedFactAttribute : FactAttribute
{
    public SharedFactAttribute() => Skip = Repository.SharedIsAbsent;
}

/// <summary>A theory that reads third parties' data, and is skipped, visibly, where that is absent.</summary>
internal sealed class SharedTheoryAttribute : TheoryAttribute
{
    public SharedTheoryAttribute() => Skip = Repository.SharedIsAbsent;
}
