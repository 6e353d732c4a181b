using Millwright.Core;

namespace Millwright.Models;

/// <summary>Recognises the exponential law under its other names.</summary>
internal static class Memoryless
{
    /// <summary>The law's constant rate; null where age matters.</summary>
    public static double? RateOf(Law law) => law switch
    {
        ExponentialLaw exponential => exponential.Rate,
        WeibullLaw { Shape: 1 } or GammaLaw { Shape: 1 } => 1 / law.Mean,
        _ => null,
    };
}
