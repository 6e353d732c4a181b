using Millwright.Core;
using Millwright.Statistics;

namespace Millwright.Analysis.Tests;

public class LifeLawTests
{
    private static readonly TaskSet ThePm = TaskSet.Of([0]);

    [Fact]
    public void A_life_runs_from_a_repair_or_a_renewing_PM_and_the_first_spell_is_left_out()
    {
        var mode = Mode(new("Press", 100, [Logged.Pm(5), Logged.Failure(10), Logged.Pm(30), Logged.Failure(45)], []));

        Assert.Equal([new(35, true), new(55, false)], mode.Lives(default, default));
        Assert.Equal([new(20, false), new(15, true), new(55, false)], mode.Lives(ThePm, default));
        Assert.Equal([new(5, true), new(20, false), new(15, true), new Spell(55, false)], mode.Lives(ThePm, ThePm));
    }

    [Fact]
    public void Unobserved_time_cuts_a_life_short_and_leaves_the_next_age_unknown() => Assert.Equal(
        [new(40, false), new(20, true), new Spell(10, false)],
        Mode(new("Press", 100, [Logged.Failure(10), Logged.Failure(70), Logged.Failure(90)], [50])).Lives(default, default));

    [Fact]
    public void Stops_no_running_hours_apart_give_no_life_of_zero()
    {
        var mode = Mode(new("Press", 50, [Logged.Failure(10), Logged.Failure(10), Logged.Pm(30), Logged.Failure(30)], []));

        Assert.Equal([new(20, true), new Spell(20, false)], mode.Lives(ThePm, ThePm));
        Assert.Equal((3, 2), (mode.Count, mode.Distinct));
    }

    [Fact]
    public void The_exponential_law_has_the_logged_rate_with_the_first_spell_counted()
    {
        var life = Logged.Activities(1000, [Logged.Failure(600), Logged.Failure(700)])[0].Life;

        Assert.Equal(new ExponentialLaw(0.002), life.Law);
        Assert.Equal(Rates.Exact(2, 1000), life.Rate);
    }

    [Fact]
    public void A_schedule_counts_failures_by_the_renewal_function()
    {
        var schedule = new PmSchedule(new(Logged.Station(1000, Enumerable.Range(1, 9).Select(i => Logged.Pm(100 * i)))), ThePm);

        // For the gamma law of shape 2 and scale s, M(t) = t/2s − 1/4 + exp(−2t/s)/4.
        Assert.All([5.0, 40, 400], s =>
            Near.Equal(((50 / s) - 0.25 + (Math.Exp(-200 / s) / 4)) / 100, schedule.FailureRate(new GammaLaw(2, s)), 0.002));
        Near.Equal(40, schedule.StretchFor(new GammaLaw(2, 1), (1 + (Math.Exp(-5) / 4)) / 100), 0.002);
    }

    [Fact]
    public void A_law_that_would_not_give_the_logged_rate_does_not_feed_the_model()
    {
        // Each machine runs for years and then fails five times, ten hours or so apart, at the very end.
        var machines = Enumerable.Range(0, 5).Select(m => new MachineHistory(
            $"Press {m}", 20_000, [.. Enumerable.Range(0, 5).Select(i => Logged.Failure(19_950 + (i * (9 + (0.3 * m))) + (0.1 * i * i)))],
                []));

        var life = Logged.Estimate(Logged.Station([.. machines])).OrThrow()[0].Estimates.Activities[0].Life;

        Assert.Equal(new ExponentialLaw(25 / 100_000.0), life.Law);
        Assert.Contains("of the logged failures", life.Candidates.Single(c => c.Name == "weibull").Declined);
    }

    [Fact]
    public void A_law_of_early_failures_keeps_the_logged_rate()
    {
        var life = new KnownStation(new LognormalLaw(4, 1.6), 20_000).Wear(1).Life;

        Near.Equal(20_000.0 / life.Count, Assert.IsType<LognormalLaw>(life.Law).Mean, 1e-9);
    }

    [Fact]
    public void Dates_alone_do_not_make_frequent_failures_look_like_wear()
    {
        var station = new KnownStation(new ExponentialLaw(1 / 40.0), 12_000) { DatesOnly = true };

        var activities = Enumerable.Range(0, 40).Select(station.Wear).ToList();

        Assert.InRange(activities.Count(a => a.Life.Law is ExponentialLaw), 34, 40);
        Assert.All(activities, a => Near.Equal(12_000.0 / a.Life.Count, a.Life.Law?.Mean, 1e-9));
        Assert.All(activities, a => Assert.Null(a.Duration));
    }

    [Fact]
    public void Regular_PM_has_a_fixed_interval() =>
        Assert.Equal(new FixedLaw(600), Logged.Activities(12_400, Enumerable.Range(1, 20).Select(i => Logged.Pm(600 * i)))[0].Life.Law);

    [Fact]
    public void A_task_seen_twice_is_exponential_at_its_rate() =>
        Assert.Equal(new ExponentialLaw(2 / 5000.0), Logged.Activities(5000, [Logged.Pm(1000), Logged.Pm(1100)])[0].Life.Law);

    [Fact]
    public void Loose_PM_keeps_its_spread()
    {
        var station = new KnownStation(new ExponentialLaw(1e-9), 200_000) { Tasks = [("pm", new GammaLaw(9, 50), false)] };

        var law = Assert.IsType<GammaLaw>(station.Fit(1).Estimates.Activities[0].Life.Law);

        Near.Equal(9, law.Shape, 0.2);
        Near.Equal(450, law.Mean, 0.05);
    }

    [Fact]
    public void PM_that_began_halfway_through_the_log_keeps_its_logged_count() =>
        Near.Equal(
            500, Logged.Activities(10_000, Enumerable.Range(0, 20).Select(i => Logged.Pm(5000 + (250 * i))))[0].Life.Law?.Mean, 1e-9);

    private static ModeLog Mode(MachineHistory machine) => new(new(Logged.Station(machine)), 0);
}
