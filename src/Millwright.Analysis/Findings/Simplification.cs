namespace Millwright.Analysis;

/// <summary>What a diagram, or the chains of the What if sheet, leave out to stay small.</summary>
public abstract record Simplification
{
    public sealed record BuffersLeftOut : Simplification;

    /// <summary>The whole plant has too many states, so each station has a chain of its own.</summary>
    public sealed record StationByStation(int MostStates) : Simplification;

    public sealed record StationsLeftOut(IReadOnlyList<string> Stations, int MostStations, int MostStates) : Simplification;

    /// <summary>A PM that falls due while the crews are busy is skipped, and does not wait.</summary>
    public sealed record WaitingPmSkipped : Simplification;

    /// <param name="IntoOne">True where all of a station's modes are pooled; else only those that lose least are.</param>
    /// <param name="IsFurther">True where this comes on top of another simplification.</param>
    public sealed record FailuresPooled(bool IntoOne, bool IsFurther) : Simplification;
}
