using System.Numerics.Tensors;

namespace Millwright.Statistics;

/// <summary>
/// A family in which z = B × ln(hours) − A has one standard law. That law's density is log-concave, so the log-likelihood is
/// concave in A and B however the spells are censored (Burridge, 1981), and has one peak at most.
/// </summary>
internal abstract class LogScaleLikelihood(Sample sample) : Likelihood(sample)
{
    /// <summary>The sum of the exact failures' centred logarithms.</summary>
    protected double FailureSum { get; } = TensorPrimitives.Sum(sample.FailureLogs);

    public sealed override LikelihoodTerms At(double a, double b, bool shapeHeld)
    {
        if (!(b > 0))
        {
            return LikelihoodTerms.Impossible;
        }

        var ended = Sample.FailureLogs.Length;
        var logJacobian = (ended * (Math.Log(b) - Sample.Centre)) - FailureSum;
        var terms = Points(a, b) + new LikelihoodTerms(logJacobian, A: 0, B: ended / b, AA: 0, AB: 0, BB: -ended / (b * b));
        foreach (var bin in Sample.Bins)
        {
            terms += bin.Count * Between(bin, a, b);
        }

        return terms;
    }

    public sealed override Position PositionOf(Peak peak)
    {
        var (ratio, square) = (peak.A / peak.B, peak.B * peak.B);
        return new(
            Sample.Centre + ratio,
            Math.Log(peak.B),
            (peak.VarianceA - (2 * ratio * peak.Covariance) + (ratio * ratio * peak.VarianceB)) / square,
            (peak.Covariance - (ratio * peak.VarianceB)) / square,
            peak.VarianceB / square);
    }

    /// <summary>
    /// The terms of a sum over spells of some g(z), from the sums of g, g′, y g′, g″, y g″ and y² g″, where y = ln(hours).
    /// </summary>
    protected static LikelihoodTerms FromSums(
        double value, double slope, double slopeY, double curvature, double curvatureY, double curvatureYY) =>
        new(value, -slope, slopeY, curvature, -curvatureY, curvatureYY);

    /// <summary>The standard law's log density over the exact failures, plus its log survival over the censored spells.</summary>
    protected abstract LikelihoodTerms Points(double a, double b);

    /// <summary>The standard law's log density, and that logarithm's slope.</summary>
    protected abstract (double Log, double Slope) Density(double z);

    protected abstract double LogCdf(double z);

    protected abstract double LogSurvival(double z);

    /// <summary>From whichever tail is the smaller, so that no digits are lost.</summary>
    private double LogChanceBetween(double lowZ, double highZ) => lowZ > 0
        ? LogDifference(LogSurvival(lowZ), LogSurvival(highZ))
        : LogDifference(LogCdf(highZ), LogCdf(lowZ));

    private LikelihoodTerms Between(SpellGroup bin, double a, double b)
    {
        var low = Math.Log(bin.Low) - Sample.Centre;
        var high = Math.Log(bin.High) - Sample.Centre;
        var lowZ = (b * low) - a;
        var highZ = (b * high) - a;
        var logChance = bin.Low == 0 ? LogCdf(highZ) : LogChanceBetween(lowZ, highZ);

        LikelihoodTerms Edge(double y, double z)
        {
            var (log, slope) = Density(z);
            var share = Math.Exp(log - logChance);
            return share > 0 ? share * FromSums(0, 1, y, slope, slope * y, slope * y * y) : default;
        }

        var edges = Edge(high, highZ) + (bin.Low == 0 ? default : -1 * Edge(low, lowZ));
        return edges + new LikelihoodTerms(logChance - LogStep, 0, 0, -edges.A * edges.A, -edges.A * edges.B, -edges.B * edges.B);
    }
}
