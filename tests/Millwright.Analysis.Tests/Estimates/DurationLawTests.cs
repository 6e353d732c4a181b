using Millwright.Core;

namespace Millwright.Analysis.Tests;

public class DurationLawTests
{
    [Fact]
    public void Repairs_logged_to_the_quarter_hour_give_back_their_law()
    {
        var law = Assert.IsType<LognormalLaw>(Of(Drawn(new LognormalLaw(0, 0.9), 1500).Select(h => Math.Round(h * 4) / 4)).Law);

        Assert.Equal(0, law.Mu, 0.07);
        Near.Equal(0.9, law.Sigma, 0.06);
    }

    [Fact]
    public void Zeros_count_as_short_repairs()
    {
        var duration = Of([0, 0, 1, 3]);

        Assert.Equal((4, new ExponentialLaw(1)), (duration.Count, duration.Law));
    }

    [Fact]
    public void Stops_that_are_all_zero_still_have_a_law() => Near.Equal(1 / 120.0, Of(new double[12]).Law?.Mean, 1e-12);

    [Theory]
    [InlineData(4, 4)]
    [InlineData(4, 5)]
    public void Stops_that_hardly_vary_are_fixed(double one, double other) =>
        Assert.Equal(new FixedLaw((one + other) / 2), Of(Enumerable.Range(0, 12).Select(i => i % 2 == 0 ? one : other)).Law);

    [Fact]
    public void An_open_job_adds_its_hours_and_no_repair()
    {
        var duration = Logged.Activities(100,
            [Logged.Failure(10, 2), Logged.Failure(20, 4), Logged.Failure(30), Logged.Failure(100, 6) with { IsOpen = true }])[0].Duration;

        Assert.Equal((2, 1, new ExponentialLaw(2 / 12.0)), (duration?.Count, duration?.Censored, duration?.Law));
    }

    [Fact]
    public void A_law_with_an_infinite_mean_does_not_feed_the_model()
    {
        var hours = Drawn(new LoglogisticLaw(0.8, 2), 400);

        var duration = Of(hours);

        Assert.Equal("loglogistic", duration.Candidates.MinBy(c => c.Aicc)?.Name);
        Assert.Equal("Its mean is infinite.", duration.Candidates.Single(c => c.Name == "loglogistic").Declined);
        Near.Equal(hours.Average(), duration.Law?.Mean, 0.021);
    }

    [Fact]
    public void The_law_keeps_the_logged_mean() => Assert.All(
        Enumerable.Range(0, 50).Select(seed => Drawn(new LognormalLaw(1, 1.3), 30, seed)), hours =>
            Near.Equal(hours.Average(), Of(hours).Law?.Mean, 0.021));

    [Fact]
    public void The_interval_of_the_mean_covers_in_92_to_98_percent_of_500_logs()
    {
        var truth = new LognormalLaw(1, 0.7);

        var covered = Enumerable.Range(0, 500)
            .Count(seed => Of(Drawn(truth, 60, seed)).MeanHours is var mean && mean.Low <= truth.Mean && truth.Mean <= mean.High);

        Assert.InRange(covered, 460, 490);
    }

    private static double[] Drawn(Law law, int count, int seed = 1)
    {
        var random = new Random(seed);
        return [.. Enumerable.Range(0, count).Select(_ => law.Quantile(random.NextDouble()))];
    }

    private static LawEstimate Of(IEnumerable<double> hours) =>
        Assert.IsType<LawEstimate>(Logged.Activities(1e6, hours.Select((length, i) => Logged.Pm(100 * i, length)))[0].Duration);
}
