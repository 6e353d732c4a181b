using Millwright.Core;

namespace Millwright.Statistics.Tests;

public class TrendTests
{
    [Fact]
    public void One_machine_gives_the_closed_forms()
    {
        FailureHistory[] machine = [new(100, [40, 70, 85, 95])];
        var shape = 4 / (Math.Log(100 / 40.0) + Math.Log(100 / 70.0) + Math.Log(100 / 85.0) + Math.Log(100 / 95.0));

        var (law, test) = (PowerLawFit.Of(machine), LaplaceTest.Of(machine));

        Near.Equal(shape, law?.Shape.Estimate.Value, 1e-9);
        Near.Equal(shape / 2, law?.Shape.StandardError, 1e-9);
        Near.Equal(100 / Math.Pow(4, 1 / shape), law?.Scale.Estimate.Value, 1e-9);
        Near.Equal((72.5 - 50) / (100 / Math.Sqrt(48)), test?.Statistic, 1e-12);

        // R: 2 * pnorm(-1.558846).
        Near.Equal(0.119033, test?.PValue, 1e-4);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(0.5)]
    public void Steady_failures_are_seldom_called_a_trend_even_in_bursts(double shape)
    {
        var (random, gaps) = (new Random(9), new WeibullLaw(shape, 100));
        FailureHistory Machine()
        {
            var now = 0.0;
            return new(
                20000, [.. Enumerable.Range(0, 2000).Select(_ => now += gaps.Quantile(random.NextDouble())).TakeWhile(at => at < 20000)]);
        }

        // 20 of 400 are expected; the plain Laplace test would call about 150 of those in bursts.
        Assert.InRange(Enumerable.Range(0, 400).Count(_ => LaplaceTest.Of([Machine()])?.PValue < 0.05), 7, 33);
    }

    [Fact]
    public void A_machine_that_stops_failing_halfway_is_a_trend_and_no_long_lull() =>
        Assert.InRange(LaplaceTest.Of([new(2000, [.. Enumerable.Range(1, 200).Select(i => 5.0 * i)])])?.PValue ?? 1, 0, 1e-6);

    [Fact]
    public void A_failure_at_the_first_hour_leaves_the_fit_finite() =>
        Assert.InRange(PowerLawFit.Of([new(100, [0, 20, 45, 70, 90])])?.Shape.Estimate.Value ?? 0, 0.5, 1.5);

    [Fact]
    public void Histories_that_say_nothing_give_nothing()
    {
        Assert.Null(LaplaceTest.Of([new(100, [])]));
        Assert.Null(PowerLawFit.Of([new(100, [])]));
        Assert.Null(PowerLawFit.Of([new(100, [100, 100])]));
    }
}
