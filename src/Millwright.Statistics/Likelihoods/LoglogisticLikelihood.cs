using System.Numerics;
using System.Runtime.CompilerServices;

namespace Millwright.Statistics;

/// <summary>The log-logistic law. B is the shape.</summary>
internal sealed class LoglogisticLikelihood(Sample sample) : LogScaleLikelihood(sample)
{
    public override (double A, double B) Start(double? shape) => (0, shape ?? (1.8 / Spread()));

    protected override Terms Points(double a, double b)
    {
        // The density is exp(z) times the square of the survival.
        var ended = Sample.EndedLogs.Length;
        return FromSums((b * EndedSum) - (a * ended), ended, EndedSum, 0, 0, 0)
            + (2 * Survivals(Sample.EndedLogs, a, b)) + Survivals(Sample.CutLogs, a, b);
    }

    protected override (double Log, double Slope) Density(double z) => (z + (2 * LogSurvival(z)), -Math.Tanh(z / 2));

    protected override double LogCdf(double z) => LogSurvival(-z);

    protected override double LogSurvival(double z) => -Math.Max(z, 0) - Math.Log(1 + Math.Exp(-Math.Abs(z)));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static Terms Survivals(ReadOnlySpan<double> logs, double a, double b)
    {
        Vector<double> value = default, slope = default, slopeY = default, bend = default, bendY = default, bendYY = default;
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
            bend -= density;
            bendY -= density * y;
            bendYY -= density * y * y;
        }

        return FromSums(Vector.Sum(value), Vector.Sum(slope), Vector.Sum(slopeY), Vector.Sum(bend), Vector.Sum(bendY), Vector.Sum(bendYY));
    }
}
