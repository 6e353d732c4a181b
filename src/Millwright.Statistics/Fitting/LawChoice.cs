using static System.FormattableString;

namespace Millwright.Statistics;

/// <summary>The law to use for a sample, and why.</summary>
/// <param name="Fit">The chosen fit; null where there is none.</param>
/// <param name="Reason">A short sentence.</param>
public sealed record LawChoice(LawFit? Fit, string Reason)
{
    /// <summary>With fewer failures than this the law is exponential.</summary>
    public const int LeastFailures = 10;

    /// <summary>The lead in AICc that another law needs over the exponential.</summary>
    public const double Margin = 2;

    /// <summary>The exponential, unless another fit of the same sample beats it by more than 2 in AICc, on ten failures or more.</summary>
    public static LawChoice Among(IReadOnlyList<LawFit> fits)
    {
        var exponential = fits.FirstOrDefault(f => f.Family == LawFamily.Exponential);
        if (exponential is null)
        {
            return new(null, "No law can be fitted.");
        }

        if (exponential.Sample.Failures < LeastFailures)
        {
            return new(exponential, "Exponential: there are too few to choose another law, which takes ten.");
        }

        var best = fits.MinBy(f => f.Aicc) ?? exponential;
        var lead = exponential.Aicc - best.Aicc;
        var name = best.Family == LawFamily.Loglogistic ? "Log-logistic" : best.Family.ToString();
        return lead > Margin
            ? new(best, Invariant($"{name}: it beats the exponential by {lead:N1} in AICc."))
            : new(exponential, "Exponential: no other law is clearly better.");
    }
}
