using Millwright.Core;

namespace Millwright.Analysis.Tests;

/// <summary>Breakdowns come by chance, and are logged only in the time that each test gives: that time is what must be found.</summary>
public class TimeQuestionTests
{
    private static readonly DateTimeOffset Start = new(2022, 1, 1, 0, 0, 0, TimeSpan.Zero);

    public static TheoryData<string, Func<DateTime, bool>> Calendars => new()
    {
        { "mon-fri: 06:00-22:00", at => IsWeekday(at) && at.Hour is >= 6 and < 22 },
        { "mon-fri: 00:00-24:00", IsWeekday },
        { "mon-fri: 06:00-06:00", at => IsWeekday(at.AddHours(-6)) },
        { "mon-sun: 07:00-17:00", at => at.Hour is >= 7 and < 17 },
        { "sun-thu: 08:00-02:00", at => at.AddHours(-8) is { Hour: < 18, DayOfWeek: <= DayOfWeek.Thursday } },
        { "closed: 2022-05-01..2022-10-31 2023-05-01..2023-10-31", at => at.Month is < 5 or > 10 },
    };

    [Theory]
    [MemberData(nameof(Calendars))]
    public void The_calendar_that_the_starts_keep_is_offered_and_never_assumed(string calendar, Func<DateTime, bool> works)
    {
        var question = Assert.Single(Log(seed: 1, meanHours: 6, works).Questions(), question => question.About == QuestionTopic.Calendar);
        var seen = Assert.Single(question.Options[0].Settings);

        Assert.Equal(calendar, $"{seen.Keys[1]}: {string.Join(' ', seen.Values)}");
        Assert.Equal(QuestionWeight.Optional, question.Weight);
        Assert.DoesNotContain(question.Options, option => option.IsAssumed);
    }

    [Fact]
    public void A_plant_that_runs_round_the_clock_is_hardly_ever_asked_even_where_its_jobs_come_in_bursts()
    {
        var logs = Enumerable.Range(0, 300).Select(seed => Log(seed, meanHours: 60 + (5 * seed), _ => true, burst: 1 + (seed % 4)));
        var asked = logs.Count(log => log.Questions().Count > 0);

        Assert.InRange(asked, 0, 3);
    }

    [Fact]
    public void Starts_that_show_when_the_log_is_written_are_no_calendar() =>
        Assert.Empty(Log(seed: 1, meanHours: 1, at => at is { DayOfWeek: DayOfWeek.Monday, Hour: 8 }).Questions());

    [Fact]
    public void Empty_months_inside_a_busy_log_are_left_out_until_the_user_says_that_they_were_logged()
    {
        var log = Log(seed: 2, meanHours: 30, at => at is not { Year: 2022, Month: 6 or 7 });
        var time = TestLog.Period("2022-01-01", "2024-01-01");
        DateOnly[] gap = [new(2022, 6, 1), new(2022, 7, 1)];
        double Observed(TimeSettings settings) => log.Timeline(settings).Assets[0].Observed.Hours;

        var question = Assert.Single(log.Questions(time));
        Assert.Equal(["2022-06..2022-07"], question.Options.Single(option => option.IsAssumed).Settings[0].Values);
        Assert.Equal((61 * 24, (730 - 61) * 24), (question.Stake.UpHours, Observed(time)));
        Assert.Equal("MW506", Assert.Single(TimelineWarnings.Of(log.Timeline(time))).Code);
        Assert.Equal(730 * 24, Observed(time with { Months = new(gap, []) }));
        Assert.Equal((730 - 61) * 24, Observed(time with { Months = new([], gap) }));
        Assert.Empty(TimelineWarnings.Of(log.Timeline(time with { Months = new([], gap) })));
    }

    [Fact]
    public void A_month_that_is_called_unlogged_counts_once_its_log_arrives()
    {
        var time = TestLog.Period("2022-01-01", "2024-01-01") with { Months = new([], [new(2022, 6, 1)]) };

        Assert.Equal(730 * 24, Log(seed: 2, meanHours: 30, _ => true).Timeline(time).Assets[0].Observed.Hours);
    }

    [Fact]
    public void Months_in_which_the_one_machine_stood_are_not_empty() =>
        Assert.Empty(
            Log(seed: 2, meanHours: 30, at => at is not { Year: 2022, Month: 6 or 7 }).Add("Saw", "2022-05-31 20:00", 61 * 24).Questions());

    [Fact]
    public void An_empty_log_named_for_the_month_says_that_nothing_happened()
    {
        var months = FileCoverage.Months(new(2022, 1, 1), new(2024, 1, 1)).ToList();
        var empty = TestLog.File(null, "2022-06") with { Rows = default };
        var log = new TestLog { Files = [TestLog.File(null) with { Months = months }, empty] };

        Assert.Empty(Log(seed: 2, meanHours: 30, at => at is not { Year: 2022, Month: 6 }, into: log).Questions());
    }

    private static bool IsWeekday(DateTime at) => at.DayOfWeek is not (DayOfWeek.Saturday or DayOfWeek.Sunday);

    /// <summary>Two years of one saw. Each job of a burst follows the last by ten minutes, and takes three.</summary>
    private static TestLog Log(int seed, double meanHours, Func<DateTime, bool> isLogged, int burst = 1, TestLog? into = null)
    {
        var (random, log) = (new Random(seed), into ?? new TestLog());
        for (var at = Start; at.Year < 2024; at = at.AddHours(-meanHours * Math.Log(1 - random.NextDouble())))
        {
            for (var job = 0; job < burst && isLogged(at.DateTime); job++)
            {
                log.Add("Saw", at.AddMinutes(10 * job), 0.05, "mechanical");
            }
        }

        return log;
    }
}
