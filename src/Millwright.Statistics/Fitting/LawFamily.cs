namespace Millwright.Statistics;

/// <summary>The laws that can be fitted. A family's name in lower case is its key in model files.</summary>
public enum LawFamily
{
    /// <summary>A constant hazard.</summary>
    Exponential,

    /// <summary>A hazard that rises or falls as a power of age.</summary>
    Weibull,

    /// <summary>Hours whose logarithm is normal.</summary>
    Lognormal,

    /// <summary>A hazard that rises or falls toward a constant.</summary>
    Gamma,

    /// <summary>Like the lognormal, with a heavier tail.</summary>
    Loglogistic,
}
