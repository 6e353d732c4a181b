namespace Millwright.Core;

/// <summary>How an open question bears on a run.</summary>
public enum QuestionWeight
{
    /// <summary>An answer was assumed. The run is provisional if the stake is large.</summary>
    ByStake,

    /// <summary>The figures stand as they are, and an answer would add to them. It never makes a run provisional.</summary>
    Optional,

    /// <summary>No answer could be assumed, so some rows cannot be read until one is given.</summary>
    Blocking,
}
