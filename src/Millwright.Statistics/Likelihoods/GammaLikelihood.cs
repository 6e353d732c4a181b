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
    private const double Nudge = 2e-4;

    // Beyond these shapes the incomplete gamma function loses the digits that the differences need.
    private const double LeastLogShape = -9;
    private const double MostLogShape = 19;

    private readonly double endedLogs = TensorPrimitives.Sum(sample.EndedLogs);
    private readonly double endedHours = TensorPrimitives.Sum(sample.EndedHours) / Math.Exp(sample.Centre);

    public override double LongestStep => 2;

    public override (double A, double B) Start(double? shape)
    {
        // The Weibull fit is cheap, always finds its peak, and lies close: most of the dear steps are saved.
        var weibull = new WeibullLikelihood(Sample);
        if (shape is null && !Sample.CutHours.IsEmpty && Newton.Climb(weibull, null) is { } peak)
        {
            var mean = (peak.A / peak.B) + SpecialFunctions.GammaLn(1 + (1 / peak.B));
            return (mean, Math.Log(peak.B) * (peak.B > 1 ? 1.6 : 1.2));
        }

        var hours = Sample.EndedHours.IsEmpty ? 0 : endedHours * Math.Exp(Sample.Centre);
        var logMean = Math.Log((hours + Sample.Bins.Sum(b => b.Count * (b.Low + b.High) / 2)) / Sample.Failures) - Sample.Centre;

        // Thom's approximation to the shape of an uncensored sample.
        return (logMean, Math.Log(shape ?? ((1 + Math.Sqrt(1 + (4 * logMean / 3))) / (4 * logMean))));
    }

    public override Terms At(double a, double b, bool shapeHeld)
    {
        if (b is not (> LeastLogShape and < MostLogShape))
        {
            return Terms.Impossible;
        }

        var here = AtShape(a, Math.Exp(b));
        if (shapeHeld)
        {
            return here;
        }

        var (below, above) = (AtShape(a, Math.Exp(b - Nudge)), AtShape(a, Math.Exp(b + Nudge)));
        return here with
        {
            B = (above.Value - below.Value) / (2 * Nudge),
            AB = (above.A - below.A) / (2 * Nudge),
            BB = (above.Value - (2 * here.Value) + below.Value) / (Nudge * Nudge),
        };
    }

    public override Position PositionOf(Peak peak) => new(Sample.Centre + peak.A, peak.B, peak.VarianceA, peak.Covariance, peak.VarianceB);

    /// <summary>k ln k − k − ln Γ(k), by Stirling's series where the three terms would cancel.</summary>
    private static double Norm(double k) => k < 30
        ? (k * (Math.Log(k) - 1)) - SpecialFunctions.GammaLn(k)
        : (Math.Log(k) / 2) - Constants.LogSqrt2Pi - (((1 / 12.0) - (((1 / 360.0) - (1 / (1260 * k * k))) / (k * k))) / k);

    private Terms AtShape(double a, double shape)
    {
        var (ended, norm, ratios) = (Sample.EndedHours.Length, Norm(shape), endedHours * Math.Exp(-a));
        var value = (ended * (norm - Sample.Centre)) - endedLogs + (shape * (endedLogs - (ended * a) + (ended - ratios)));
        var terms = new Terms(value, shape * (ratios - ended), 0, -shape * ratios, 0, 0);

        var (mean, law) = (Math.Exp(Sample.Centre + a), new GammaLaw(shape, 1 / shape));
        foreach (var cut in Sample.Cuts)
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

    private static Terms Between(Edge low, Edge high)
    {
        var logChance = low.IsUpper ? LogDifference(low.LogTail, high.LogTail)
            : high.IsUpper ? Math.Log(1 - Math.Exp(low.LogTail) - Math.Exp(high.LogTail))
            : LogDifference(high.LogTail, low.LogTail);
        var (atLow, atHigh) = (Math.Exp(low.LogDensity - logChance), Math.Exp(high.LogDensity - logChance));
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

            // Where the tail would underflow, the first terms of its continued fraction take over.
            var tail = density > -600 ? Math.Log(isUpper ? law.Survival(ratio) : law.Cdf(ratio))
                : density - Math.Log(isUpper ? x - k + 1 + ((k - 1) / (x - k + 3)) : k - (k * x / (k + 1 + (x / (k + 2 - x)))));
            return new(isUpper, tail, density, k - x);
        }
    }
}
