using Millwright.Core;

namespace Millwright.Analysis.Tests;

public class BackTesterTests
{
    [Fact]
    public void The_prediction_is_the_past_rate_over_the_later_hours()
    {
        var before = Logged.Station(
            4000, [Logged.Failure(100, 2), Logged.Pm(1000, 8), Logged.Failure(1500, 4), Logged.Failure(2500), Logged.Failure(3500, 6)]);

        var line = Run([before], [Logged.Station(1000, [Logged.Failure(10, 3), Logged.Pm(500, 7)])])?.Whole;

        // R: qnbinom(c(.025, .975), size = 4.5, prob = 0.8).
        Assert.Equal(new Estimate(1, 0, 4), line?.PredictedFailures);
        Assert.Equal((1, 5, 10), (line?.Failures, line?.PredictedDownHours.Value, line?.DownHours));
    }

    [Theory]
    [InlineData(1, 1500)]
    [InlineData(1, 150)]
    [InlineData(0.5, 100)]
    public void The_intervals_hold_what_happens_about_19_times_in_20(double shape, double scale)
    {
        var station = new KnownStation(new WeibullLaw(shape, scale), 24_000) { Repair = new LognormalLaw(1, 1) }.WithPm(
            "pm", 900, renews: false);

        var lines = Enumerable.Range(0, 500).Select(seed =>
            Run([station.Log(seed)], [(station with { Hours = 8000 }).Log(1000 + seed)])?.Whole).OfType<BackTestLine>().ToList();

        // A count's interval has whole ends, so it holds more than it must.
        Assert.InRange(lines.Count(l => l.PredictedFailures.Low <= l.Failures && l.Failures <= l.PredictedFailures.High), 460, 495);
        Assert.InRange(lines.Count(l => l.PredictedDownHours.Low <= l.DownHours && l.DownHours <= l.PredictedDownHours.High), 460, 490);
    }

    [Fact]
    public void A_rate_that_doubles_is_shown_up()
    {
        var line =
            Run([new KnownStation(new ExponentialLaw(0.01), 24_000).Log(1)], [new KnownStation(new ExponentialLaw(0.02), 8000).Log(2)])
                ?.Whole;

        Assert.True(line?.Failures > line?.PredictedFailures.High);
    }

    [Fact]
    public void A_log_with_no_durations_predicts_only_failures()
    {
        var station = new KnownStation(new ExponentialLaw(0.01), 8000) { DatesOnly = true };

        Assert.True(Run([station.Log(1)], [station.Log(2)])?.Whole is
        {
            PredictedFailures.Value: > 0, PredictedDownHours.Value: null,
            DownHours: null
        });
    }

    [Fact]
    public void A_station_with_no_past_is_left_out_and_one_with_no_failures_may_still_have_some()
    {
        var (old, quiet, late) = (Logged.Station(1000, [Logged.Failure(10, 2)]), Logged.Station(1000, []) with { Name = "Quiet" },
            Logged.Station(0, []) with { Name = "New" });

        var test = Run([old, quiet, late], [old, quiet, old with { Name = "New" }]);

        Assert.Equal(["Press", "Quiet"], test?.Stations.Select(s => s.Name));
        Assert.Equal(1, test?.Whole.Failures);
        Assert.True(test?.Stations[1] is { PredictedFailures: { Value: 0, High: > 0 }, PredictedDownHours: { Value: 0, High: > 0 } });
        Assert.Null(Run([quiet], [quiet]));
    }

    private static BackTest? Run(StationHistory[] before, StationHistory[] after) =>
        BackTester.Run(before, after, new(2024, 1, 1), new(2025, 1, 1));
}
