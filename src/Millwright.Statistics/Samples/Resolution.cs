namespace Millwright.Statistics;

/// <summary>Finds the step that people rounded their hours to.</summary>
public static class Resolution
{
    private const int MostLookedAt = 400;
    private const double LeastShare = 0.8;

    // The slack lets five minutes be written as 0.08 hours.
    private static readonly (double Step, double Slack)[] Steps =
    [
        (24, 1e-4), (8, 1e-4), (1, 1e-4), (0.5, 1e-4), (0.25, 1e-4), (1 / 6.0, 0.0034), (0.1, 1e-4),
        (1 / 12.0, 0.0034), (1 / 60.0, 1e-4), (0.01, 1e-6),
    ];

    /// <summary>
    /// The longest usual step (a day, 8 hours, 60, 30, 15, 10, 6, 5 or 1 minutes, or 0.01 hours) that four in five of the hours
    /// above 0 are multiples of; 0 where there is none.
    /// </summary>
    public static double Of(ReadOnlySpan<double> hours)
    {
        var stride = 1 + (hours.Length / MostLookedAt);
        foreach (var (step, slack) in Steps)
        {
            var (seen, multiples) = (0, 0);
            for (var i = 0; i < hours.Length; i += stride)
            {
                var steps = Math.Round(hours[i] / step);
                seen += hours[i] > 0 ? 1 : 0;
                multiples += steps > 0 && Math.Abs(hours[i] - (steps * step)) <= slack ? 1 : 0;
            }

            if (multiples > 0 && multiples >= LeastShare * seen)
            {
                return step;
            }
        }

        return 0;
    }
}
