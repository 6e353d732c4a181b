using MathNet.Numerics.RootFinding;

namespace Millwright.Statistics;

/// <summary>The power-law (Crow-AMSAA) process: a machine's mean count of failures by some hours is (hours ÷ scale)^shape.</summary>
/// <param name="Shape">Above 1 the rate rises.</param>
/// <param name="Scale">The hours by which one failure is expected.</param>
/// <param name="LogLikelihood">On the scale of hours.</param>
public sealed record PowerLawFit(FittedParameter Shape, FittedParameter Scale, double LogLikelihood)
{
    // Beyond these the failures are bunched at one end, and no power law describes them.
    private const double LeastShape = 0.02;
    private const double MostShape = 1000;

    private const double RootAccuracy = 1e-11;
    private const int MostRootSteps = 200;

    /// <summary>
    /// One process fitted to all the machines by maximum likelihood. A failure at hour 0 is put halfway to the earliest other.
    /// Null where there is no failure, or no shape from 0.02 to 1,000 is most likely.
    /// </summary>
    public static PowerLawFit? Of(IReadOnlyList<FailureHistory> machines)
    {
        var observed = machines.Where(m => m.Hours > 0).ToList();
        var failures = observed.SelectMany(m => m.FailureHours).ToList();
        if (failures.Count == 0)
        {
            return null;
        }

        // Hours are taken as shares of the longest observation, so that no power overflows.
        var longest = observed.Max(m => m.Hours);
        var earliest = failures.Min(t => t > 0 ? t : longest) / 2;
        var meanLog = failures.Average(t => Math.Log(Math.Max(t, earliest) / longest));
        var ends = observed.Select(m => Math.Log(m.Hours / longest)).ToList();
        double Moment(double shape, int order) => ends.Sum(y => Math.Pow(y, order) * Math.Exp(shape * y));
        double Score(double shape) => (1 / shape) + meanLog - (Moment(shape, 1) / Moment(shape, 0));
        if (!Brent.TryFindRoot(Score, LeastShape, MostShape, RootAccuracy, MostRootSteps, out var best))
        {
            return null;
        }

        var count = failures.Count;
        var powers = Moment(best, 0);
        var meanEnd = Moment(best, 1) / powers;
        var logScale = Math.Log(powers / count) / best;
        var shapeVariance = 1 / (count * ((1 / (best * best)) + (Moment(best, 2) / powers) - (meanEnd * meanEnd)));
        var scaleError = Math.Sqrt((1.0 / count) + (Math.Pow(meanEnd - logScale, 2) * shapeVariance)) / best;
        var errors = StudentPoint.Of(count - 1);
        return new(
            FittedParameter.OnLogScale("shape", best, Math.Sqrt(shapeVariance) / best, errors),
            FittedParameter.OnLogScale("scale", longest * Math.Exp(logScale), scaleError, errors),
            count * (Math.Log(best / longest) + ((best - 1) * meanLog) - (best * logScale) - 1));
    }
}
