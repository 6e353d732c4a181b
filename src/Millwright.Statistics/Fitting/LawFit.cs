using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>The law of one family that makes a sample most likely.</summary>
public sealed class LawFit
{
    internal LawFit(Sample sample, LawFamily family, Position position, double logLikelihood)
    {
        (Sample, Family, Position, LogLikelihood) = (sample, family, position, logLikelihood);
        Law = position.LawOf(family);
    }

    /// <summary>What it was fitted to.</summary>
    public Sample Sample { get; }

    /// <summary>The family that was searched.</summary>
    public LawFamily Family { get; }

    /// <summary>The fitted law.</summary>
    public Law Law { get; }

    /// <summary>On the scale of hours.</summary>
    public double LogLikelihood { get; }

    /// <summary>Akaike's criterion, corrected for the number of spells; the lower the better. Null where they are too few for it.</summary>
    public double? Aicc
    {
        get
        {
            var freedom = Sample.Count - FreeParameters - 1;
            return freedom > 0 ? (2.0 * FreeParameters * Sample.Count / freedom) - (2 * LogLikelihood) : null;
        }
    }

    /// <summary>
    /// The parameters, in the order of <see cref="Law.Parameters"/>. An exponential rate's interval is the exact one; the others are
    /// Wald intervals on the logarithm, with Student's t on one less than the failures, widened for the parameters estimated.
    /// </summary>
    public IReadOnlyList<FittedParameter> Parameters => Law switch
    {
        ExponentialLaw law => [new("rate", Rates.Exact(Sample.Failures, Sample.Failures / law.Rate), law.Rate * LogScaleError)],
        LognormalLaw law =>
        [
            new(
                "mu",
                Estimate.Of(law.Mu, law.Mu - (ErrorsInHalfWidth * LogScaleError), law.Mu + (ErrorsInHalfWidth * LogScaleError)),
                LogScaleError),
            FittedParameter.OnLogScale("sigma", law.Sigma, LogShapeError, ErrorsInHalfWidth),
        ],
        _ =>
        [
            FittedParameter.OnLogScale("shape", Law.Parameters[0].Value, LogShapeError, ErrorsInHalfWidth),
            FittedParameter.OnLogScale("scale", Law.Parameters[1].Value, LogScaleError, ErrorsInHalfWidth),
        ],
    };

    /// <summary>The law's mean hours, with an interval by the delta method. An infinite mean is unknown.</summary>
    public Estimate Mean
    {
        get
        {
            const double nudge = 1e-6;
            var slope = Math.Log(Position.LawOf(Family, 0, nudge).Mean / Law.Mean) / nudge;
            return Family == LawFamily.Exponential
                ? Parameters[0].Estimate.Inverse()
                : FittedParameter.OnLogScale("mean", Law.Mean, Position.ErrorOf(1, slope), ErrorsInHalfWidth).Estimate;
        }
    }

    /// <summary>The standard error of the logarithm of the scale: for the lognormal, of mu; for the exponential, of the mean.</summary>
    public double LogScaleError => Position.ErrorOf(1, Family == LawFamily.Gamma ? -1 : 0);

    /// <summary>The standard error of the logarithm of the shape, or of sigma; 0 where there is none or it was held.</summary>
    public double LogShapeError => Position.ErrorOf(0, 1);

    internal Position Position { get; }

    /// <summary>The number of parameters that were estimated.</summary>
    internal int FreeParameters => Position.ShapeVariance > 0 ? 2 : 1;

    /// <summary>
    /// The standard errors in half an interval. A fit understates its own scatter, as a regression does before its divisor is cut.
    /// </summary>
    private double ErrorsInHalfWidth =>
        StudentPoint.Of(Sample.Failures - 1) / Math.Sqrt(Math.Max(0.5, 1 - ((double)FreeParameters / Sample.Failures)));
}
