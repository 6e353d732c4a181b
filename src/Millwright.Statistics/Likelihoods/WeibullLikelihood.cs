using System.Numerics;
using System.Numerics.Tensors;
using System.Runtime.CompilerServices;

namespace Millwright.Statistics;

/// <summary>The Weibull law, whose logarithm has the smallest-extreme-value law. B is the shape.</summary>
internal sealed class WeibullLikelihood(Sample sample) : LogScaleLikelihood(sample)
{
    // The standard deviation of the smallest-extreme-value law, π ÷ √6.
    private const double StandardSpread = 1.28;

    // A first shape may raise the longest spell to e^20 at most, lest that one spell swamp the first steps.
    private const double LargestFirstExponent = 20;

    // Below this z, 1 − exp(−exp(z)) loses its digits, and two terms of its series take over.
    private const double FarLowerTail = -12;

    public override (double A, double B) Start(double? shape)
    {
        // For exact and censored hours this A is the best at its B. The largest power is taken out so that none overflows.
        var largestExact = Sample.Logs.IsEmpty ? 0 : TensorPrimitives.Max(Sample.Logs);
        var largestBinned = Sample.Bins is [.., var last] ? Math.Log(last.High) - Sample.Centre : 0;
        var largest = Math.Max(largestExact, largestBinned);
        var b = shape ?? Math.Min(StandardSpread / Spread(), LargestFirstExponent / largest);
        var binnedPowers = Sample.Bins.Sum(bin => bin.Count * Math.Exp(b * (Math.Log(bin.Middle) - Sample.Centre - largest)));
        var powers = Powers(Sample.Logs, b * largest, b).Sum + binnedPowers;
        return ((b * largest) + Math.Log(powers / Sample.Failures), b);
    }

    protected override LikelihoodTerms Points(double a, double b)
    {
        var ended = Sample.FailureLogs.Length;
        var (sum, byY, byYY) = Powers(Sample.Logs, a, b);
        return FromSums((b * FailureSum) - (a * ended) - sum, ended - sum, FailureSum - byY, -sum, -byY, -byYY);
    }

    protected override (double Log, double Slope) Density(double z) => (z - Math.Exp(z), 1 - Math.Exp(z));

    protected override double LogCdf(double z) => z < FarLowerTail ? z - (Math.Exp(z) / 2) : Math.Log(1 - Math.Exp(-Math.Exp(z)));

    protected override double LogSurvival(double z) => -Math.Exp(z);

    /// <summary>The sums of exp(z), y exp(z) and y² exp(z), in one pass.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (double Sum, double ByY, double ByYY) Powers(ReadOnlySpan<double> logs, double a, double b)
    {
        Vector<double> sum = default, byY = default, byYY = default;
        for (var i = 0; i < logs.Length; i += Vector<double>.Count)
        {
            var y = Lanes.At(logs, i, out var inside);
            var power = Vector.Exp((y * b) - new Vector<double>(a)) & inside;
            sum += power;
            byY += power * y;
            byYY += power * y * y;
        }

        return (Vector.Sum(sum), Vector.Sum(byY), Vector.Sum(byYY));
    }
}
