using System.Numerics.Tensors;
using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>Fits laws to censored and rounded hours by maximum likelihood.</summary>
public static class Fitter
{
    // Ages that differ by less are one age.
    private const double RelativeRounding = 1e-9;

    /// <summary>The most likely law of a family, or the reason why the sample has none. An unconverged figure is never returned.</summary>
    public static Outcome<LawFit> Fit(Sample sample, LawFamily family)
    {
        if (family == LawFamily.Exponential)
        {
            return Maximise(sample, family, heldShape: 1);
        }

        return sample.Failures > 0 && HasNoSpread(sample)
            ? Declined("MW602", "The failures all fall at one age, and no spell outlasts them, so no shape can be estimated.")
            : Maximise(sample, family, heldShape: null);
    }

    /// <summary>The most likely law with its shape held (for the lognormal, its sigma): one point of the profile likelihood.</summary>
    /// <exception cref="ArgumentOutOfRangeException">
    /// The shape is not above 0, or the family is the exponential, which has none.
    /// </exception>
    public static Outcome<LawFit> Fit(Sample sample, LawFamily family, double shape)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(shape);
        if (family == LawFamily.Exponential)
        {
            throw new ArgumentOutOfRangeException(nameof(family), family, "The exponential law has no shape to hold.");
        }

        return Maximise(sample, family, family == LawFamily.Lognormal ? 1 / shape : shape);
    }

    private static Outcome<LawFit> Maximise(Sample sample, LawFamily family, double? heldShape)
    {
        if (sample.Failures == 0)
        {
            return Declined("MW601", "There is no failure to fit a law to.");
        }

        if (sample is { Logs.IsEmpty: true, Bins: [{ Low: 0 }] })
        {
            return Declined("MW602", "Every spell is shorter than the hours' resolution, so no scale can be estimated.");
        }

        if (family == LawFamily.Exponential && sample is { Bins: [], Step: 0 })
        {
            var logMean = Math.Log(sample.TotalHours / sample.Failures);
            var position = new Position(logMean, LogShape: 0, LocationVariance: 1.0 / sample.Failures, Covariance: 0, ShapeVariance: 0);
            return Found(sample, family, position, -sample.Failures * (logMean + 1));
        }

        var likelihood = Likelihood.Of(sample, family);
        return Newton.Maximise(likelihood, heldShape) is { } peak
            ? Found(sample, family, likelihood.PositionOf(peak), peak.LogLikelihood)
            : NoPeak();
    }

    /// <summary>Whether one age suits every spell. The likelihood then rises for ever as the law narrows onto it.</summary>
    private static bool HasNoSpread(Sample sample)
    {
        var (latestStart, earliestEnd) = sample.FailureHours.IsEmpty
            ? (0, double.PositiveInfinity)
            : (TensorPrimitives.Max(sample.FailureHours), TensorPrimitives.Min(sample.FailureHours));
        foreach (var bin in sample.Bins)
        {
            latestStart = Math.Max(latestStart, bin.Low);
            earliestEnd = Math.Min(earliestEnd, bin.High);
        }

        earliestEnd *= 1 + RelativeRounding;
        return latestStart <= earliestEnd && (sample.CensoredHours.IsEmpty || TensorPrimitives.Max(sample.CensoredHours) <= earliestEnd);
    }

    private static Outcome<LawFit> Found(Sample sample, LawFamily family, Position position, double logLikelihood) =>
        position.IsSound ? Outcome.Success(new LawFit(sample, family, position, logLikelihood)) : NoPeak();

    private static Outcome<LawFit> NoPeak() => Declined("MW603", "The likelihood has no peak within reach, so there is no estimate.");

    private static Outcome<LawFit> Declined(string code, string reason) =>
        Outcome.Failure<LawFit>(new Diagnostic(code, Severity.Info, reason));
}
