using System.Numerics.Tensors;
using MathNet.Numerics;
using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>
/// The gamma law. A is the logarithm of the mean, less the sample's centre, and B that of the shape.
/// The incomplete gamma function has no closed derivative in its shape, so the terms in B are central differences.
/// </summary>
internal sealed class GammaLikelihood(Sample sample) : Likelihood(sample)
{
    private const double DifferenceStep = 2e-4;

    // Beyond these shapes the incomplete gamma function loses the digits that the differences need.
    private const double LeastLogShape = -9;
    private const double MostLogShape = 19;

    // From this shape on, Stirling's series is right to a double's precision.
    private const int StirlingFrom = 30;

    // Below this the tail would underflow.
    private const double LeastLogDensity = -600;

    private readonly double _failureLogs = TensorPrimitives.Sum(sample.FailureLogs);
    private readonly double _failureHours = TensorPrimitives.Sum(sample.FailureHours) / Math.Exp(sample.Centre);

    public override double LongestStep => 2;

    public override (double A, double B) Start(double? shape)
    {
        // The Weibull fit is cheap, always finds its peak, and lies close: most of the costly steps are saved.
        var weibull = new WeibullLikelihood(Sample);
        if (shape is null && !Sample.CensoredHours.IsEmpty && Newton.Maximise(weibull, null) is { } peak)
        {
            var mean = (peak.A / peak.B) + SpecialFunctions.GammaLn(1 + (1 / peak.B));

            // The gamma shape of the same spread is roughly a power of the Weibull shape.
            var power = peak.B > 1 ? 1.6 : 1.2;
            return (mean, Math.Log(peak.B) * power);
        }

        var hours = Sample.FailureHours.IsEmpty ? 0 : _failureHours * Math.Exp(Sample.Centre);
        var binnedHours = Sample.Bins.Sum(bin => bin.Count * bin.Middle);
        var logMean = Math.Log((hours + binnedHours) / Sample.Failures) - Sample.Centre;

        // Thom's approximation to the shape of an uncensored sample.
        return (logMean, Math.Log(shape ?? ((1 + Math.Sqrt(1 + (4 * logMean / 3))) / (4 * logMean))));
    }

    public override LikelihoodTerms At(double a, double b, bool shapeHeld)
    {
        if (b is not (> LeastLogShape and < MostLogShape))
        {
            return LikelihoodTerms.Impossible;
        }

        var here = AtShape(a, Math.Exp(b));
        if (shapeHeld)
        {
            return here;
        }

        var below = AtShape(a, Math.Exp(b - DifferenceStep));
        var above = AtShape(a, Math.Exp(b + DifferenceStep));
        return here with
        {
            B = (above.Value - below.Value) / (2 * DifferenceStep),
            AB = (above.A - below.A) / (2 * DifferenceStep),
            BB = (above.Value - (2 * here.Value) + below.Value) / (DifferenceStep * DifferenceStep),
        };
    }

    public override Position PositionOf(Peak peak) => new(Sample.Centre + peak.A, peak.B, peak.VarianceA, peak.Covariance, peak.VarianceB);

    /// <summary>k ln k − k − ln Γ(k), by Stirling's series where the three terms would cancel.</summary>
    private static double Norm(double k) => k < StirlingFrom
        ? (k * (Math.Log(k) - 1)) - SpecialFunctions.GammaLn(k)
        : (Math.Log(k) / 2) - Constants.LogSqrt2Pi - (((1 / 12.0) - (((1 / 360.0) - (1 / (1260 * k * k))) / (k * k))) / k);

    private LikelihoodTerms AtShape(double a, double shape)
    {
        var ended = Sample.FailureHours.Length;
        var norm = Norm(shape);
        var ratios = _failureHours * Math.Exp(-a);
        var value = (ended * (norm - Sample.Centre)) - _failureLogs + (shape * (_failureLogs - (ended * a) + (ended - ratios)));
        var terms = new LikelihoodTerms(value, shape * (ratios - ended), 0, -shape * ratios, 0, 0);

        var mean = Math.Exp(Sample.Centre + a);
        var law = new GammaLaw(shape, 1 / shape);
        foreach (var cut in Sample.CensoredGroups)
        {
            var edge = Edge.At(cut.High / mean, law, norm);
            terms += cut.Count * Between(edge, Edge.Infinity);
        }

        var (last, lastHours) = (Edge.Zero, 0.0);
        foreach (var bin in Sample.Bins)
        {
            var low = bin.Low == lastHours ? last : Edge.At(bin.Low / mean, law, norm);
            (last, lastHours) = (Edge.At(bin.High / mean, law, norm), bin.High);
            var between = Between(low, last);
            terms += bin.Count * (between with { Value = between.Value - LogStep });
        }

        return terms;
    }

    private static LikelihoodTerms Between(Edge low, Edge high)
    {
        var logChance = (low.IsUpper, high.IsUpper) switch
        {
            (true, _) => LogDifference(low.LogTail, high.LogTail),
            (false, true) => Math.Log(1 - Math.Exp(low.LogTail) - Math.Exp(high.LogTail)),
            (false, false) => LogDifference(high.LogTail, low.LogTail),
        };
        var atLow = Math.Exp(low.LogDensity - logChance);
        var atHigh = Math.Exp(high.LogDensity - logChance);
        var slope = atLow - atHigh;
        return new(logChance, slope, 0, (atHigh * high.Slope) - (atLow * low.Slope) - (slope * slope), 0, 0);
    }

    /// <summary>The smaller tail at some hours, and the density of their logarithm with its own logarithm's slope.</summary>
    private readonly record struct Edge(bool IsUpper, double LogTail, double LogDensity, double Slope)
    {
        public static Edge Zero { get; } = new(false, double.NegativeInfinity, double.NegativeInfinity, 0);

        public static Edge Infinity { get; } = Zero with { IsUpper = true };

        /// <summary>At a multiple of the mean, for a law of mean 1.</summary>
        public static Edge At(double ratio, GammaLaw law, double norm)
        {
            var (k, x) = (law.Shape, law.Shape * ratio);
            var density = norm + (k * (Math.Log(ratio) - ratio + 1));
            var isUpper = ratio > 1;

            if (density > LeastLogDensity)
            {
                var tail = isUpper ? law.Survival(ratio) : law.Cdf(ratio);
                return new(isUpper, Math.Log(tail), density, k - x);
            }

            // Where the tail would underflow, the first terms of its continued fraction take over.
            var fraction = isUpper
                ? x - k + 1 + ((k - 1) / (x - k + 3))
                : k - (k * x / (k + 1 + (x / (k + 2 - x))));
            return new(isUpper, density - Math.Log(fraction), density, k - x);
        }
    }
}
