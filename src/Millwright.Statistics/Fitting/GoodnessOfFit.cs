using MathNet.Numerics;
using Millwright.Core;

namespace Millwright.Statistics;

/// <summary>Whether a fitted law describes its sample.</summary>
/// <param name="PValue">The chance of a fit this poor if the family were right.</param>
/// <param name="HazardError">Roughly the share by which the law's hazard is out, beyond chance: 0.2 is about 20%.</param>
public sealed record GoodnessOfFit(double PValue, double HazardError)
{
    // Three bands leave one degree of freedom beside two parameters.
    private const int FewestBands = 3;
    private const int MostBands = 12;
    private const int FewestInLastBand = 3;

    private const double DifferenceStep = 1e-5;

    // These keep a logarithm and a quotient finite where the law expects nothing.
    private const double LeastSurvival = 1e-300;
    private const double LeastExpected = 1e-9;

    // Below this hazard in a step the exact formula loses its digits, and half the step is as good.
    private const double SmallHazard = 1e-4;

    /// <summary>
    /// A chi-square test of the failures in bands of age against those that the law expects of the hours at risk there.
    /// The directions in which the parameters could move are projected out, so it holds for estimated parameters, under any
    /// independent censoring, with no bootstrap. Null for fewer than ten failures, or too few distinct hours.
    /// </summary>
    public static GoodnessOfFit? Of(LawFit fit)
    {
        var (edges, seen) = Bands(fit.Sample);
        var freedom = seen.Count - fit.FreeParameters;
        if (fit.Sample.Failures < LawChoice.LeastFailures || freedom < 1)
        {
            return null;
        }

        var expected = Expected(fit.Sample, fit.Law, edges);
        double[] residuals = [.. seen.Zip(expected, Residual)];
        double[] Direction(double byLocation, double byLogShape)
        {
            var moved = Expected(fit.Sample, fit.Position.LawOf(fit.Family, byLocation, byLogShape), edges);
            return [.. moved.Zip(expected, (there, here) => (there - here) / Math.Sqrt(here))];
        }

        // A narrow law takes a shorter step in its location.
        var byScale = Direction(DifferenceStep / Math.Max(1, Math.Exp(fit.Position.LogShape / 2)), 0);
        residuals = Without(residuals, byScale);
        if (fit.FreeParameters == 2)
        {
            var byShape = Without(Direction(0, DifferenceStep), byScale);
            residuals = Without(residuals, byShape);
        }

        // Bartlett's correction, for bands of few failures.
        var statistic = residuals.Sum(r => r * r) / (1 + (seen.Count / (6.0 * fit.Sample.Failures)));
        var error = Math.Sqrt(Math.Max(0, statistic - freedom) / fit.Sample.Failures);
        return new(SpecialFunctions.GammaUpperRegularized(freedom / 2.0, statistic / 2), error);
    }

    /// <summary>The ages that part bands of about equally many failures, and each band's failures. The last band has no end.</summary>
    private static (List<double> Edges, List<int> Seen) Bands(Sample sample)
    {
        // The usual number of classes for a chi-square test grows as the count to the power 2/5.
        var wanted = Math.Clamp((int)(1.4 * Math.Pow(sample.Failures, 0.4)), FewestBands, MostBands);
        var edges = new List<double>();
        var seen = new List<int>();
        var (left, inBand) = (sample.Failures, 0);
        foreach (var ending in sample.FailureGroups)
        {
            inBand += ending.Count;
            var hasItsShare = inBand * (long)(wanted - seen.Count) >= left;
            if (hasItsShare && left - inBand >= FewestInLastBand)
            {
                edges.Add(ending.Low == ending.High ? ending.High + (sample.Step / 2) : ending.High);
                seen.Add(inBand);
                (left, inBand) = (left - inBand, 0);
            }
        }

        seen.Add(inBand);
        return (edges, seen);
    }

    /// <summary>The cumulative hazard that the spells spent in each band.</summary>
    private static double[] Expected(Sample sample, Law law, List<double> edges)
    {
        double Hazard(double hours) => -Math.Log(Math.Max(law.Survival(hours), LeastSurvival));
        double[] bounds = [0, .. edges.Select(Hazard), double.PositiveInfinity];
        var expected = new double[edges.Count + 1];
        foreach (var groups in new[] { sample.FailureGroups, sample.CensoredGroups })
        {
            foreach (var group in groups)
            {
                // A rounded failure is given the hazard that it would, on average, have spent inside its step.
                var spent = Hazard(group.Low);
                var width = group.High > group.Low ? Hazard(group.High) - spent : 0;
                spent += width < SmallHazard ? width / 2 : 1 - (width / (Math.Exp(width) - 1));
                for (var band = 0; spent > bounds[band]; band++)
                {
                    expected[band] += group.Count * (Math.Min(spent, bounds[band + 1]) - bounds[band]);
                }
            }
        }

        return [.. expected.Select(e => Math.Max(e, LeastExpected))];
    }

    /// <summary>The deviance residual of a Poisson count.</summary>
    private static double Residual(int seen, double expected)
    {
        var deviance = 2 * ((seen * Math.Log(seen / expected)) - seen + expected);
        return Math.Sign(seen - expected) * Math.Sqrt(Math.Max(0, deviance));
    }

    /// <summary>The vector less its projection on a direction.</summary>
    private static double[] Without(double[] vector, double[] direction)
    {
        var length = direction.Sum(d => d * d);
        var along = length > 0 ? vector.Zip(direction, (v, d) => v * d).Sum() / length : 0;
        return [.. vector.Zip(direction, (v, d) => v - (along * d))];
    }
}
