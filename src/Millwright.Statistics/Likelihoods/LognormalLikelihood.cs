using System.Numerics.Tensors;
using MathNet.Numerics;

namespace Millwright.Statistics;

/// <summary>The lognormal law. B is 1 ÷ sigma.</summary>
internal sealed class LognormalLikelihood(Sample sample) : LogScaleLikelihood(sample)
{
    // Erfc underflows a little beyond this score.
    private const double FarTail = 30;

    private readonly double _failureSquares = TensorPrimitives.SumOfSquares(sample.FailureLogs);

    public override (double A, double B) Start(double? shape) => (0, shape ?? (1 / Spread()));

    protected override LikelihoodTerms Points(double a, double b)
    {
        var ended = Sample.FailureLogs.Length;
        var sumZ = (b * FailureSum) - (a * ended);
        var sumZY = (b * _failureSquares) - (a * FailureSum);
        var terms = FromSums(
            (((a * sumZ) - (b * sumZY)) / 2) - (ended * Constants.LogSqrt2Pi), -sumZ, -sumZY, -ended, -FailureSum, -_failureSquares);
        foreach (var cut in Sample.CensoredGroups)
        {
            var y = Math.Log(cut.High) - Sample.Centre;
            var z = (b * y) - a;
            var survival = LogSurvival(z);
            var hazard = Math.Exp(Density(z).Log - survival);
            var curvature = hazard * (z - hazard);
            terms += cut.Count * FromSums(survival, -hazard, -hazard * y, curvature, curvature * y, curvature * y * y);
        }

        return terms;
    }

    protected override (double Log, double Slope) Density(double z) => ((-z * z / 2) - Constants.LogSqrt2Pi, -z);

    protected override double LogCdf(double z) => LogSurvival(-z);

    // Where erfc would underflow, Laplace's continued fraction for the hazard takes over.
    protected override double LogSurvival(double z) => z < FarTail
        ? Math.Log(SpecialFunctions.Erfc(z / Constants.Sqrt2) / 2)
        : Density(z).Log - Math.Log(z + (1 / (z + (2 / (z + (3 / (z + (4 / z))))))));
}
