using Millwright.Core;

namespace Millwright.Statistics.Tests;

public class GoodnessOfFitTests
{
    [Theory]
    [MemberData(nameof(FitterTests.Truths), MemberType = typeof(FitterTests))]
    public void The_right_family_is_rejected_one_time_in_twenty(Law truth)
    {
        var random = new Random(6);

        var rejected = Enumerable.Range(0, 500).Count(_ =>
            GoodnessOfFit.Of(Sample.Of(Generated.Spells(truth, 60, random, new UniformLaw(50, 300)))
                .Fit(Generated.FamilyOf(truth)))?.PValue < 0.05);

        // 25 are expected, with a binomial standard deviation of 4.9.
        Assert.InRange(rejected, 11, 39);
    }

    [Fact]
    public void Rounding_is_no_misfit()
    {
        var random = new Random(7);

        var rejected = Enumerable.Range(0, 200).Count(_ => GoodnessOfFit.Of(
            Sample.RoundedToNearest(Generated.Spells(new LognormalLaw(0.5, 1), 300, random).Rounded(0.5), 0.5)
                .Fit(LawFamily.Lognormal))?.PValue < 0.05);

        Assert.InRange(rejected, 1, 19);
    }

    [Fact]
    public void No_family_fits_a_mixture_of_short_and_long_jobs()
    {
        var random = new Random(8);
        var sample = Sample.Of(
            [.. Generated.Spells(new LognormalLaw(0, 0.3), 60, random), .. Generated.Spells(new LognormalLaw(3, 0.3), 40, random)]);

        Assert.All(Enum.GetValues<LawFamily>(), family =>
            Assert.True(GoodnessOfFit.Of(sample.Fit(family)) is { PValue: < 1e-6, HazardError: > 0.5 }));
    }

    [Fact]
    public void Too_few_failures_are_not_tested() =>
        Assert.Null(GoodnessOfFit.Of(Sample.Of(Generated.Ended(1, 2, 3, 4, 5, 6, 7, 8, 9)).Fit(LawFamily.Weibull)));
}
