using System.Runtime.InteropServices;
using MathNet.Numerics.Distributions;
using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>The law of a category's stops, and the doubt about it.</summary>
/// <param name="Tested">What the reports show.</param>
/// <param name="Law">The chosen law.</param>
/// <param name="Weight">The number of exponential stops that would fix the mean as well as these do.</param>
/// <param name="LogShapeError">The standard error of the logarithm of the law's shape.</param>
internal sealed record DurationFit(TestedLaw Tested, Law Law, double Weight, double LogShapeError)
{
    /// <summary>The mean given to stops that were all logged as 0.</summary>
    public const double HalfMinute = 1 / 120.0;

    private const double Close = 1.02;

    /// <summary>Null where no stop has a known length.</summary>
    public static DurationFit? Of(List<Spell> stops, bool plotted)
    {
        var ended = stops.Where(s => s.Failed).Select(s => s.Hours).ToArray();
        if (ended.Length == 0)
        {
            return null;
        }

        var (logged, step) = (Moments.Of(ended), ended.Length < LawChoice.LeastFailures ? 0 : Resolution.Of(ended));
        var candidates = new CandidateFits(Sample.RoundedToNearest(CollectionsMarshal.AsSpan(stops), step));
        var hours = candidates.Sample.TotalHours > 0 ? candidates.Sample.TotalHours : ended.Length * HalfMinute;
        string? Objection(LawFit fit) =>
            fit.Family == LawFamily.Exponential
                ? null
                : CandidateFits.EndlessMean(fit) ?? WrongMean(fit.Law.Mean, logged, hours / ended.Length);

        var (fit, reason) = LawChoice.Among([.. candidates.Fits.Where(f => Objection(f) is null)]);
        var (weight, shapeError) = (ended.Length / Math.Max(1, ((ended.Length * logged.Variation) + 2) / (ended.Length + 2)), 0.0);
        Law law = new ExponentialLaw(ended.Length / hours);
        if (fit is { Family: not LawFamily.Exponential, Mean: { Value: { } mean, High: { } high } })
        {
            // Availability follows the mean, so the model's is never let far from the log's.
            var kept = Math.Clamp(mean, logged.Mean / Close, hours / ended.Length * Close);
            (law, weight, shapeError) = (fit.Law.Stretched(kept / mean), Math.Pow(1.96 / Math.Log(high / mean), 2), fit.LogShapeError);

            // A law that misses a few very long stops would claim to know the mean better than their scatter allows.
            weight = Math.Min(weight, ended.Length / logged.Variation);
            reason = kept == mean ? reason : $"{reason} Its scale is set to keep the logged mean.";
        }
        else if (candidates.HasEnough && HardlyVary(logged, candidates))
        {
            (fit, reason) = (null, "Fixed: the logged hours hardly vary.");
            (law, weight) = (new FixedLaw(logged.Mean), ended.Length / logged.Variation);
        }
        else if (candidates.Sample.TotalHours == 0)
        {
            reason = "Exponential: every stop is logged as 0, and is taken as half a minute.";
        }
        else if (LawChoice.Among([.. candidates.Fits]).Fit != fit)
        {
            reason = "Exponential: the laws that fit the stops better would not give the logged mean.";
        }

        var estimate = new LawEstimate
        {
            Count = ended.Length,
            Rate = Rates.Exact(ended.Length, hours),
            Law = law,
            MeanHours = MeanOf(law.Mean, weight),
            LongestHours = stops.Max(s => s.Hours),
            Reason = reason,
        };
        return new(candidates.Describe(estimate, fit, Objection, plotted), law, weight, shapeError);
    }

    /// <summary>A law of the same family, with a shape and a mean that the stops allow.</summary>
    public Law Draw(RateUncertainty uncertainty)
    {
        var by = LogShapeError > 0 ? Math.Exp(Normal.Sample(uncertainty.Random, 0, LogShapeError)) : 1;
        var shaped = Law switch
        {
            WeibullLaw law => new WeibullLaw(law.Shape * by, 1),
            GammaLaw law => new GammaLaw(law.Shape * by, 1),
            LognormalLaw law => new LognormalLaw(0, law.Sigma * by),
            LoglogisticLaw law => new LoglogisticLaw(1 + ((law.Shape - 1) * by), 1),
            _ => Law,
        };
        var rateFactor = uncertainty.OfCount(Weight);
        return shaped.StretchedIfSound(Law.Mean / shaped.Mean / rateFactor) ?? new ExponentialLaw(rateFactor / Law.Mean);
    }

    /// <summary>Whether the hours are all equal, or so nearly that no law but the exponential could be fitted.</summary>
    private static bool HardlyVary(Moments logged, CandidateFits candidates) =>
        logged.Sum > 0 && (logged.Variation < 1e-9 || (logged.Variation < 0.05 && candidates.Fits.Count() <= 1));

    /// <summary>The logged mean lies between that of the ended stops and that with the open ones' hours added.</summary>
    private static string? WrongMean(double mean, Moments logged, double withOpen)
    {
        var tolerance = 1 + Math.Clamp(Math.Sqrt(logged.Variation / logged.Count), 0.05, 0.15);
        return mean * tolerance >= logged.Mean && mean <= withOpen * tolerance
            ? null
            : $"Its mean is {mean / withOpen:0%} of the logged mean.";
    }

    private static Estimate MeanOf(double mean, double weight)
    {
        if (weight > 1000)
        {
            var margin = Math.Exp(1.96 / Math.Sqrt(weight));
            return Estimate.Of(mean, mean / margin, mean * margin);
        }

        var doubt = new GammaLaw(Math.Max(1, weight), 1 / Math.Max(1, weight));
        return Estimate.Of(mean, mean / doubt.Quantile(0.975), mean / doubt.Quantile(0.025));
    }
}
