namespace Millwright.Analysis.Tests;

/// <summary>Every expected figure is a hand calculation from the jobs in the test.</summary>
public class CountingTests
{
    private static readonly TimeSettings March = TestLog.Period("2024-03-01", "2024-04-01");

    private static WorkCalendar Weekdays(int from, int to) =>
        new([.. Enumerable.Range(1, 5).Select(day => new Shift((DayOfWeek)day, TimeSpan.FromHours(from), TimeSpan.FromHours(to)))], []);

    [Fact]
    public void Pm_is_down_time_but_no_failure_and_a_changeover_is_neither()
    {
        var saw = new TestLog().Add("Saw", "2024-03-04 08:00", 2, "minor-pm").Add("Saw", "2024-03-11 08:00", 3, "operational")
            .Add("Saw", "2024-03-18 08:00", 5)
            .Count(March).Whole;

        Assert.Equal((3, 1, 7.0, 734.0), (saw.Events, saw.Failures, saw.DownHours, saw.UpHours));
        Assert.Equal((734.0 / 741, 5.0), (saw.Availability.Value, saw.MttrHours.Value));
        Near.Equal(734, saw.MtbfHours.Value, 1e-12);
    }

    [Fact]
    public void Stops_that_overlap_or_touch_are_one_of_the_first_jobs_category()
    {
        var log = new TestLog().Add("Crane", "2024-03-04 08:00", 3, "electrical").Add("Crane", "2024-03-04 09:00", 1)
            .Add("Crane", "2024-03-04 11:00", 1).Count(March);

        Assert.Equal((1, 4.0), (log.Whole.Failures, log.Whole.DownHours));
        Assert.Equal(
            [("electrical", 1, 1, 4.0), ("mechanical", 2, 0, 0)], log.Categories.Select(c => (c.Name, c.Events, c.Stops, c.Hours ?? -1)));
    }

    [Fact]
    public void Jobs_with_only_a_date_add_their_hours_also_beside_timed_ones()
    {
        var coater = new TestLog().Add("Coater", "2024-03-04", 1).Add("Coater", "2024-03-04", 0.5).Add("Coater", "2024-03-04 00:15", 2)
            .Count(March).Whole;

        Assert.Equal((3, 3.5), (coater.Failures, coater.DownHours));
    }

    [Fact]
    public void A_job_with_no_end_is_a_failure_that_adds_no_hours_and_stays_out_of_mttr()
    {
        var mixer = new TestLog()
            .Add("Mixer", "2024-03-03 08:00", null)
            .Add("Mixer", "2024-03-05 08:00", 2)
            .Add("Mixer", "2024-03-09 08:00", 4)
            .Count(March).Whole;

        Assert.Equal((3, 6.0, 3.0), (mixer.Failures, mixer.DownHours, mixer.MttrHours.Value));
    }

    [Fact]
    public void An_asset_whose_failures_all_lack_an_end_is_not_called_fully_available()
    {
        var assets = new TestLog().Add("Saw", "2024-03-03 08:00", 2).Add("Drill", "2024-03-05 08:00", null).Count(March).Assets;

        Assert.Null(assets.Single(a => a.Name == "Drill").Figures.Availability.Value);
    }

    [Fact]
    public void A_log_with_no_durations_gives_rates_and_no_hours()
    {
        var whole = new TestLog().Add("A", "2024-03-03", null).Add("A", "2024-03-20", null).Count(March).Whole;

        Assert.Equal((null, null, null), (whole.Availability.Value, whole.MttrHours.Value, whole.DownHours));
        Near.Equal(372, whole.MtbfHours.Value, 1e-12);
    }

    [Fact]
    public void The_default_period_runs_from_the_first_day_through_the_last_end()
    {
        var log = new TestLog().Add("Saw", "2024-03-14 23:00", 1).Add("Saw", "2024-03-18 22:00", 2).Count();

        Assert.Equal((new DateOnly(2024, 3, 14), new DateOnly(2024, 3, 19), 117.0), (log.From, log.To, log.Whole.UpHours));
    }

    [Fact]
    public void A_stop_across_the_periods_edge_counts_only_its_hours_inside()
    {
        var saw = new TestLog().Add("Saw", "2024-02-29 20:00", 10).Add("Saw", "2024-03-31 22:00", 10).Count(March).Whole;

        Assert.Equal((1, 8.0, 736.0), (saw.Failures, saw.DownHours, saw.UpHours));
    }

    [Fact]
    public void A_stop_across_a_months_end_shares_its_hours_and_fails_once()
    {
        var months = new TestLog().Add("Kiln", "2024-01-31 20:00", 10).Count().Months;

        Assert.Equal([(1, 4.0), (0, 6.0)], months.Select(m => (m.Figures?.Failures ?? -1, m.Figures?.DownHours ?? -1)));
    }

    [Fact]
    public void A_month_that_no_file_covers_gives_no_up_hours_and_is_named()
    {
        var log = new TestLog { Files = [TestLog.File(null, "2024-01", "2024-03")] }.Add("Saw", "2024-01-10 08:00", 4)
            .Add("Saw", "2024-03-10 08:00", 4);
        var quarter = TestLog.Period("2024-01-01", "2024-04-01");

        Assert.Equal(1480, log.Count(quarter).Whole.UpHours);
        Assert.Null(log.Count(quarter).Months[1].Figures);
        Assert.Contains(TimelineWarnings.Of(log.Timeline(quarter)), d => d is { Code: "MW501", Message: "No log covers February 2024." });
    }

