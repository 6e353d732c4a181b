namespace Millwright.Models;

/// <summary>The diagnostics of models; docs/diagnostics/models.md explains them.</summary>
internal static class ModelCodes
{
    public const string NoModel = "MW300";
    public const string UnknownName = "MW301";
    public const string DuplicateName = "MW302";
    public const string OutOfRange = "MW303";
    public const string WrongTransition = "MW304";
    public const string WrongProbabilities = "MW305";
    public const string Trap = "MW306";
    public const string Unused = "MW307";
    public const string WrongParameter = "MW308";
    public const string NoLogs = "MW309";
    public const string NotExact = "MW320";
    public const string Simulated = "MW321";
    public const string Imprecise = "MW322";
    public const string HeavyTail = "MW323";
}
