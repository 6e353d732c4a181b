using MathNet.Numerics.Distributions;
using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis;

/// <summary>
/// What a mode's life may be, given its log: a grid over which tasks renew it, the family of law and its shape. A point's weight
/// is its prior times its profile likelihood over the exponential's. Hours of unknown age favour no point.
/// </summary>
internal sealed class LifePosterior
{
    /// <summary>A fit this far below the best, in log-likelihood, would never be drawn.</summary>
    private const double Hopeless = 14;

    /// <summary>A fitted shape is tried at these many half standard errors either way.</summary>
    private const int HalfErrors = 6;

    private readonly ModeLog _mode;
    private readonly List<Point> _points = [];
    private readonly double[] _cumulative;

    /// <summary>Weighs the sets of tasks that the search tried, together with none, each alone and all.</summary>
    public LifePosterior(ModeLog mode, IEnumerable<TaskSet> searched)
    {
        _mode = mode;
        _points.Add(new(Math.Log(WearPrior.Memoryless), mode.Names(mode.Declared), Memoryless));
        TaskSet[] sets =
            [mode.Declared, .. mode.Undeclared.Select(mode.Declared.With), mode.Declared.With(TaskSet.Of(mode.Undeclared)), .. searched];
        var hypotheses = sets.Distinct().Select(tasks => new RenewalHypothesis(mode, tasks, tasks)).ToList();

        // Only the Weibull is fitted to sift the hypotheses. Another family may do better on one, so half the best lead is let through.
        var best = hypotheses.Where(h => h.Rises || h == hypotheses[0]).Max(h => Lead(h, h.Weibull));
        var plausible = hypotheses.Where(h => h == hypotheses[0] || h.Weibull is null || Lead(h, h.Weibull) > (best / 2) - Hopeless);
        foreach (var hypothesis in plausible)
        {
            // A task that is not declared counts as renewing only where the hazard rises, as in the fitted model.
            var (ifWearing, otherwise) = hypothesis != hypotheses[0] ? ((1 - WearPrior.Unrenewed) / (hypotheses.Count - 1), 0)
                : (hypotheses.Count > 1 ? WearPrior.Unrenewed : 1, 1.0);
            double LogPrior(double shape) => Math.Log(WearPrior.Density(shape) * (shape > 1 ? ifWearing : otherwise));
            _points.AddRange(
                hypothesis.Weibull is { } weibull ? AroundFits(hypothesis, weibull, LogPrior) : OverAllShapes(hypothesis, LogPrior));
        }

        var (top, sum) = (_points.Max(p => p.LogWeight), 0.0);
        _cumulative = [.. _points.Select(p => sum += Math.Exp(p.LogWeight - top))];
    }

    /// <summary>One plausible truth. A degenerate law gives way to the exponential.</summary>
    public (Law Life, IReadOnlyList<string> RenewedBy) Draw(RateUncertainty uncertainty)
    {
        var index = Array.BinarySearch(_cumulative, uncertainty.Random.NextDouble() * _cumulative[^1]);
        var point = _points[index < 0 ? ~index : index];
        return (point.Draw(uncertainty) ?? Memoryless(uncertainty), point.RenewedBy);
    }

    private Law Memoryless(RateUncertainty uncertainty) =>
        new ExponentialLaw(_mode.Rate).Stretched(1 / uncertainty.OfFailures(_mode.Distinct));

    /// <summary>A fit's log-likelihood over the exponential's; 0 where there are no failures of known age to speak.</summary>
    private static double Lead(RenewalHypothesis hypothesis, LawFit? fit) =>
        fit?.LogLikelihood - hypothesis.Candidates.Of(LawFamily.Exponential)?.LogLikelihood ?? 0;

    /// <summary>With few failures: Weibull laws of every likely shape, each stretched to give the logged rate.</summary>
    private IEnumerable<Point> OverAllShapes(RenewalHypothesis hypothesis, Func<double, double> logPrior)
    {
        var (schedule, tasks, failures) = (new PmSchedule(_mode.Station, hypothesis.Tasks), _mode.Names(hypothesis.Tasks), _mode.Distinct);
        var logWidth = Math.Log(Math.Log(WearPrior.Shapes[1] / WearPrior.Shapes[0]));
        foreach (var shape in WearPrior.Shapes.Where(s => double.IsFinite(logPrior(s))))
        {
            var fit = Fitter.Fit(hypothesis.Candidates.Sample, LawFamily.Weibull, shape).Value;
            if (schedule.StretchFor(new WeibullLaw(shape, 1), _mode.Rate) is { } scale)
            {
                // Under frequent PM the rate goes as the scale to the power of the shape, and with none as the scale itself.
                var law = new WeibullLaw(shape, scale);
                var response = Math.Log(schedule.FailureRate(law.Stretched(1 / 1.1)) / schedule.FailureRate(law)) / Math.Log(1.1);
                var power = -1 / Math.Clamp(response, Math.Min(1, shape), shape);
                Law? Drawn(RateUncertainty uncertainty) => law.StretchedIfSound(Math.Pow(uncertainty.OfFailures(failures), power));
                yield return new(logPrior(shape) + logWidth + Lead(hypothesis, fit), tasks, Drawn);
            }
        }
    }

    /// <summary>
    /// With failures enough: each family near its own fit. A family's shape takes the prior of the Weibull shape that it moves with.
    /// </summary>
    private IEnumerable<Point> AroundFits(RenewalHypothesis hypothesis, LawFit weibull, Func<double, double> logPrior)
    {
        var (check, tasks) = (new LifeCheck(_mode, hypothesis), _mode.Names(hypothesis.Tasks));
        var fits = hypothesis.Candidates.Fits.Where(f => f == weibull || (f.Family != LawFamily.Exponential && check.Objection(f) is null))
            .ToList();
        var (best, weights) = (fits.Max(f => f.LogLikelihood), fits.Sum(f => WearPrior.Weight(f.Family)));
        foreach (var fit in fits.Where(f => f.LogLikelihood > best - Hopeless && CandidateFits.EndlessMean(f) is null))
        {
            var (stretch, logShare) = (check.Stretch(fit), Math.Log(WearPrior.Weight(fit.Family) / weights * weibull.LogShapeError / 2));
            var (shape, tighter) = fit.Law is LognormalLaw normal ? (normal.Sigma, -1) : (fit.Law.Parameters[0].Value, 1);
            foreach (var errors in Enumerable.Range(-HalfErrors, (2 * HalfErrors) + 1).Select(half => half / 2.0))
            {
                var prior = logPrior(weibull.Law.Parameters[0].Value * Math.Exp(errors * weibull.LogShapeError));
                var tried = shape * Math.Exp(tighter * errors * fit.LogShapeError);
                if (double.IsFinite(prior) && Fitter.Fit(fit.Sample, fit.Family, tried).Value is { Law.Mean: < 1e100 } held)
                {
                    var (law, error) = (held.Law.StretchedIfSound(stretch), held.LogScaleError);
                    Law? Drawn(RateUncertainty uncertainty) => law?.StretchedIfSound(Math.Exp(Normal.Sample(uncertainty.Random, 0, error)));
                    yield return new(prior + logShare + Lead(hypothesis, held), tasks, Drawn);
                }
            }
        }
    }

    /// <summary>One point of the grid, which draws its own scale. The draw is null where the law is degenerate.</summary>
    private sealed record Point(double LogWeight, IReadOnlyList<string> RenewedBy, Func<RateUncertainty, Law?> Draw);
}
