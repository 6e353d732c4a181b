using System.Runtime.InteropServices;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>A mode's lives on the hypothesis that just these tasks renew it.</summary>
internal sealed class RenewalHypothesis
{
    /// <summary>A Weibull shape from which wear is worth a PM's while.</summary>
    public const double MaterialShape = 1.5;

    /// <summary>With fewer failures the logs never rule out wear, however they happen to fall.</summary>
    public const int LeastToRuleOut = 30;

    /// <summary>The one-sided 0.5% point of the normal law: a sign of wear this strong is heeded even where no law shows it.</summary>
    public const double StrongSignZ = 2.576;

    private const double OneSided95 = 1.645;

    private readonly List<Spell> _lives;
    private double? _gain;
    private bool? _risesLate;

    public RenewalHypothesis(ModeLog mode, TaskSet tasks, TaskSet opening)
    {
        (Tasks, IsComplete, _lives) = (tasks, tasks == opening, mode.Lives(tasks, opening));
        Candidates = new(Sample.RoundedUp(CollectionsMarshal.AsSpan(_lives), mode.Step));
    }

    public TaskSet Tasks { get; }

    /// <summary>True where it holds every life whose age is known on this hypothesis.</summary>
    public bool IsComplete { get; }

    public CandidateFits Candidates { get; }

    public int Failures => Candidates.Sample.Failures;

    public double LongestHours => _lives.Count == 0 ? 0 : _lives.Max(l => l.Hours);

    /// <summary>The Weibull fit, whose shape says whether the hazard rises; null on too few failures.</summary>
    public LawFit? Weibull => Candidates.HasEnough ? Candidates.Of(LawFamily.Weibull) : null;

    public double? Shape => Weibull?.Law.Parameters[0].Value;

    public bool Rises => Shape > 1;

    /// <summary>
    /// The lead in AICc of the best law over the exponential, or 0. The exponential is the same on every hypothesis, so the
    /// gains of hypotheses over one stretch of log can be compared. On a hypothesis of renewal the other laws are tried only
    /// where they could decide, and the gamma, which is dear and lies between the Weibull and the lognormal, not at all.
    /// </summary>
    public double Gain => _gain ??= FitsToCompare().Select(GainOf).DefaultIfEmpty().Max();

    /// <summary>Whether the failures are enough to show that the hazard does not rise materially with age.</summary>
    public bool RulesOutWear =>
        Failures >= LeastToRuleOut && Weibull is { } fit && Shape * Math.Exp(OneSided95 * fit.LogShapeError) < MaterialShape
        && !(Rises && Gain > RenewalSearch.Margin) && !RisesLate;

    /// <summary>
    /// Whether the oldest fifth of the failures came clearly faster than the two fifths before them. Early failures can pull a
    /// Weibull shape under 1 although old parts wear out.
    /// </summary>
    public bool RisesLate => _risesLate ??= LateRise();

    private IEnumerable<LawFit?> FitsToCompare()
    {
        if (IsComplete)
        {
            return Candidates.Fits;
        }

        var couldDecide = Rises && GainOf(Weibull) > 0;
        return couldDecide ? [Weibull, Candidates.Of(LawFamily.Lognormal), Candidates.Of(LawFamily.Loglogistic)] : [Weibull];
    }

    private double GainOf(LawFit? fit)
    {
        if (fit is null || fit.Family == LawFamily.Exponential || Candidates.Of(LawFamily.Exponential) is not { } flat)
        {
            return 0;
        }

        // AICc's penalties for two parameters and for one.
        var (penalty, flatPenalty) = (4.0 * Failures / (Failures - 3), 2.0 * Failures / (Failures - 2));
        return Math.Max(0, (2 * (fit.LogLikelihood - flat.LogLikelihood)) - penalty + flatPenalty);
    }

    private bool LateRise()
    {
        var ages = _lives.Where(l => l.Failed).Select(l => l.Hours).ToArray();
        Array.Sort(ages);
        var (middle, old) = (ages[ages.Length * 2 / 5], ages[ages.Length * 4 / 5]);
        var (inMiddle, inOld, middleHours, oldHours) = (0.0, 0.0, 0.0, 0.0);
        foreach (var (hours, failed) in _lives)
        {
            middleHours += Math.Clamp(hours, middle, old) - middle;
            oldHours += Math.Max(0, hours - old);
            inMiddle += failed && hours > middle && hours <= old ? 1 : 0;
            inOld += failed && hours > old ? 1 : 0;
        }

        var ratio = inOld / oldHours / (inMiddle / middleHours);
        return ratio > MaterialShape && Math.Log(ratio) > StrongSignZ * Math.Sqrt((1 / inOld) + (1 / inMiddle));
    }
}
