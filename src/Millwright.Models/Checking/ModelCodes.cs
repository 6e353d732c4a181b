namespace Millwright.Models;

/// <summary>The codes of models' diagnostics; docs/diagnostics/models.md explains them.</summary>
public static class ModelCodes
{
    /// <summary>A part of the model has no effect.</summary>
    public const string Unused = "MW307";

    /// <summary>A simulation ended before it reached the precision that was asked for.</summary>
    public const string Imprecise = "MW322";

    internal const string NoModel = "MW300";
    internal const string UnknownName = "MW301";
    internal const string DuplicateName = "MW302";
    internal const string OutOfRange = "MW303";
    internal const string WrongTransition = "MW304";
    internal const string WrongProbabilities = "MW305";
    internal const string Trap = "MW306";
    internal const string WrongParameter = "MW308";
    internal const string NoLogs = "MW309";
    internal const string NotExact = "MW320";
    internal const string Simulated = "MW321";
    internal const string HeavyTail = "MW323";
}
