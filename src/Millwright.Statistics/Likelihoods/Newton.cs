namespace Millwright.Statistics;

/// <summary>The top of a log-likelihood, with the inverse of the observed information there.</summary>
internal readonly record struct Peak(double A, double B, double LogLikelihood, double VarianceA, double Covariance, double VarianceB);

/// <summary>
/// Newton's method in two parameters, with step halving. A general optimiser would spend longer on its vectors and matrices
/// than on the likelihood, and a run makes tens of thousands of fits.
/// </summary>
internal static class Newton
{
    private const int MostSteps = 200;
    private const int MostHalvings = 60;

    /// <summary>The squared distance to the peak, in standard errors, from which one last step lands within about 1e-9 of one.</summary>
    private const double Converged = 1e-9;

    /// <summary>Closer than this a step's gain may be lost in the rounding of a long sum, and is taken on trust.</summary>
    private const double Close = 1e-4;

    // These two keep the information matrix invertible where the likelihood is flat, or a ridge.
    private const double LeastCurvature = 1e-12;
    private const double MostCorrelation = 0.99;

    /// <summary>The peak, over both parameters or with the shape held; null where none was reached.</summary>
    public static Peak? Maximise(Likelihood likelihood, double? heldShape)
    {
        var held = heldShape is not null;
        var (a, b) = likelihood.Start(heldShape);
        var here = likelihood.At(a, b, held);
        for (var step = 0; step < MostSteps && here.IsFinite; step++)
        {
            var (varianceA, covariance, varianceB, isConcave) = Inverse(here, held);
            var towardA = (varianceA * here.A) + (covariance * here.B);
            var towardB = (covariance * here.A) + (varianceB * here.B);
            var distance = (towardA * here.A) + (towardB * here.B);
            if (distance < Converged)
            {
                return isConcave ? new(a + towardA, b + towardB, here.Value + (distance / 2), varianceA, covariance, varianceB) : null;
            }

            var share = Math.Min(1, likelihood.LongestStep / Math.Max(Math.Abs(towardA), Math.Abs(towardB)));
            var next = likelihood.At(a + (share * towardA), b + (share * towardB), held);
            for (var halvings = 0; !next.IsFinite || (next.Value <= here.Value && distance > Close); halvings++)
            {
                if (halvings == MostHalvings)
                {
                    return null;
                }

                share /= 2;
                next = likelihood.At(a + (share * towardA), b + (share * towardB), held);
            }

            a += share * towardA;
            b += share * towardB;
            here = next;
        }

        return null;
    }

    /// <summary>The inverse of the information; where that is not positive definite, of a matrix near it that still leads uphill.</summary>
    private static (double VarianceA, double Covariance, double VarianceB, bool IsConcave) Inverse(LikelihoodTerms terms, bool held)
    {
        var aa = Math.Max(Math.Abs(terms.AA), LeastCurvature);
        var bb = Math.Max(Math.Abs(terms.BB), LeastCurvature);
        if (held)
        {
            return (1 / aa, 0, 0, terms.AA < 0);
        }

        var limit = Math.Sqrt(aa * bb);
        var isConcave = terms.AA < 0 && terms.BB < 0 && Math.Abs(terms.AB) < limit;
        var ab = isConcave ? terms.AB : Math.Clamp(terms.AB, -MostCorrelation * limit, MostCorrelation * limit);
        var determinant = (aa * bb) - (ab * ab);
        return (bb / determinant, ab / determinant, aa / determinant, isConcave);
    }
}
