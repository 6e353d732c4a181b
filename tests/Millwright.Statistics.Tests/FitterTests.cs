using Millwright.Core;

namespace Millwright.Statistics.Tests;

public class FitterTests
{
    private static readonly Sample Seven = Sample.Of(
        [new(3, true), new(5, true), new(5, false), new(8, true), new(10, false), new(12, true), new(15, false)]);

    public static TheoryData<Law> Truths =>
        [new ExponentialLaw(0.01), new WeibullLaw(3, 100), new WeibullLaw(0.6, 100), new LognormalLaw(4.6, 1), new GammaLaw(2, 50),
            new LoglogisticLaw(3, 100)];

    [Fact]
    public void A_censored_Weibull_fit_agrees_with_survreg()
    {
        // survreg(Surv(t, e) ~ 1), with the interval exp(log(shape) ± qt(.975, 3) × se × sqrt(4 / 2)).
        var fit = Seven.Fit(LawFamily.Weibull);

        Near.Equal(1.80176364335, fit.Parameters[0].Estimate.Value, 1e-8);
        Near.Equal(12.3160723118, fit.Parameters[1].Estimate.Value, 1e-8);
        Near.Equal(0.28328547807, fit.LogScaleError, 1e-5);
        Near.Equal(0.413161712565, fit.LogShapeError, 1e-5);
        Near.Equal(0.280625601, fit.Parameters[0].Estimate.Low, 1e-5);
        Near.Equal(11.5682683, fit.Parameters[0].Estimate.High, 1e-5);
        Near.Equal((2 * 13.9104215149) + 4 + (12 / 4.0), fit.Aicc, 1e-10);
    }

    [Fact]
    public void A_fit_with_its_shape_held_agrees_with_survreg()
    {
        // survreg(Surv(t, e) ~ 1, scale = 1/3), and with dist = "lognormal", scale = 0.5.
        var weibull = Fitter.Fit(Seven, LawFamily.Weibull, 3).OrThrow();
        var lognormal = Fitter.Fit(Seven, LawFamily.Lognormal, 0.5).OrThrow();

        Near.Equal(11.9884147447, weibull.Parameters[1].Estimate.Value, 1e-9);
        Near.Equal(-14.8680430063, weibull.LogLikelihood, 1e-10);
        Near.Equal(2.16915452115, lognormal.Parameters[0].Estimate.Value, 1e-9);
        Near.Equal(-14.3422108067, lognormal.LogLikelihood, 1e-10);
    }

    [Fact]
    public void The_Kaplan_Meier_curve_agrees_with_survfit()
    {
        var curve = KaplanMeier.Of(Seven);

        Assert.Equal([3, 5, 8, 12], curve.Select(p => p.Hours));
        Assert.Equal([0.142857, 0.285714, 0.464286, 0.732143], curve.Select(p => Math.Round(p.ShareEnded, 6)));
    }

    [Theory]
    [MemberData(nameof(Truths))]
    public void Intervals_cover_the_truth_in_92_to_98_percent_of_500_censored_samples(Law truth)
    {
        var random = new Random(1);
        var fits = Enumerable.Range(0, 500)
            .Select(_ => Sample.Of(Generated.Spells(truth, 60, random, new ExponentialLaw(0.004))).Fit(Generated.FamilyOf(truth))).ToList();

        Assert.All(
            truth.Parameters.Index(), p => Assert.InRange(fits.Count(f => Covers(f.Parameters[p.Index].Estimate, p.Item.Value)), 460, 490));
        Assert.InRange(fits.Count(f => Covers(f.Mean, truth.Mean)), 460, 490);
    }

    [Theory]
    [MemberData(nameof(Truths))]
    public void A_large_sample_gives_back_its_own_law(Law truth)
    {
        var chosen = Sample.Of(Generated.Spells(truth, 4000, new Random(2))).Choice().Fit;

        Assert.Equal(truth.Name, chosen?.Law.Name);
        Assert.All(truth.Parameters.Index(), p => Near.Equal(p.Item.Value, chosen?.Law.Parameters[p.Index].Value, 0.08));
    }

    [Theory]
    [InlineData(12)]
    [InlineData(100)]
    public void Exponential_lives_are_called_something_else_in_under_15_percent(int count)
    {
        var (random, truth) = (new Random(3), new ExponentialLaw(0.01));

        var wrong = Enumerable.Range(0, 500)
            .Count(_ => Sample.Of(Generated.Spells(truth, count, random, new FixedLaw(200))).Choice().Fit?.Law is not ExponentialLaw);

        Assert.InRange(wrong, 1, 74);
    }

    [Fact]
    public void Nine_failures_are_exponential_however_regular_and_ten_are_not()
    {
        Assert.IsType<ExponentialLaw>(Sample.Of(Generated.Ended(95, 96, 97, 98, 99, 100, 101, 102, 103)).Choice().Fit?.Law);
        Assert.IsNotType<ExponentialLaw>(Sample.Of(Generated.Ended(95, 96, 97, 98, 99, 100, 101, 102, 103, 104)).Choice().Fit?.Law);
    }

    [Fact]
    public void A_likelihood_with_no_peak_is_declined()
    {
        // The only failure is a 0 and the other spell is long: the wider the law, the likelier.
        var outcome = Fitter.Fit(Sample.Of([new(0, true), new(50, false)]), LawFamily.Weibull);

        Assert.Equal("MW603", Assert.Single(outcome.Diagnostics).Code);
    }

    [Theory]
    [InlineData(-1)]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    public void Hours_that_are_no_hours_are_refused(double hours) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => Sample.Of([new(hours, true)]));

    [Fact]
    public void Any_sample_with_spread_reaches_a_peak_that_its_neighbours_do_not_beat()
    {
        var random = new Random(4);
        for (var i = 0; i < 300; i++)
        {
            var truth = new WeibullLaw(Math.Exp((6 * random.NextDouble()) - 2), Math.Exp((20 * random.NextDouble()) - 8));
            Spell[] spells =
                [.. Generated.Spells(truth, random.Next(30), random, truth), .. Generated.Ended(truth.Quantile(0.3), truth.Quantile(0.6))];
            double LogLikelihood(Law law) => spells.Sum(s => s.Failed ? law.LogDensity(s.Hours) : Math.Log(law.Survival(s.Hours)));

            foreach (var fit in Enum.GetValues<LawFamily>().Select(Sample.Of(spells).Fit))
            {
                Assert.Equal(LogLikelihood(fit.Law), fit.LogLikelihood, 1e-6);
                Assert.All(
                    new (double Location, double Shape)[] { (1e-3, 0), (-1e-3, 0), (0, 1e-3), (0, -1e-3) },
                    by => Assert.True(
                        LogLikelihood(fit.Position.LawOf(fit.Family, by.Location, by.Shape)) <= fit.LogLikelihood + 1e-9, $"{fit.Law}"));
            }
        }
    }

    private static bool Covers(Estimate estimate, double truth) => estimate.Low <= truth && truth <= estimate.High;
}
