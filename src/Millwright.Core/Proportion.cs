namespace Millwright.Core;

/// <summary>Estimates a chance from a count of trials.</summary>
public static class Proportion
{
    // The 97.5% point of the standard normal law.
    private const double Z = 1.959963984540054;

    /// <summary>The share of successes, with Wilson's 95% score interval; unknown where there were no trials.</summary>
    public static Estimate Wilson(long successes, long trials)
    {
        if (trials == 0)
        {
            return Estimate.Unknown;
        }

        var share = (double)successes / trials;
        var widening = Z * Z / trials;
        var centre = (share + (widening / 2)) / (1 + widening);
        var halfWidth = Math.Sqrt(widening * ((share * (1 - share)) + (widening / 4))) / (1 + widening);

        // At a share of 0 or 1 the formula misses that end by a rounding error.
        return Estimate.Of(share, Math.Clamp(centre - halfWidth, 0, share), Math.Clamp(centre + halfWidth, share, 1));
    }
}
