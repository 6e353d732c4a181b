using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>
/// In a log of dates, a mode that fails every day and then stops has lives of one day and a few far longer. The likeliest Weibull
/// law has a shape near 0.01, and a mean that is longer than the age of the universe.
/// </summary>
public class DegenerateFitTests
{
    [Fact]
    public void Many_stops_a_day_with_no_times_do_not_crash_the_comparison_of_policies()
    {
        var found = DailyFailures().Analyse(new() { Draws = 200 }).OrThrow();

        Assert.IsType<ExponentialLaw>(found.Stations[0].Activities.Single(a => a.Category == "electrical").Life.Law);
        Assert.NotEmpty(found.Studies);
    }

    [Fact]
    public void No_draw_has_a_mean_that_a_model_would_refuse()
    {
        var log = DailyFailures();
        var fit = Estimator.Estimate(new StationGroups(log.Timeline(), log.Count(), [], default).Histories()).OrThrow()[0];
        var random = new Random(1);

        var draws = Enumerable.Range(0, 2000).SelectMany(_ => fit.Draw(random));

        // The models take means from 1e-100 to 1e100 hours, and a policy may still multiply them.
        Assert.All(draws, draw => Assert.InRange(draw.Life.Mean, 1e-12, 1e12));
    }

    [Fact]
    public void A_chosen_law_that_is_degenerate_gives_way_to_the_exponential_and_says_why()
    {
        // After the first failure and the PM, 200 failures come within a day each, one after two days, and then none for a year.
        double[] days = [1, .. Enumerable.Range(3, 200).Select(day => (double)day), 204];
        var failures = days.Select(day => Logged.Failure(24 * day) with { HasTimeOfDay = false, Start = KnownStation.Origin.AddDays(day) });
        var jobs = failures.Append(Logged.Pm(48) with { HasTimeOfDay = false }).OrderBy(job => job.AtRunningHours);
        var mode = new ModeLog(new StationLog(Logged.Station(24 * 600, jobs)), 0);

        // Where a search found that PM renews, the Weibull law is taken even though it was declined.
        var life = LifeFit.Of(mode, new RenewalHypothesis(mode, TaskSet.Of([0]), opening: default), plotted: false).Estimate;

        Assert.Equal(new ExponentialLaw(days.Length / (24 * 600.0)), life.Law);
        Assert.Contains("degenerate", life.Reason);
        Assert.NotNull(life.Candidates.Single(law => law.Name == "weibull").Declined);
    }

    // Eight electrical stops on each of 60 days but one, and then none for 25 days, while the other jobs go on.
    private static TestLog DailyFailures()
    {
        var log = new TestLog();
        for (var day = 0; day < 85; day++)
        {
            var date = $"{new DateOnly(2024, 1, 1).AddDays(day):yyyy-MM-dd}";
            log.Add("Line", date, 0.5, "mechanical");
            if (day % 3 == 0)
            {
                log.Add("Line", date, 0.5, "minor-pm");
            }

            for (var stop = 0; stop < 8 && day is < 60 and not 20; stop++)
            {
                log.Add("Line", date, 2.8, "electrical");
            }
        }

        return log;
    }
}
