namespace Millwright.Core;

/// <summary>By how much another answer to a question could change each headline figure, up or down.</summary>
/// <param name="Failures">In breakdowns.</param>
/// <param name="DownHours">In hours.</param>
/// <param name="Assets">In machines.</param>
public readonly record struct Stake(double Failures = 0, double DownHours = 0, double Assets = 0)
{
    /// <summary>In hours of running, over all assets. It ranks a question, and never makes a run provisional.</summary>
    public double UpHours { get; init; }
}
