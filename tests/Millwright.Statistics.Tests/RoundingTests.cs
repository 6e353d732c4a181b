using Millwright.Core;

namespace Millwright.Statistics.Tests;

public class RoundingTests
{
    // R: survreg(Surv(h - .5, h + .5, type = "interval2") ~ 1), with 0 left-censored; the gamma by optim on differences of pgamma.
    [Theory]
    [InlineData(LawFamily.Exponential, 1 / 2.00068160233, -72.265719422)]
    [InlineData(LawFamily.Weibull, 1.24239592503, -71.1278180375)]
    [InlineData(LawFamily.Lognormal, 0.349344072327, -72.2642528641)]
    [InlineData(LawFamily.Loglogistic, 1.87434043419, -72.7809966815)]
    [InlineData(LawFamily.Gamma, 1.4433049777, -71.1589483401)]
    public void Whole_hours_are_fitted_as_intervals(LawFamily family, double firstParameter, double logLikelihood)
    {
        int[] counts = [6, 14, 9, 5, 3, 2, 0, 1];
        Spell[] spells = [.. counts.SelectMany((count, hours) => Enumerable.Repeat(new Spell(hours, true), count)), new(4, false)];

        var fit = Sample.RoundedToNearest(spells, 1).Fit(family);

        Near.Equal(firstParameter, fit.Law.Parameters[0].Value, 1e-6);
        Assert.Equal(logLikelihood, fit.LogLikelihood, 1e-8);
    }

    [Fact]
    public void Whole_days_give_the_geometric_estimate()
    {
        // Five failures in 10 days at risk: a day's chance is a half, so the rate is ln 2 a day.
        var fit = Sample.RoundedUp(Generated.Ended(24, 24, 48, 72, 72), 24).Fit(LawFamily.Exponential);

        Near.Equal(Math.Log(2) / 24, fit.Law.Parameters[0].Value, 1e-8);
    }

    [Theory]
    [InlineData(5)]
    [InlineData(15)]
    [InlineData(60)]
    public void Rounding_does_not_decide_the_law(double minutes)
    {
        var random = new Random(5);
        int Called(Law truth) => Enumerable.Range(0, 40).Count(_ =>
        {
            var spells = Generated.Spells(truth, 1000, random).Rounded(minutes / 60);
            return Sample.RoundedToNearest(spells, Resolution.Of([.. spells.Select(s => s.Hours)])).Choice().Fit?.Law.Name == truth.Name;
        });

        Assert.InRange(Called(new ExponentialLaw(1 / 1.5)), 34, 40);
        Assert.InRange(Called(new LognormalLaw(0.7, 0.8)), 34, 40);
    }

    [Fact]
    public void A_zero_neither_breaks_a_fit_nor_vanishes()
    {
        var (without, with) = (Sample.Of(Generated.Ended(1, 2, 2, 3, 5, 8)), Sample.Of(Generated.Ended(0, 1, 2, 2, 3, 5, 8)));

        Assert.Equal(7, with.Failures);
        Assert.All(
            Enum.GetValues<LawFamily>(), family => Assert.True(
                with.Fit(family).Law.Quantile(0.25) < without.Fit(family).Law.Quantile(0.25)));
    }

    [Theory]
    [InlineData(1, new[] { 0, 1, 2, 8, 3.0 })]
    [InlineData(0.25, new[] { 0.25, 1, 0.5, 1.75, 0.4 })]
    [InlineData(1 / 12.0, new[] { 0.08, 0.17, 0.42, 1.25, 0.58 })]
    [InlineData(1 / 60.0, new[] { 7 / 60.0, 13 / 60.0, 61 / 60.0 })]
    [InlineData(24, new[] { 24, 72, 48.0 })]
    [InlineData(0, new[] { 0.1234, 2.7183, 3.1416 })]
    [InlineData(0, new[] { 0, 0.0 })]
    public void The_resolution_is_the_longest_step_that_most_hours_share(double step, double[] hours) =>
        Assert.Equal(step, Resolution.Of(hours));
}
