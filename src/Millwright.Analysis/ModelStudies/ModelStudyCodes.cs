namespace Millwright.Analysis;

/// <summary>The diagnostics of sweeps and break-even searches; docs/diagnostics/models.md explains them.</summary>
internal static class ModelStudyCodes
{
    public const string WrongSweep = "MW330";
    public const string PointLeftOut = "MW331";
    public const string NoBreakEven = "MW332";
}