    [Fact]
    public void Where_files_are_by_asset_so_are_the_unobserved_months()
    {
        var log = new TestLog { Files = [TestLog.File("Saw", "2024-01", "2024-02"), TestLog.File("Drill", "2024-02")] }
            .Add("Saw", "2024-01-10 08:00", 4).Add("Drill", "2024-02-10 08:00", 6);
        var time = TestLog.Period("2024-01-01", "2024-03-01");

        Assert.Equal([("Drill", 690.0), ("Saw", 1436.0)], log.Count(time).Assets.Select(a => (a.Name, a.Figures.UpHours)));
        Assert.Contains(
            TimelineWarnings.Of(log.Timeline(time)), d => d is { Code: "MW502", Message: "No log of Drill covers January 2024." });
    }

    [Fact]
    public void A_plant_on_two_shifts_loses_no_hours_over_the_weekend()
    {
        var time = TestLog.Period("2024-03-04", "2024-03-18") with { Calendar = Weekdays(6, 22) };
        var saw = new TestLog().Add("Saw", "2024-03-08 20:00", 61).Count(time).Whole;

        Assert.Equal((5.0, 155.0), (saw.DownHours, saw.UpHours));
    }

    [Fact]
    public void A_night_shift_runs_into_the_next_day_and_a_closure_takes_whole_days()
    {
        // Five shifts of 22:00-06:00, less the 8 hours that fall on Wednesday.
        var calendar = Weekdays(22, 30) with { Closed = [(new(2024, 3, 6), new(2024, 3, 6))] };
        var saw = new TestLog()
            .Add("Saw", "2024-03-05 01:00", 1)
            .Count(TestLog.Period("2024-03-04", "2024-03-11") with { Calendar = calendar })
            .Whole;

        Assert.Equal(31, saw.UpHours);
    }

    [Fact]
    public void A_year_of_two_shifts_less_a_fortnight_has_its_working_hours()
    {
        var calendar = Weekdays(6, 22) with { Closed = [(new(2023, 8, 7), new(2023, 8, 18))] };

        Near.Equal((80 * 365 / 7.0) - 160, calendar.HoursAYear(new(2023, 1, 1), new(2024, 1, 1)), 1e-12);
    }

    [Theory]
    [InlineData("Europe/Berlin")]
    [InlineData(null)]
    public void The_month_in_which_clocks_go_forward_is_an_hour_short(string? zone)
    {
        var oven = new TestLog().Add("Oven", "2024-03-02 08:00+01:00", 1).Add("Oven", "2024-03-31 08:00+02:00", 1)
            .Count(March with { TimeZone = zone }).Whole;

        Assert.Equal(741, oven.UpHours);
    }

    [Fact]
    public void An_asset_that_seems_to_have_joined_late_is_flagged_until_it_is_given_its_period()
    {
        var log = new TestLog().Add("Old", "2022-01-01 08:00", 1);
        Enumerable.Range(1, 20).ToList().ForEach(day => log.Add("New", $"2024-03-{day:00} 08:00", 1));
        var own = new TimeSettings { AssetPeriods = new Dictionary<string, Core.Period> { ["New"] = new(new(2024, 3, 1), null) } };

        Assert.Contains(TimelineWarnings.Of(log.Timeline()), d => d.Code == "MW503" && d.Remedy.Contains("{'New': {from: 2024-03-01}}"));
        Assert.Empty(TimelineWarnings.Of(log.Timeline(own)));
        Assert.Equal(460, log.Count(own).Assets[0].Figures.UpHours);
    }

    [Fact]
    public void Breakdowns_outside_the_calendar_are_pointed_out()
    {
        var timeline = new TestLog().Add("Saw", "2024-03-09 08:00", 2).Timeline(March with { Calendar = Weekdays(6, 22) });

        Assert.Equal("MW504", Assert.Single(TimelineWarnings.Of(timeline)).Code);
    }

    [Fact]
    public void More_hours_stopped_than_observed_give_no_availability()
    {
        var log = new TestLog().Add("Saw", "2024-03-04", 500).Add("Saw", "2024-03-05", 500);

        Assert.Null(log.Count(March).Whole.Availability.Value);
        Assert.Equal("MW505", Assert.Single(TimelineWarnings.Of(log.Timeline(March))).Code);
    }

    [Fact]
    public void A_period_with_no_working_time_is_refused()
    {
        var weekend = TestLog.Period("2024-03-09", "2024-03-11") with { Calendar = Weekdays(6, 22) };

        Assert.Equal(
            "MW500", Assert.Single(new TestLog().Add("Saw", "2024-03-09 08:00", 2).Analyse(new() { Time = weekend }).Diagnostics).Code);
    }

    [Fact]
    public void The_intervals_of_availability_and_mttr_cover_the_truth()
    {
        // Lives of mean 200 h and repairs of mean 5 h: availability is 200/205.
        var random = new Random(5);
        var (availability, mttr) = (0, 0);
        for (var run = 0; run < 1500; run++)
        {
            var figures = new KnownMachine { Mechanical = new Core.ExponentialLaw(1 / 200.0), RepairHours = 5 }.Log(years: 1, random.Next())
                .Count().Whole;
            availability += figures.Availability.Low <= 200 / 205.0 && 200 / 205.0 <= figures.Availability.High ? 1 : 0;
            mttr += figures.MttrHours.Low <= 5 && figures.MttrHours.High >= 5 ? 1 : 0;
        }

        Assert.InRange(availability / 1500.0, 0.92, 0.98);
        Assert.InRange(mttr / 1500.0, 0.92, 0.98);
    }
}
