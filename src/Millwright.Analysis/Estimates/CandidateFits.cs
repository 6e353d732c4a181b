using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>The laws that are tried on one sample. Each is fitted when first asked for, and once.</summary>
internal sealed class CandidateFits(Sample sample)
{
    private const int MostPlotPoints = 80;
    private const int LeastPlotFailures = 3;
    private static readonly LawFamily[] Families = Enum.GetValues<LawFamily>();

    private readonly Outcome<LawFit>?[] _outcomes = new Outcome<LawFit>[Families.Length];

    public Sample Sample { get; } = sample;

    public bool HasEnough => Sample.Failures >= LawChoice.LeastFailures;

    /// <summary>Every fit that exists; with too few failures to choose, the exponential alone.</summary>
    public IEnumerable<LawFit> Fits => Tried.Select(Of).OfType<LawFit>();

    private IEnumerable<LawFamily> Tried => HasEnough ? Families : [LawFamily.Exponential];

    /// <summary>Why a law may feed no model, whatever the logged figures; null where it may.</summary>
    public static string? EndlessMean(LawFit fit) => fit switch
    {
        { Law.Mean: not < 1e100 } => "Its mean is infinite.",
        { Family: LawFamily.Loglogistic } when !(fit.Parameters[0].Estimate.Low > 1) =>
            "Its tail is so heavy that its mean may be infinite.",
        _ => null,
    };

    public LawFit? Of(LawFamily family) => Outcome(family).Value;

    /// <summary>Adds to an estimate the laws that were tried, the test of the chosen fit and, if asked, the points of its plot.</summary>
    public TestedLaw Describe(LawEstimate estimate, LawFit? chosen, Func<LawFit, string?> objection, bool plotted)
    {
        CandidateLaw Candidate(LawFamily family) => Outcome(family) switch
        {
            { Value: { } fit } =>
                new(fit.Law.Name, [.. fit.Parameters.Select(p => (p.Name, p.Estimate))], fit.LogLikelihood, fit.Aicc, objection(fit)),
            var declined => new(family.ToString().ToLowerInvariant(), [], null, null, declined.Diagnostics[0].Message),
        };

        var test = chosen is not null && HasEnough ? GoodnessOfFit.Of(chosen) : null;
        var described = estimate with
        {
            Censored = Sample.Count - Sample.Failures,
            Candidates = [.. Tried.Select(Candidate)],
            FitPValue = test?.PValue,
            Observed = plotted && Sample.Failures >= LeastPlotFailures ? Thinned(KaplanMeier.Of(Sample)) : [],
        };
        return new(described, test);
    }

    /// <summary>Keeps more points toward both ends, where a probability plot spreads them out.</summary>
    private static IReadOnlyList<(double, double)> Thinned(IReadOnlyList<(double, double)> curve) => curve.Count <= MostPlotPoints
        ? curve
        : [.. Enumerable.Range(0, MostPlotPoints)
            .Select(i => (int)Math.Round((curve.Count - 1) * Math.Pow(Math.Sin(Math.PI / 2 * i / (MostPlotPoints - 1)), 2)))
            .Distinct().Select(i => curve[i])];

    private Outcome<LawFit> Outcome(LawFamily family) => _outcomes[(int)family] ??= Fitter.Fit(Sample, family);
}
