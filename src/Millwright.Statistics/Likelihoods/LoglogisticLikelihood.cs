using System.Numerics;
using System.Runtime.CompilerServices;

namespace Millwright.Statistics;

/// <summary>The log-logistic law. B is the shape.</summary>
internal sealed class LoglogisticLikelihood(Sample sample) : LogScaleLikelihood(sample)
{
    // The standard deviation of the standard logistic law, π ÷ √3.
    private const double StandardSpread = 1.8;

    public override (double A, double B) Start(double? shape) => (0, shape ?? (StandardSpread / Spread()));

    protected override LikelihoodTerms Points(double a, double b)
    {
        // The density is exp(z) times the square of the survival.
        var ended = Sample.FailureLogs.Length;
        return FromSums((b * FailureSum) - (a * ended), ended, FailureSum, 0, 0, 0)
            + (2 * Survivals(Sample.FailureLogs, a, b)) + Survivals(Sample.CensoredLogs, a, b);
    }

    protected override (double Log, double Slope) Density(double z) => (z + (2 * LogSurvival(z)), -Math.Tanh(z / 2));

    protected override double LogCdf(double z) => LogSurvival(-z);

    protected override double LogSurvival(double z) => -Math.Max(z, 0) - Math.Log(1 + Math.Exp(-Math.Abs(z)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static LikelihoodTerms Survivals(ReadOnlySpan<double> logs, double a, double b)
    {
        Vector<double> value = default, slope = default, slopeY = default, curvature = default, curvatureY = default, curvatureYY = default;
        var (zero, one) = (Vector<double>.Zero, Vector<double>.One);
        for (var i = 0; i < logs.Length; i += Vector<double>.Count)
        {
            var y = Lanes.At(logs, i, out var inside);
            var z = (y * b) - new Vector<double>(a);
            var small = Vector.Exp(-Vector.Abs(z));
            var larger = (one / (one + small)) & inside;
            var cdf = Vector.ConditionalSelect(Vector.GreaterThan(z, zero), larger, small * larger);
            var density = small * larger * larger;
            value -= (Vector.Max(z, zero) + Vector.Log(one + small)) & inside;
            slope -= cdf;
            slopeY -= cdf * y;
            curvature -= density;
            curvatureY -= density * y;
            curvatureYY -= density * y * y;
        }

        return FromSums(
            Vector.Sum(value),
            Vector.Sum(slope),
            Vector.Sum(slopeY),
            Vector.Sum(curvature),
            Vector.Sum(curvatureY),
            Vector.Sum(curvatureYY));
    }
}
