using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>One parameter of a fit.</summary>
/// <param name="Name">Its key in model files, such as <c>shape</c>.</param>
/// <param name="Estimate">Its value and 95% interval.</param>
/// <param name="StandardError">From the observed information; 0 for a shape that was held.</param>
public readonly record struct FittedParameter(string Name, Estimate Estimate, double StandardError)
{
    /// <summary>A positive parameter whose logarithm has this standard error, and an interval of so many errors either way.</summary>
    internal static FittedParameter OnLogScale(string name, double value, double logError, double errors) =>
        new(name, Estimate.Of(value, value * Math.Exp(-errors * logError), value * Math.Exp(errors * logError)), value * logError);
}
