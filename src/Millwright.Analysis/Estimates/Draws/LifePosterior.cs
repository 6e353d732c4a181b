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

    private readonly ModeLog mode;
    private readonly List<Point> points = [];
    private readonly double[] cumulative;

    /// <summary>Weighs the sets of tasks that the search tried, together with none, each alone and all.</summary>
    public LifePosterior(ModeLog mode, IEnumerable<TaskSet> searched)
    {
        this.mode = mode;
        var flat = new ExponentialLaw(mode.Rate);
        points.Add(new(Math.Log(WearPrior.Memoryless), mode.Names(mode.Declared), chance => flat.Stretched(1 / chance.OfFailures(mode.Distinct))));

        TaskSet[] sets =
            [mode.Declared, .. mode.Undeclared.Select(mode.Declared.With), mode.Declared.With(TaskSet.Of(mode.Undeclared)), .. searched];
        var clocks = sets.Distinct().Select(tasks => new Clock(mode, tasks, tasks)).ToList();

        // Only the Weibull is fitted to sift the clocks. Another family may do better on one, so half the best lead is let through.
        var best = clocks.Where(c => c.Rises || c == clocks[0]).Max(c => Lead(c, c.Weibull));
        foreach (var clock in clocks.Where(c => c == clocks[0] || c.Weibull is null || Lead(c, c.Weibull) > (best / 2) - Hopeless))
        {
            // A task that is not declared counts as renewing only where the hazard rises, as in the fitted model.
            var (ifWearing, otherwise) = clock != clocks[0] ? ((1 - WearPrior.Unrenewed) / (clocks.Count - 1), 0)
                : (clocks.Count > 1 ? WearPrior.Unrenewed : 1, 1.0);
            double LogPrior(double shape) => Math.Log(WearPrior.Density(shape) * (shape > 1 ? ifWearing : otherwise));
            points.AddRange(clock.Weibull is { } weibull ? AroundFits(clock, weibull, LogPrior) : OverAllShapes(clock, LogPrior));
        }

        var (top, sum) = (points.Max(p => p.LogWeight), 0.0);
        cumulative = [.. points.Select(p => sum += Math.Exp(p.LogWeight - top))];
    }

    public (Law Life, IReadOnlyList<string> RenewedBy) Draw(Chance chance)
    {
        var index = Array.BinarySearch(cumulative, chance.Random.NextDouble() * cumulative[^1]);
        var point = points[index < 0 ? ~index : index];
        return (point.Draw(chance), point.RenewedBy);
    }

    /// <summary>A fit's log-likelihood over the exponential's; 0 where there are no failures of known age to speak.</summary>
    private static double Lead(Clock clock, LawFit? fit) => fit?.LogLikelihood - clock.Contest.Of(LawFamily.Exponential)?.LogLikelihood ?? 0;

    /// <summary>With few failures: Weibull laws of every likely shape, each stretched to give the logged rate.</summary>
    private IEnumerable<Point> OverAllShapes(Clock clock, Func<double, double> logPrior)
    {
        var (schedule, tasks, failures) = (new PmSchedule(mode.Station, clock.Tasks), mode.Names(clock.Tasks), mode.Distinct);
        var logWidth = Math.Log(Math.Log(WearPrior.Shapes[1] / WearPrior.Shapes[0]));
        foreach (var shape in WearPrior.Shapes.Where(s => double.IsFinite(logPrior(s))))
        {
            var fit = Fitter.Fit(clock.Contest.Sample, LawFamily.Weibull, shape).Value;
            if (schedule.StretchFor(new WeibullLaw(shape, 1), mode.Rate) is { } scale)
            {
                // Under frequent PM the rate goes as the scale to the power of the shape, and with none as the scale itself.
                var law = new WeibullLaw(shape, scale);
                var response = Math.Log(schedule.FailureRate(law.Stretched(1 / 1.1)) / schedule.FailureRate(law)) / Math.Log(1.1);
                var power = -1 / Math.Clamp(response, Math.Min(1, shape), shape);
                yield return new(
                    logPrior(shape) + logWidth + Lead(clock, fit), tasks, chance => law.Stretched(Math.Pow(chance.OfFailures(failures), power)));
            }
        }
    }

    /// <summary>
    /// With failures enough: each family near its own fit. A family's shape takes the prior of the Weibull shape that it moves with.
    /// </summary>
    private IEnumerable<Point> AroundFits(Clock clock, LawFit weibull, Func<double, double> logPrior)
    {
        var (check, tasks) = (new LifeCheck(mode, clock), mode.Names(clock.Tasks));
        var fits = clock.Contest.Fits.Where(f => f == weibull || (f.Family != LawFamily.Exponential && check.Objection(f) is null)).ToList();
        var (best, weights) = (fits.Max(f => f.LogLikelihood), fits.Sum(f => WearPrior.Weight(f.Family)));
        foreach (var fit in fits.Where(f => f.LogLikelihood > best - Hopeless && Contest.EndlessMean(f) is null))
        {
            var (stretch, logShare) = (check.Stretch(fit), Math.Log(WearPrior.Weight(fit.Family) / weights * weibull.LogShapeError / 2));
            var (shape, tighter) = fit.Law is LognormalLaw normal ? (normal.Sigma, -1) : (fit.Law.Parameters[0].Value, 1);
            foreach (var errors in Enumerable.Range(-HalfErrors, (2 * HalfErrors) + 1).Select(half => half / 2.0))
            {
                var prior = logPrior(weibull.Law.Parameters[0].Value * Math.Exp(errors * weibull.LogShapeError));
                var tried = shape * Math.Exp(tighter * errors * fit.LogShapeError);
                if (double.IsFinite(prior) && Fitter.Fit(fit.Sample, fit.Family, tried).Value is { Law.Mean: < 1e100 } held)
                {
                    var (law, error) = (held.Law.Stretched(stretch), held.LogScaleError);
                    yield return new(
                        prior + logShare + Lead(clock, held), tasks, chance => law.Stretched(Math.Exp(Normal.Sample(chance.Random, 0, error))));
                }
            }
        }
    }

    /// <summary>One point of the grid, which draws its own scale.</summary>
    private sealed record Point(double LogWeight, IReadOnlyList<string> RenewedBy, Func<Chance, Law> Draw);
}
